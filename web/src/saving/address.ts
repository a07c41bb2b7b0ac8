/** How the address and the tab point to a document. */
import type { UserDocument } from "../document";
import { isLink } from "../sharing/link";
import { stages, views } from "../types.gen";
import { page } from "../ui/page";
import { WebStorage } from "./web-storage";

type Kind = UserDocument["kind"];

/** The document's field that the address follows, under the same name in its query. The first value is the default. */
const viewFields = {
  network: { field: "view", values: views as readonly string[] },
  formula: { field: "stage", values: stages as readonly string[] },
};

const lastInTab = new WebStorage<string>("tab", "last");

/** The path of the page that shows documents of a kind. */
export function pagePath(kind: Kind): string {
  return page.base + (kind === "network" ? "/" : "/reduction");
}

/** The saved entry of a kind that this tab showed last. */
export function entryInTab(kind: Kind): string | undefined {
  return lastInTab.get(kind);
}

/** Makes an entry the one that this tab opens when it next comes to its page. */
export function pointTab(kind: Kind, id: string): boolean {
  return lastInTab.set(kind, id);
}

/** The playground's view, or the reduction's stage. */
export function viewOf(document: UserDocument): string {
  return document.kind === "network" ? document.view : document.stage;
}

/** The view that the address asks for, as a document's field. One that does not exist is ignored. */
export function viewInAddress(kind: Kind): Partial<UserDocument> {
  const { field, values } = viewFields[kind];
  const view = new URLSearchParams(location.search).get(field);
  return view && values.includes(view) ? { [field]: view } : {};
}

/** Adds a document's view to an address. A link or an example has a view of its own, which stands until it is changed. */
export function withView(address: string, document: UserDocument, changed: boolean): string {
  const { field, values } = viewFields[document.kind];
  const url = new URL(address, location.href);
  const namesDocument = url.pathname !== pagePath(document.kind) || isLink(url.hash);
  const needed = namesDocument ? changed || url.searchParams.has(field) : viewOf(document) !== values[0];
  if (needed) url.searchParams.set(field, viewOf(document));
  else if (url.searchParams.has(field)) url.searchParams.delete(field);
  return url.href;
}
