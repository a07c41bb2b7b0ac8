/** How the address, the history and the tab point to a document. */
import type { UserDocument } from "../document";
import { page } from "../ui/page";
import { WebStorage } from "./web-storage";

type Kind = UserDocument["kind"];

const lastInTab = new WebStorage<string>("tab", "last");

/** The path of the page that shows documents of a kind. */
export function pagePath(kind: Kind): string {
  return page.base + (kind === "network" ? "/" : "/reduction");
}

/** The saved entry that this place in the tab's history showed: it is what a reload or Back returns to. */
export function entryInHistory(): string | undefined {
  const id: unknown = history.state?.entry;
  return typeof id === "string" ? id : undefined;
}

/** The saved entry of a kind that this tab showed last. */
export function entryInTab(kind: Kind): string | undefined {
  return lastInTab.get(kind);
}

/** Makes an entry the one that this tab opens when it next comes to its page. */
export function pointTab(kind: Kind, id: string): boolean {
  return lastInTab.set(kind, id);
}

export function pointHistory(id: string): void {
  history.replaceState({ entry: id }, "");
}

/** Takes a link or an example out of the address bar, once the page shows something else. */
export function leaveAddress(kind: Kind): void {
  const path = pagePath(kind);
  if (location.href !== location.origin + path) history.replaceState(history.state, "", path);
}
