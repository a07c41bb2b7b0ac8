import type { UserDocument } from "../document";
import { newIdentity, type Store } from "../document/store";
import { fromFragment, isLink } from "../sharing/link";
import { notify } from "../ui/notice";
import { pagePath, pointTab } from "./address";
import { Autosave } from "./autosave";
import { refuse } from "./cannot-open";
import type { Choice } from "./choose";
import { isStandIn } from "./offline";
import { shouldPause } from "./pause";
import { type Entry, list, read, tidy } from "./saved-documents";
import { entryInHistory, lookInHistory, pointHistory, TabHistory } from "./tab-history";

/** Ties a page's store to the saved documents and to the address bar. */
export class OpenDocument {
  readonly autosave: Autosave;
  readonly store: Store<UserDocument>;
  readonly #kind: UserDocument["kind"];
  readonly #history: TabHistory;
  /** Counts Back and Forward, so that a document which is slow to read does not open over a later one. */
  #arrivals = 0;

  constructor(store: Store<UserDocument>, choice: Choice) {
    this.store = store;
    this.#kind = store.document.kind;
    // The history comes first, so that it knows of another document before that document's entry is named.
    this.#history = new TabHistory(store);
    this.autosave = new Autosave(store);
    this.autosave.moved.on((id) => {
      pointTab(this.#kind, id);
      this.#history.entry = id;
    });
    const refused = choice.from !== "address" && !entryInHistory() && (isLink(location.hash) || isStandIn());
    if (!refused) this.#history.arrive();
    addEventListener("popstate", () => void this.#followAddress());

    if (choice.from === "saved") this.autosave.adopt(store.identity, choice.entry);
    if (choice.from === "address") {
      this.autosave.save();
      void this.#offerWayBack();
    }
  }

  /** Opens a saved document, on the other page if it is of the other kind. */
  async openSaved(id: string): Promise<void> {
    const entry = await this.#read(id);
    if (!entry) return;
    const { document } = entry;
    if (document.kind !== this.#kind) {
      pointTab(document.kind, id);
      location.assign(pagePath(document.kind));
    } else if (shouldPause(document)) {
      pointHistory(this.#kind, id);
      location.reload();
    } else this.#show(document, entry);
  }

  async #read(id: string): Promise<Entry | undefined> {
    await this.autosave.flush();
    return read(id).catch((error) => void refuse("saved document", error));
  }

  /** Back and Forward among views, and a link pasted into an open tab, load no new page. */
  async #followAddress(): Promise<void> {
    const arrival = ++this.#arrivals;
    const id = entryInHistory();
    if (this.#history.isHere) return this.#history.stay();
    if (id && id === this.autosave.id) return this.#history.arrive(() => this.store.look(lookInHistory(this.#kind)));
    this.#history.release();
    try {
      const entry = id ? await this.#read(id) : undefined;
      const document = entry?.document ?? (isLink(location.hash) ? await fromFragment(location.hash) : undefined);
      if (arrival !== this.#arrivals) return;
      if (!document) return this.#history.stay();
      if (document.kind !== this.#kind) return location.replace(pagePath(document.kind) + location.hash);
      // Only a page that is starting can hold back its layout and solver.
      if (shouldPause(document)) return location.reload();
      this.#history.arrive(() => this.#show({ ...document, ...lookInHistory(this.#kind) } as UserDocument, entry));
      if (!entry) await this.#offerWayBack();
    } catch (error) {
      refuse("link", error);
    }
  }

  #show(document: UserDocument, entry: Entry | undefined): void {
    const identity = newIdentity();
    if (entry) this.autosave.adopt(identity, entry);
    this.store.open(document, identity);
  }

  /** Someone whose work has just left the screen is told where it went. */
  async #offerWayBack(): Promise<void> {
    await this.autosave.flush();
    await tidy();
    const [previous] = (await list()).filter(({ id, kind }) => kind === this.#kind && id !== this.autosave.id);
    if (!previous?.edited) return;
    const name = previous.title ? `“${previous.title.slice(0, 60)}”` : `Your last ${previous.kind}`;
    const dismiss = notify(`${name} is kept under Recent.`, {
      action: { label: "Back to it", run: () => this.openSaved(previous.id) },
    });
    setTimeout(dismiss, 10_000);
  }
}
