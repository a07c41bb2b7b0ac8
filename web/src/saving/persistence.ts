/** Whether the browser has promised to keep the saved documents. Without that it may erase them, as Safari does after a week. */
import type { UserDocument } from "../document";
import type { Store } from "../document/store";
import { notify } from "../ui/notice";
import { WebStorage } from "./web-storage";

/** The warning waits until there is work to lose, and does not interrupt its start. */
const warningMilliseconds = 60_000;

const warned = new WebStorage<true>("browser", "warned");

/** Firefox puts the question to the user. The others decide in silence. */
export const asksTheUser = (): boolean => navigator.userAgent.includes("Firefox/");
/** Every browser on iOS is Safari's engine, and says so here. */
export const erasesAfterAWeek = (): boolean => navigator.vendor.startsWith("Apple");

/** navigator.storage needs HTTPS or localhost. */
async function ask(method: "persist" | "persisted"): Promise<boolean> {
  return (await navigator.storage?.[method]().catch(() => false)) ?? false;
}

export const isPersistent = () => ask("persisted");
export const requestPersistence = () => ask("persist");

/** Asks at the first edit, unless that would prompt the user: Recent has a button for that. Safari's refusal is told once. */
export function protectWork(store: Store<UserDocument>, showRecent: () => unknown): void {
  let asked = asksTheUser();
  store.changed.on(async (cause) => {
    if (asked || cause !== "edit") return;
    asked = true;
    if ((await requestPersistence()) || !erasesAfterAWeek() || warned.get("erasure")) return;
    setTimeout(() => {
      warned.set("erasure", true);
      notify("This browser erases your work after a week away.", {
        action: { label: "Keep a copy", run: showRecent },
      });
    }, warningMilliseconds);
  });
}
