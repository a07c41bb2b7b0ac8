import { Signal } from "../ui/signal";
import type { UserDocument } from ".";

/** Why the document changed. Only "look" (a view, step or stage) is outside the undo history. */
export type Cause = "edit" | "open" | "history" | "look";

interface Version<D> {
  document: D;
  identity: string;
}

export interface EditOptions {
  /** Consecutive edits with one key are undone together. */
  merge?: string;
}

const maxVersions = 500;
const maxHistoryCharacters = 100_000_000;

/** Holds the page's one document. Every change goes through it, which gives undo, autosave and sharing. */
export class Store<D extends UserDocument> {
  readonly changed = new Signal<Cause>();
  #past: Version<D>[] = [];
  #present: Version<D>;
  #future: Version<D>[] = [];
  #mergeKey: string | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  readonly #lookFields: (keyof D)[];

  /** lookFields say how the document is viewed: undoing an edit leaves them as they are. */
  constructor(document: D, lookFields: (keyof D)[], identity = newIdentity()) {
    this.#present = { document, identity };
    this.#lookFields = lookFields;
  }

  get document(): D {
    return this.#present.document;
  }

  /** Stays the same through edits, and changes when another document is opened. */
  get identity(): string {
    return this.#present.identity;
  }

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  edit(fields: Partial<D>, { merge }: EditOptions = {}): void {
    if (!this.#differs(fields)) return;
    if (merge === undefined || merge !== this.#mergeKey) this.#remember();
    this.#mergeKey = merge;
    this.#show({ document: { ...this.document, ...fields }, identity: this.identity }, "edit");
  }

  /** Makes an edit that takes time to work out. Such edits, undo and redo happen in the order they were asked for. */
  editLater(compute: (document: D) => Promise<Partial<D>>, options?: EditOptions): Promise<void> {
    return this.#enqueue(async () => {
      const identity = this.identity;
      while (identity === this.identity) {
        const before = this.document;
        const fields = await compute(before);
        if (identity === this.identity && before.text === this.document.text) return this.edit(fields, options);
      }
    });
  }

  /** Replaces the document with another. Undo brings the old one back. */
  open(document: D, identity = newIdentity()): void {
    this.#remember();
    this.#mergeKey = undefined;
    this.#show({ document, identity }, "open");
  }

  look(fields: Partial<D>): void {
    if (this.#differs(fields)) this.#show({ ...this.#present, document: { ...this.document, ...fields } }, "look");
  }

  undo(): Promise<void> {
    return this.#enqueue(() => this.#travel(this.#past, this.#future));
  }

  redo(): Promise<void> {
    return this.#enqueue(() => this.#travel(this.#future, this.#past));
  }

  /** Resolves once every edit asked for so far is in the document. */
  settled(): Promise<void> {
    return this.#enqueue(() => {});
  }

  #enqueue(task: () => void | Promise<void>): Promise<void> {
    const done = this.#queue.then(task);
    this.#queue = done.catch(() => {}); // The caller gets the failure; the queue carries on.
    return done;
  }

  #differs(fields: Partial<D>): boolean {
    return (Object.keys(fields) as (keyof D)[]).some((field) => fields[field] !== this.document[field]);
  }

  #remember(): void {
    this.#past.push(this.#present);
    this.#future = [];
    let characters = this.#past.reduce((sum, version) => sum + version.document.text.length, 0);
    while (this.#past.length > maxVersions || (characters > maxHistoryCharacters && this.#past.length > 1)) {
      characters -= this.#past.shift()?.document.text.length ?? 0;
    }
  }

  #travel(from: Version<D>[], to: Version<D>[]): void {
    const target = from.pop();
    if (!target) return;
    to.push(this.#present);
    this.#mergeKey = undefined;
    const document = { ...target.document };
    if (target.identity === this.identity) {
      for (const field of this.#lookFields) document[field] = this.document[field];
    }
    this.#show({ document, identity: target.identity }, "history");
  }

  #show(version: Version<D>, cause: Cause): void {
    this.#present = version;
    this.changed.emit(cause);
  }
}

/** A random name. crypto.randomUUID would need HTTPS, which a server on a local network may lack. */
export function newIdentity(): string {
  return Array.from(crypto.getRandomValues(new Uint32Array(3)), (part) => part.toString(36)).join("");
}
