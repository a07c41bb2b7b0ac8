import type { Answer } from "../types.gen";
import { Signal } from "../ui/signal";
import type { Workers } from "../worker/client";
import { errorText } from "../worker/fault";
import { Job } from "../worker/job";

export type Solving =
  | { phase: "idle" }
  | { phase: "done"; answer: Answer }
  /** The answer is the best so far, if there is one yet. */
  | { phase: "searching" | "stopped"; answer?: Answer }
  | { phase: "failed"; message: string };

/** A search that ends sooner shows no progress: the old answer simply gives way to the new. */
const quietMilliseconds = 200;
/** A drag that has not moved for this long is taken to be over. */
const dragRestMilliseconds = 1000;

/** Keeps the answer for the latest network. */
export class Solver {
  readonly changed = new Signal();
  readonly #job: Job;
  #state: Solving = { phase: "idle" };
  #outdated = false;
  #dragging = false;
  #interim: Answer | undefined;
  #quiet: ReturnType<typeof setTimeout> | undefined;

  constructor(workers: Workers) {
    this.#job = new Job(workers);
  }

  get state(): Solving {
    return this.#state;
  }

  /** The answer for the network as it is now, if there is one yet. */
  get answer(): Answer | undefined {
    return !this.#outdated && "answer" in this.#state ? this.#state.answer : undefined;
  }

  /** Whether state is still that of the network before. */
  get outdated(): boolean {
    return this.#outdated;
  }

  /** While outdated, the answer for the latest step of a drag that has been solved. It is the state's too. */
  get interim(): Answer | undefined {
    return this.#interim;
  }

  /**
   * Steps of a drag may come faster than answers, so one lets the search under way finish, and that answer is shown as
   * outdated. The steps in between are skipped.
   */
  async solve(text: string, dragging = false): Promise<void> {
    let best: Answer | undefined;
    const showProgress = () => this.#show({ phase: "searching", answer: best });
    const onProgress = (answer: Answer) => {
      best = answer;
      if (!this.#outdated) showProgress();
    };
    const onLate = (answer: Answer) => {
      if (!this.#dragging || !this.#outdated) return;
      this.#interim = answer;
      this.#state = { phase: "done", answer };
      this.changed.emit();
    };
    const patience = dragging ? dragRestMilliseconds : 0;
    this.#outdated = true;
    this.#dragging = dragging;
    this.#interim = undefined;
    clearTimeout(this.#quiet);
    this.#quiet = setTimeout(showProgress, patience + quietMilliseconds);
    try {
      const answer = await this.#job.run("answer", {}, { body: text, onProgress, patience, onLate });
      if (answer) this.#show({ phase: "done", answer });
    } catch (error) {
      this.#show({ phase: "failed", message: errorText(error) });
    }
  }

  warmUp(): Promise<unknown> {
    return this.#job.warmUp();
  }

  /** Has the worker parse a network while its ends are being chosen. If that fails, the search will say why. */
  prepare(text: string): void {
    this.#job.run("prepare", {}, { body: text }).catch(() => {});
  }

  /** Ends the search and keeps its best route and bound. */
  stop(): void {
    if (this.#state.phase === "searching") this.replace({ phase: "stopped", answer: this.answer });
  }

  /** Ends any search and shows a state that needs none. */
  replace(state: Solving): void {
    this.#job.stop();
    this.#show(state);
  }

  #show(state: Solving): void {
    clearTimeout(this.#quiet);
    this.#outdated = false;
    this.#interim = undefined;
    this.#state = state;
    this.changed.emit();
  }
}
