import type { NetworkDocument } from "../document";
import { type EditOptions, newIdentity, type Store } from "../document/store";
import type { Drawing, Edit, Fault, Preview, Reading, ReadResult } from "../types.gen";
import { Signal } from "../ui/signal";
import type { Workers } from "../worker/client";
import { errorText, FaultError } from "../worker/fault";
import { Clipboard } from "./clipboard";
import { Solver } from "./solver";
import { TryMode } from "./try-mode";

/** The last text that could be read, and what the worker made of it. */
export interface Network extends Reading {
  text: string;
  /** The document that the text belongs to: see Store.identity. */
  identity: string;
}

/** Edits, or a function that lists them once those before them are made. */
export type Edits = Edit[] | ((drawing?: Drawing) => Edit[] | Promise<Edit[]>);

export interface RewriteOptions extends EditOptions {
  /** The edit is one step of a drag, or of a key that may be held down: see Solver.solve. */
  dragging?: boolean;
}

/** Keeps the network and its answer in step with the document's text. Every view reads from it. */
export class PlaygroundState {
  /** network, errors or paused has changed. */
  readonly changed = new Signal();
  readonly solver: Solver;
  readonly tryMode: TryMode;
  readonly clipboard: Clipboard = new Clipboard(this);
  #network: Network | undefined;
  #errors: Fault[] = [];
  #paused = true;
  #lastRead: { text: string; identity: string } | undefined;
  /** The text that the last edit made, if that was a step of a drag. */
  #dragged: string | undefined;
  #reading: Promise<void> = Promise.resolve();

  constructor(
    readonly store: Store<NetworkDocument>,
    readonly workers: Workers,
  ) {
    this.solver = new Solver(workers);
    this.tryMode = new TryMode(store);
    store.changed.on((cause) => (cause === "open" ? this.start() : this.#catchUp()));
  }

  get network(): Network | undefined {
    return this.#network;
  }

  /** What is wrong with the text. While there are errors, network is the last good one. */
  get errors(): Fault[] {
    return this.#errors;
  }

  /** Nothing is read, laid out or solved until start. */
  get paused(): boolean {
    return this.#paused;
  }

  /** Starts following the text. A preview must be of the document's present text. */
  start(preview?: Preview): Promise<void> {
    const { document, identity } = this.store;
    this.#paused = false;
    this.#lastRead = undefined;
    if (preview) {
      this.#lastRead = { text: document.text, identity };
      this.#network = { ...preview.reading, ...this.#lastRead };
      if (preview.answer) this.solver.replace({ phase: "done", answer: preview.answer });
    }
    this.changed.emit();
    return this.#catchUp();
  }

  /** Starts both workers ahead of the first edit. If that fails, the edit tries again and says why. */
  async warmUp(): Promise<void> {
    await Promise.allSettled([this.workers.quick.call("read", {}), this.solver.warmUp()]);
  }

  /** Applies edits to the text as one step of the history, and resolves once the network shows them. */
  edit(edits: Edits, options?: RewriteOptions): Promise<void> {
    const listed = () => (Array.isArray(edits) ? edits : edits(this.#network?.drawing));
    return this.rewrite(async (body) => this.workers.quick.call("edit", { edits: await listed() }, { body }), options);
  }

  /**
   * Starts the edits of one drag, which are undone together. Call the result at every move: edits that the next ones
   * replace before the worker is free are skipped, so each must give the whole change since the start.
   */
  liveEdit(): (edits: Edit[]) => Promise<void> {
    const options = { merge: newIdentity(), dragging: true };
    let latest: Edit[] = [];
    let waiting: Promise<void> | undefined;
    const take = () => {
      waiting = undefined;
      return latest;
    };
    return (edits) => {
      latest = edits;
      waiting ??= this.edit(take, options).catch((error) => {
        waiting = undefined;
        throw error;
      });
      return waiting;
    };
  }

  /** Lays the whole network out afresh. */
  arrange(): Promise<void> {
    return this.rewrite((body) => this.workers.quick.call("arrange", {}, { body }));
  }

  /** Resolves once network and errors are those of the text with every edit asked for so far. */
  async settled(): Promise<void> {
    await this.store.settled();
    await this.#catchUp();
  }

  /** The document with every node's position written down, so that it looks the same in any later release. */
  async snapshot(): Promise<NetworkDocument> {
    await this.settled();
    const document = this.store.document;
    if (this.#paused || this.#errors.length > 0) return document;
    return { ...document, text: await this.workers.quick.call("pin", {}, { body: document.text }) };
  }

  /** Has the worker change the text, as one step of the history, and resolves once the network shows it. */
  async rewrite(change: (text: string) => Promise<string>, options?: RewriteOptions): Promise<void> {
    await this.store.editLater(async ({ text }) => {
      await this.#catchUp();
      if (this.#paused) throw new Error("This network is paused. Resume it first.");
      const error = this.#errors[0];
      if (error) throw new Error(`Fix the text first, or undo. ${new FaultError(error).message}`);
      const changed = await change(text);
      this.#dragged = options?.dragging ? changed : undefined;
      return { text: changed };
    }, options);
    await this.#catchUp();
  }

  /** Asks about the text as it is after the edits asked for so far, and before any later one. */
  ask<Result>(question: (text: string) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      const unchanged = (text: string) =>
        question(text)
          .then(resolve)
          .then(() => text);
      this.rewrite(unchanged).catch(reject);
    });
  }

  /** Reads one text at a time, and skips those that were replaced in the meantime. */
  #catchUp(): Promise<void> {
    this.#reading = this.#reading.catch(reportError).then(async () => {
      const { document, identity } = this.store;
      const known = this.#lastRead?.text === document.text && this.#lastRead.identity === identity;
      if (!this.#paused && !known) await this.#read(document.text, identity);
    });
    return this.#reading;
  }

  async #read(text: string, identity: string): Promise<void> {
    const before = this.#network;
    let result: ReadResult;
    try {
      result = await this.workers.quick.call("read", { known_drawing: before?.drawing_id }, { body: text });
      this.#lastRead = { text, identity };
    } catch (error) {
      result = { errors: [{ message: errorText(error) }] };
      this.#lastRead = undefined;
    }
    this.#errors = result.errors ?? [];
    if (result.reading) {
      const drawing = result.reading.drawing_id === before?.drawing_id ? before.drawing : result.reading.drawing;
      this.#network = { ...result.reading, drawing, text, identity };
      if (result.reading.problem_id !== before?.problem_id)
        this.solve(text === this.#dragged && identity === before?.identity);
      this.tryMode.followRenames(this.#network, before);
    } else if (before && before.identity !== identity) {
      // The last good picture is of another document, so it would mislead.
      this.#network = undefined;
      this.solve();
    }
    this.changed.emit();
  }

  /** Solves the network from the start. */
  solve(dragging = false): void {
    const network = this.#network;
    if (network?.source && network.destination) void this.solver.solve(network.text, dragging);
    else {
      this.solver.replace({ phase: "idle" });
      if (network) this.solver.prepare(network.text);
    }
  }
}
