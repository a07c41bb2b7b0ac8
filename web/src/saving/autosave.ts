import type { UserDocument } from "../document";
import { type Cause, newIdentity, type Store } from "../document/store";
import { Signal } from "../ui/signal";
import { hold, isHeldElsewhere, release, thisPage } from "./open-entries";
import { type Entry, type PendingEntry, rescue, type Trouble, tidy, troubleOf, write } from "./saved-documents";

/** The first change is written at once. Those that follow it, as in typing, wait this long and go together. */
const restMilliseconds = 250;

/** Where one of the store's documents is saved. */
type Slot = Omit<PendingEntry, "document" | "writer">;

/** Saves every document that passes through a store, each in an entry of its own, and never over another tab's. */
export class Autosave {
  /** The entry that holds the open document is another one now. */
  readonly moved = new Signal<string>();
  /** Saving has begun to fail, or works again. */
  readonly troubled = new Signal<Trouble | undefined>();
  readonly #store: Store<UserDocument>;
  readonly #slots = new Map<string, Slot>();
  readonly #unsaved = new Map<Slot, PendingEntry>();
  #held: string | undefined;
  #writing: Promise<void> = Promise.resolve();
  #scheduled = false;
  #trouble: Trouble | undefined;

  constructor(store: Store<UserDocument>) {
    this.#store = store;
    store.changed.on((cause) => this.#changed(cause));
    document.addEventListener("visibilitychange", () => document.hidden && this.#rescue());
    addEventListener("beforeunload", (event) => this.#rescue() || event.preventDefault());
    addEventListener("pagehide", () => {
      this.#rescue();
      if (this.#held) release(this.#held);
    });
    addEventListener("pageshow", () => this.#held && hold(this.#held));
  }

  /** The id of the open document's entry, once it has one. */
  get id(): string | undefined {
    return this.#held;
  }

  /** Says that the store's document of this identity is the one in a saved entry. */
  adopt(identity: string, { id, savedAt, edited }: Entry): void {
    this.#slots.set(identity, { id, savedAt, edited, basedOn: savedAt });
    if (identity === this.#store.identity) this.#holdOnly(id);
  }

  /** Saves the open document as it is. */
  save(edited = false): void {
    const slot = this.#slots.get(this.#store.identity) ?? { id: newIdentity(), savedAt: 0, basedOn: 0, edited };
    this.#slots.set(this.#store.identity, slot);
    if (isHeldElsewhere(slot.id)) slot.id = newIdentity();
    slot.edited ||= edited;
    slot.savedAt = Math.max(Date.now(), slot.savedAt + 1);
    this.#unsaved.set(slot, { ...slot, writer: thisPage, document: this.#store.document });
    this.#holdOnly(slot.id);
    if (this.#scheduled) return;
    this.#scheduled = true;
    void this.#writing.then(async () => {
      await this.flush();
      await new Promise((rested) => setTimeout(rested, restMilliseconds));
      this.#scheduled = false;
      await this.flush();
    });
  }

  /** Writes all that is unsaved. A failure is signalled, and the next change or flush tries again. */
  flush(): Promise<void> {
    this.#writing = this.#writing.then(async () => {
      let trouble: Trouble | undefined;
      for (const slot of [...this.#unsaved.keys()]) {
        await this.#write(slot)
          .catch(() => tidy(0).then(() => this.#write(slot)))
          .catch((error) => {
            trouble = troubleOf(error);
          });
      }
      if (trouble !== this.#trouble) this.troubled.emit(trouble);
      this.#trouble = trouble;
    });
    return this.#writing;
  }

  #changed(cause: Cause): void {
    const adopted = cause === "open" && this.#slots.get(this.#store.identity);
    if (adopted) this.#holdOnly(adopted.id);
    else this.save(cause === "edit");
    if (cause === "open") void this.flush().then(() => tidy());
  }

  async #write(slot: Slot): Promise<void> {
    const pending = this.#unsaved.get(slot);
    if (!pending) return;
    if ((await write(pending)) === "saved") {
      if (this.#unsaved.get(slot) === pending) this.#unsaved.delete(slot);
      return;
    }
    // Another tab changed the entry while this page did not hold it. Both versions are kept.
    const wasOpen = slot.id === this.#held;
    slot.id = newIdentity();
    this.#unsaved.set(slot, { ...(this.#unsaved.get(slot) ?? pending), id: slot.id });
    if (wasOpen) this.#holdOnly(slot.id);
    await this.#write(slot);
  }

  #holdOnly(id: string): void {
    if (id === this.#held) return;
    if (this.#held) release(this.#held);
    this.#held = id;
    hold(id);
    this.moved.emit(id);
  }

  /** Reports whether the page may close without losing an edit. */
  #rescue(): boolean {
    return [...this.#unsaved.values()].filter((pending) => !rescue(pending) && pending.edited).length === 0;
  }
}
