import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer, type IncomingMessage, request, type Server, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { buffer } from "node:stream/consumers";
import type { Page } from "@playwright/test";
import { test as base, expect } from "./test";

export { expect };

/** Gives each test a `site` of its own to start, and lets the service worker install. */
export const test = base.extend<{ site: Gateway }>({
  serviceWorkers: "allow",
  site: async ({ context }, use) => {
    const site = new Gateway();
    await use(site);
    // Pages go first, so that none reports the server's end as an error.
    await Promise.all(context.pages().map((page) => page.close()));
    site.stop();
  },
});

async function listen(server: Server): Promise<string> {
  await once(server.listen(0, "127.0.0.1"), "listening");
  return `127.0.0.1:${(server.address() as AddressInfo).port}`;
}

async function freeAddress(): Promise<string> {
  const placeholder = createServer();
  const address = await listen(placeholder);
  await once(placeholder.close(), "close");
  return address;
}

const hashedPath = /\/static\/([^/"]+)/;

/**
 * A server of the test's own behind a proxy on loopback, which sees what Playwright's routes do not: a service worker's
 * requests, and what the browser's cache spares.
 */
export class Gateway {
  /** The site's address, with a final slash. */
  url = "";
  /** Every response that had a body, with its size on the wire, headers included. */
  readonly sent: { path: string; bytes: number }[] = [];
  /** "cut" drops connections, and "bad gateway" answers as a proxy does when its server is gone. */
  outage: "cut" | "bad gateway" | undefined;
  /** Plays a new release: the static files move under this hash, and every other hash is gone. */
  release: string | undefined;
  /** Paths that fail while the rest of the site works. */
  failing: RegExp | undefined;
  readonly #proxy = createServer((asked, response) => this.#relay(asked, response).catch(() => response.destroy()));
  #server: ChildProcess | undefined;
  #upstream = "";
  #hash = "";

  async start(base = ""): Promise<void> {
    this.url = `http://${await listen(this.#proxy)}${base}/`;
    const address = await freeAddress();
    this.#upstream = `http://${address}`;
    const flags = ["--addr", address, "--data", test.info().outputPath("data"), "--base-url", this.url];
    this.#server = spawn("bin/hdroute-web", flags, { stdio: "ignore" });
    await expect(async () => {
      const home = await (await fetch(`${this.#upstream}${base}/`)).text();
      this.#hash = hashedPath.exec(home)[1];
    }).toPass();
  }

  /** Opens the playground, and waits until the service worker has stored the site. */
  async firstVisit(page: Page, fragment = ""): Promise<void> {
    await page.goto(this.url + fragment);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
  }

  stop(): void {
    this.#server?.kill();
    this.#proxy.close().closeAllConnections();
  }

  async #relay(asked: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url: path, method, headers } = asked;
    const { release } = this;
    if (this.outage === "cut") return void response.destroy();
    if (this.outage || this.failing?.test(path)) return void response.writeHead(502).end();
    if (release && (hashedPath.exec(path)?.[1] ?? release) !== release) return void response.writeHead(404).end();

    // Pages and the service worker name the hash, so they have to come whole and unpacked.
    const renaming = release && !hashedPath.test(path);
    if (renaming) for (const name of ["accept-encoding", "if-none-match"]) delete headers[name];
    const target = this.#upstream + (release ? path.replace(release, this.#hash) : path);
    const [answer]: IncomingMessage[] = await once(asked.pipe(request(target, { method, headers })), "response");
    let body = await buffer(answer);
    if (renaming) body = Buffer.from(body.toString().replaceAll(this.#hash, release));
    if (body.length > 0) this.sent.push({ path, bytes: body.length + answer.rawHeaders.join(": ").length });
    delete answer.headers["content-length"];
    response.writeHead(answer.statusCode, answer.headers).end(body);
  }
}
