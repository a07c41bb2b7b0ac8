import { Signal } from "../ui/signal";
import type { CallName, CallOptions, RequestOf, ResultOf, Workers } from "../worker/client";
import { errorText } from "../worker/fault";
import { Job } from "../worker/job";

/** "starting" is a search too young to show: most end before anyone could read that they run. */
export type Phase = "idle" | "starting" | "searching" | "stopped" | "done" | "failed";

const quietMilliseconds = 200;

/** Keeps the latest result of one call, which runs in a worker of its own and so never holds up the answer. */
export class Search<Name extends CallName> {
  readonly changed = new Signal();
  phase: Phase = "idle";
  /** Partial unless the phase is "done". */
  result: ResultOf<Name> | undefined;
  /** Whether the result is still that of an earlier run. */
  outdated = false;
  error = "";
  readonly #name: Name;
  readonly #job: Job;
  #quiet: number | undefined;

  constructor(workers: Workers, name: Name) {
    this.#name = name;
    this.#job = new Job(workers);
  }

  async run(request: RequestOf<Name>, body: string): Promise<void> {
    const onProgress: CallOptions<Name>["onProgress"] = (soFar) => this.#show("searching", soFar as ResultOf<Name>);
    this.outdated = this.result !== undefined;
    // A run that replaces a young one inherits its clock, so that a drag cannot keep an old result looking new.
    if (this.phase !== "starting" && this.phase !== "searching") {
      this.phase = "starting";
      this.#quiet = setTimeout(() => {
        this.phase = "searching";
        this.changed.emit();
      }, quietMilliseconds);
    }
    this.changed.emit();
    try {
      const result = await this.#job.run(this.#name, request, { body, onProgress });
      if (result !== undefined) this.#show("done", result);
    } catch (error) {
      this.error = errorText(error);
      this.#show("failed", undefined);
    }
  }

  /** Ends the search and keeps what it has reported. */
  stop(): void {
    this.#job.stop();
    this.#show("stopped", this.outdated ? undefined : this.result);
  }

  /** Ends the search and forgets its result. */
  clear(): void {
    this.#job.stop();
    this.#show("idle", undefined);
  }

  #show(phase: Phase, result: ResultOf<Name> | undefined): void {
    clearTimeout(this.#quiet);
    this.phase = phase;
    this.result = result;
    this.outdated = false;
    this.changed.emit();
  }
}
