/** The page's side of pages/service-worker.ts. */
import { notify } from "../core/notice";
import { page } from "../core/page";

/** Installs the service worker, and says so when a newer release has replaced the one that this page runs. */
export async function workOffline(): Promise<void> {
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
