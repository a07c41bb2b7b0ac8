import type { UserDocument } from "../document";
import { newIdentity, type Store } from "../document/store";
import { fromFragment, isLink } from "../sharing/link";
import { notify } from "../ui/notice";
import { entryInHistory, leaveAddress, pagePath, pointHistory, pointTab } from "./address";
import { Autosave } from "./autosave";
import { refuse } from "./cannot-open";
import type { Choice } from "./choose";
import { isStandIn } from "./offline";
import { shouldPause } from "./pause";
import { type Entry, list, read, tidy } from "./saved-documents";

/** Ties a page's store to the saved documents and to the address bar. */
export class OpenDocument {
  readonly autosave: Autosave;
  readonly store: Store<UserDocument>;
  readonly #kind: UserDocument["kind"];
  #followingAddress = false;
  /** The address names something that could not be opened. A reload must try it again, not return to the work here. */
  #addressRefused: boolean;

  constructor(store: Store<UserDocument>, choice: Choice) {
    this.store = store;
    this.#kind = store.document.kind;
    this.#addressRefused = choice.from !== "address" && !entryInHistory() && (isLink(location.hash) || isStandIn());
    this.autosave = new Autosave(store);
    this.autosave.moved.on((id) => {
      pointTab(this.#kind, id);
      if (!this.#addressRefused) pointHistory(id);
    });
    store.changed.on((cause) => {
      if (cause === "look" || this.#followingAddress) return;
      this.#addressRefused = false;
      leaveAddress(this.#kind);
      if (this.autosave.id && !entryInHistory()) pointHistory(this.autosave.id);
    });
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
    if (entry.document.kind === this.#kind) return this.#show(entry.document, entry);
    pointTab(entry.document.kind, id);
    location.assign(pagePath(entry.document.kind));
  }

  async #read(id: string): Promise<Entry | undefined> {
    await this.autosave.flush();
    return read(id).catch((error) => void refuse("saved document", error));
  }

  /** A link pasted into an open tab, and Back and Forward around it, load no new page. */
  async #followAddress(): Promise<void> {
    const id = entryInHistory();
    this.#addressRefused = false;
    if (id && id === this.autosave.id) return;
    const entry = id ? await this.#read(id) : undefined;
    if (entry) return this.#show(entry.document, entry, true);
    if (!isLink(location.hash)) return void (this.autosave.id && pointHistory(this.autosave.id));
    try {
      const document = await fromFragment(location.hash);
      if (document.kind !== this.#kind) return location.replace(pagePath(document.kind) + location.hash);
      this.#show(document, undefined, true);
      await this.#offerWayBack();
    } catch (error) {
      this.#addressRefused = true;
      refuse("link", error);
    }
  }

  #show(document: UserDocument, entry: Entry | undefined, fromAddress = false): void {
    if (shouldPause(document)) {
      // Only a page that is starting can hold back its layout and solver.
      if (entry && !fromAddress) {
        leaveAddress(this.#kind);
        pointHistory(entry.id);
      }
      location.reload();
      return;
    }
    const identity = newIdentity();
    if (entry) this.autosave.adopt(identity, entry);
    this.#followingAddress = fromAddress;
    this.store.open(document, identity);
    this.#followingAddress = false;
  }

  /** Someone whose work has just left the screen is told where it went. */
  async #offerWayBack(): Promise<void> {
    await this.autosave.flush();
    await tidy();
    const [previous] = (await list()).filter(({ id, kind }) => kind === this.#kind && id !== this.autosave.id);
    if (!previous?.edited) return;
    const dismiss = notify(`“${previous.title.slice(0, 60) || "Untitled"}” is kept under Recent.`, {
      action: { label: "Back to it", run: () => this.openSaved(previous.id) },
    });
    setTimeout(dismiss, 10_000);
  }
}
