import type { FormulaDocument } from "../document";
import type { Store } from "../document/store";
import type { Fault, FormulaReading, FormulaVerdict, Junction, Stage, TriedFormula } from "../types.gen";
import { Signal } from "../ui/signal";
import type { Workers } from "../worker/client";
import { errorText, FaultError } from "../worker/fault";
import { Job } from "../worker/job";
import { type Focus, findFocus } from "./parts";

/** A document that could be read, and what follows from it without the solver. */
export interface Reading extends FormulaReading {
  document: FormulaDocument;
  identity: string;
}

export type Search =
  | { phase: "idle" }
  | { phase: "running" | "stopped" | "done"; verdict?: FormulaVerdict; seconds: number }
  | { phase: "failed"; message: string };

const sameNetwork = (a: FormulaDocument, b: FormulaDocument) =>
  a.text === b.text && a.z === b.z && a.epsilon === b.epsilon;

/** Follows the document: reads it after each change, and solves it while it asks to be solved. */
export class ReductionState {
  readonly changed = new Signal();
  /** The last good reading stays while the text is broken. */
  reading: Reading | undefined;
  fault: Fault | undefined;
  search: Search = { phase: "idle" };
  paused = true;
  #tried: TriedFormula | undefined;
  readonly #reader: Job;
  readonly #solver: Job;

  constructor(
    readonly store: Store<FormulaDocument>,
    readonly workers: Workers,
  ) {
    this.#reader = new Job(workers);
    this.#solver = new Job(workers);
    store.changed.on((cause) => {
      if (!this.trying) this.#tried = undefined;
      if (cause !== "look" && !this.paused) void this.start();
      this.changed.emit();
    });
  }

  /** The reading is not that of the text on show, which is broken or still being read. */
  get stale(): boolean {
    return this.reading !== undefined && !sameNetwork(this.reading.document, this.store.document);
  }

  /** The user is picking a route by hand. */
  get trying(): boolean {
    return this.store.document.tried !== undefined && this.reading !== undefined && !(this.stale && this.fault);
  }

  /** The verdict on the reading. A tried route keeps it out of sight. */
  get verdict(): FormulaVerdict | undefined {
    if (this.trying || this.search.phase === "failed") return undefined;
    return this.search.phase === "idle" ? this.reading?.trial : this.search.verdict;
  }

  /** The variables' values on show. A tried route has set only some. */
  get values(): (boolean | undefined)[] | undefined {
    if (!this.trying) return this.verdict?.values;
    const values: boolean[] = [];
    for (const { variable, value } of this.#tried?.values ?? []) values[variable] = value;
    return values;
  }

  get focus(): Focus | undefined {
    return this.reading && findFocus(this.store.document.focus, this.reading.outline);
  }

  async start(): Promise<void> {
    this.paused = false;
    const { document, identity } = this.store;
    const { text, z, epsilon, assignment } = document;
    try {
      const read = await this.#reader.run("formula-read", { z, epsilon, assignment }, { body: text });
      if (!read) return;
      const before = this.reading;
      const unchanged = before && sameNetwork(before.document, document);
      // The same outline tells the views that they need not be built anew.
      this.reading = { ...read, outline: unchanged ? before.outline : read.outline, document, identity };
      this.fault = undefined;
      // A worker that fails to start is reported when Solve needs it.
      if (!before && !document.solve) this.#solver.warmUp().catch(() => {});
      if (!document.solve) this.#dropSearch();
      else if (!unchanged || this.search.phase === "idle") void this.#search(document);
    } catch (error) {
      this.fault = error instanceof FaultError ? error.fault : { message: errorText(error) };
      if (identity !== this.reading?.identity || text.trim() === "") this.reading = undefined;
      if (!this.reading || this.search.phase === "running") this.#dropSearch();
    }
    this.changed.emit();
  }

  /** The worker that draws the last good reading holds its reduction, so it also answers these two. */
  junction(pair: number): Promise<Junction> {
    const { text, z, epsilon } = this.reading?.document ?? this.store.document;
    return this.workers.pictures.call("formula-junction", { z, epsilon, pair }, { body: text });
  }

  mergedNetwork(): Promise<string> {
    const { text, z, epsilon } = this.reading?.document ?? this.store.document;
    return this.workers.pictures.call("formula-network", { z, epsilon }, { body: text });
  }

  goTo(stage: Stage): void {
    this.store.look(this.focus?.kind === "pair" ? { stage, focus: "" } : { stage });
  }

  showTried(tried: TriedFormula | undefined): void {
    this.#tried = tried;
    this.changed.emit();
  }

  solve(): void {
    if (this.store.document.solve && this.reading) void this.#search(this.reading.document);
    else this.store.edit({ solve: true });
  }

  stop(): void {
    if (this.search.phase !== "running") return;
    this.#solver.stop();
    this.search = { ...this.search, phase: "stopped" };
    this.changed.emit();
  }

  /** Flips one variable, starting from the values on show. */
  toggle(variable: number): void {
    const { solve, assignment } = this.store.document;
    const shown = solve || this.trying ? (this.values ?? []) : undefined;
    const values = (this.reading?.outline.variables ?? []).map(({ name }, index) => {
      // The document, not the verdict, has the toggles that are still being read.
      const value = (shown ? shown[index] : assignment[name]) === true;
      return [name, value !== (index === variable)];
    });
    this.store.edit({ solve: false, tried: undefined, assignment: Object.fromEntries(values) });
  }

  clear(): void {
    this.store.edit({ solve: false, tried: undefined, assignment: {} });
  }

  #dropSearch(): void {
    this.#solver.stop();
    this.search = { phase: "idle" };
  }

  async #search({ text, z, epsilon }: FormulaDocument): Promise<void> {
    const started = performance.now();
    const show = (phase: "running" | "done", verdict?: FormulaVerdict) => {
      this.search = { phase, verdict, seconds: (performance.now() - started) / 1000 };
      this.changed.emit();
    };
    show("running");
    try {
      const onProgress = (verdict: FormulaVerdict) => show("running", verdict);
      const verdict = await this.#solver.run("formula-solve", { z, epsilon }, { body: text, onProgress });
      if (verdict) show("done", verdict);
    } catch (error) {
      this.search = { phase: "failed", message: errorText(error) };
      this.changed.emit();
    }
  }
}
