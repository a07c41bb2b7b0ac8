/** Saves and shares a page's document: autosave, recent documents, links and embeds. docs/sharing.md has the rules. */
import type { UserDocument } from "../document";
import { Store } from "../document/store";
import { embeddedDocument } from "../sharing/embed";
import { page } from "../ui/page";
import { mountButtons, mountEmbedFooter, warnOfTrouble } from "./actions";
import { pagePath, pointTab } from "./address";
import { chooseDocument } from "./choose";
import { workOffline } from "./offline";
import { OpenDocument } from "./open-document";
import { isHeavy, markUnsettled, shouldPause } from "./pause";
import { isScripted } from "./supported";
import { lookInHistory } from "./tab-history";

export { openOnItsPage } from "./other-page";

export interface Opened<D extends UserDocument> {
  store: Store<D>;
  /** The document is too heavy, or hung the page last time: hold back layout and solving until the user resumes. */
  paused: boolean;
}

let openDocument: OpenDocument | undefined;
let settle: (() => void) | undefined;

/** Whatever goes into the store through this view has been checked to be of its kind. */
const anyKind = <D extends UserDocument>(store: Store<D>) => store as unknown as Store<UserDocument>;

/** Chooses the page's document and keeps it saved. It never resolves on a page that is giving way to another, or to its plain form. */
export async function openStore<D extends UserDocument>(
  make: (fields: Partial<D>) => D,
  lookFields: (keyof D)[],
): Promise<Opened<D>> {
  const { kind } = make({});
  const never = new Promise<never>(() => {});
  if (!isScripted()) return never;
  if (page.embed) {
    const fields = await embeddedDocument(kind);
    if (!fields) return never;
    const store = new Store(make(fields as Partial<D>), lookFields);
    return { store, paused: isHeavy(store.document) };
  }

  const choice = await chooseDocument(kind);
  if (choice.document.kind && choice.document.kind !== kind) {
    if (choice.from === "saved") pointTab(choice.document.kind, choice.entry.id);
    location.replace(pagePath(choice.document.kind) + location.hash);
    return never;
  }
  const store = new Store(make({ ...choice.document, ...lookInHistory(kind) } as Partial<D>), lookFields);
  openDocument = new OpenDocument(anyKind(store), choice);
  warnOfTrouble(openDocument);
  workOffline();
  if (choice.from === "default") return { store, paused: false };

  const paused = shouldPause(store.document);
  settle = markUnsettled(store.document);
  // A page that can still say goodbye has not hung. A paused one has not been put to the test.
  if (!paused) addEventListener("pagehide", reportSettled);
  return { store, paused };
}

/** The opened document is drawn, and its first solve has ended or runs without blocking. Not to be called while paused. */
export function reportSettled(): void {
  settle?.();
  settle = undefined;
}

/** Adds Recent and Share to the document bar, or an embed's footer. snapshot writes all positions into the document. */
export function mountRecentAndShare<D extends UserDocument>(store: Store<D>, snapshot: () => Promise<D>): void {
  if (openDocument) mountButtons(openDocument, snapshot);
  else mountEmbedFooter(anyKind(store));
}
