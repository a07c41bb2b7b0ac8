/**
 * Keeps the playground and the reduction page working offline, and Learn and the challenges once they have been visited.
 *
 * A release's first two pages and their files are stored together or not at all, and a page names its files by the release's hash,
 * so no page can meet another release's solver. Pages come from the server whenever it answers.
 */

/** The server puts this in front of the script. It differs with each release, which makes browsers update the worker. */
declare const release: { static: string; files: string[] };

// TypeScript cannot load its types for workers beside those for pages.
interface LifeEvent {
  waitUntil(work: Promise<unknown>): void;
}
interface FetchEvent extends LifeEvent {
  request: Request;
  respondWith(response: Promise<Response>): void;
}
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void>; matchAll(): Promise<{ postMessage(message: unknown): void }[]> };
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate", listener: (event: LifeEvent) => void): void;
  addEventListener(type: "fetch", listener: (event: FetchEvent) => void): void;
};

/** Tabs that were opened before an update still start workers from their own release's files. */
const earlierReleasesKept = 2;
/** How long a connection that neither works nor fails may hold up a page that is stored. */
const patienceMilliseconds = 4000;
/** The first visit pays for all that is stored, so what it may never need waits for its use, unless its pages name it. */
const filesStoredOnUse = /^(built|css)\/(xlsx|learn|challenges|gallery)\b/;

const root = new URL(self.registration.scope).pathname;
const pages = [root, `${root}reduction`];
const pagesStoredOnUse = [`${root}learn`, `${root}challenges`];
const cachePrefix = `hdroute ${root} `;
const cacheName = cachePrefix + release.static;

self.addEventListener("install", (event) => event.waitUntil(install()));
self.addEventListener("activate", (event) => event.waitUntil(activate()));
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const path = new URL(request.url).pathname;
  if (request.method !== "GET") return;
  if (path.startsWith(`${root}static/`)) event.respondWith(staticFile(request));
  else if (request.destination !== "document") return;
  else if (pages.includes(path) || pagesStoredOnUse.includes(path)) event.respondWith(storedPage(event, path));
  else event.respondWith(fetch(request).catch(standIn));
});

async function install(): Promise<void> {
  const cache = await caches.open(cacheName);
  try {
    const responses = await Promise.all(pages.map(pageOfThisRelease));
    const markup = (await Promise.all(responses.map((response) => response.clone().text()))).join();
    const isNeeded = (name: string) => !filesStoredOnUse.test(name) || markup.includes(`${release.static}/${name}`);
    const files = release.files.filter((name) => name !== "built/service-worker.js" && isNeeded(name));
    // What the page has loaded already comes from the browser's own cache, not over the network again.
    await cache.addAll(files.map((name) => `${release.static}/${name}`));
    await Promise.all(responses.map((response) => cache.put(response.url, response)));
  } catch (error) {
    await caches.delete(cacheName);
    throw error;
  }
  await self.skipWaiting();
}

async function pageOfThisRelease(path: string): Promise<Response> {
  for (const cache of ["force-cache", "reload"] as const) {
    const response = await fetch(path, { cache });
    if (await isOfThisRelease(response)) return response;
  }
  throw new Error(`${path} is not of release ${release.static}`);
}

async function isOfThisRelease(page: Response): Promise<boolean> {
  return page.ok && (await page.clone().text()).includes(release.static);
}

async function activate(): Promise<void> {
  const earlier = (await caches.keys()).filter((name) => name.startsWith(cachePrefix) && name !== cacheName);
  await Promise.all(earlier.slice(0, -earlierReleasesKept).map((name) => caches.delete(name)));
  await self.clients.claim();
  for (const client of await self.clients.matchAll()) client.postMessage({ static: release.static });
}

/** A broken cache must not take the site down with it. */
function stored(address: string, within?: string): Promise<Response | undefined> {
  return caches.match(address, { cacheName: within, ignoreVary: true }).catch(() => undefined);
}

/** A full disk must not keep a page or a file from opening. */
function store(address: string, response: Response): Promise<void> {
  return caches
    .open(cacheName)
    .then((cache) => cache.put(address, response))
    .catch(() => {});
}

async function staticFile(request: Request): Promise<Response> {
  const response = await stored(request.url);
  if (response) return response;
  const fresh = await fetch(request);
  if (fresh.ok && request.url.includes(`${release.static}/`)) await store(request.url, fresh.clone());
  return fresh;
}

async function storedPage(event: FetchEvent, path: string): Promise<Response> {
  const fresh = fetch(event.request);
  const tooLate = new Promise<undefined>((giveUp) => setTimeout(giveUp, patienceMilliseconds));
  const answer = await Promise.race([fresh, tooLate]).catch(() => undefined);
  // A proxy answers 502 for a server that is gone.
  if (!answer || answer.status >= 500) return (await stored(path, cacheName)) ?? fresh.catch(standIn);
  if (pagesStoredOnUse.includes(path)) {
    const copy = answer.clone();
    event.waitUntil(isOfThisRelease(copy).then((current) => (current ? store(path, copy) : undefined)));
  }
  return answer;
}

/** The playground takes the place of a page that needs the server. It is marked, so that it can say so. */
async function standIn(): Promise<Response> {
  const playground = await stored(root, cacheName);
  if (!playground) return Response.error();
  const marked = (await playground.text()).replace("<html", "<html data-stand-in");
  return new Response(marked, { headers: playground.headers });
}

export {};
