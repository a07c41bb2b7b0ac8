/** The page's side of pages/service-worker.ts. */
import { notify } from "../ui/notice";
import { page } from "../ui/page";

/** Installs the service worker once the solver has arrived: any sooner, and the two would download it side by side. */
export function workOffline(): void {
  const downloads = new PerformanceObserver((arrived) => {
    if (!arrived.getEntries().some(({ name }) => name.endsWith(".wasm"))) return;
    downloads.disconnect();
    void register();
  });
  downloads.observe({ type: "resource", buffered: true });
}

/** The worker names its release when it takes over, and a page of another release then offers to reload. */
async function register(): Promise<void> {
  try {
    navigator.serviceWorker.onmessage = ({ data }: MessageEvent<{ static: string }>) => {
      if (data.static === page.static) return;
      notify("A new version of hdroute is ready.", { action: { label: "Reload", run: () => location.reload() } });
    };
    const registration = await navigator.serviceWorker.register(`${page.base}/service-worker.js`);
    document.addEventListener("visibilitychange", () => {
      if (!document.hidden && navigator.onLine) registration.update().catch(() => {});
    });
  } catch {
    // Service workers need HTTPS or localhost, and storage. Without one the site works as before, but only online.
  }
}

/** Whether the service worker has put this page in the place of one that only the server can give. */
export function isStandIn(): boolean {
  return document.documentElement.hasAttribute("data-stand-in");
}
