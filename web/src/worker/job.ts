import {
  type CallName,
  type CallOptions,
  Cancelled,
  GoWorker,
  type RequestOf,
  type ResultOf,
  type Workers,
} from "./client";

/** An outdated call gets this long to finish, since most do and a new worker costs more than the wait. */
const graceMilliseconds = 250;

export interface RunOptions<Name extends CallName> extends CallOptions<Name> {
  /** The call that this run replaces may go on for so many more milliseconds, unless a later run decides otherwise. */
  patience?: number;
  /** Gets the result if it comes after this run has been replaced. */
  onLate?: (result: ResultOf<Name>) => void;
}

/** Runs searches that may take any time, in a worker of their own. Only the latest one counts. */
export class Job {
  /** A call that goes straight to it finds what the last run has left there, and is cancelled with a later run. */
  readonly worker: GoWorker;
  #latest = 0;
  #running: { since: number; done: Promise<unknown>; deadline?: ReturnType<typeof setTimeout> } | undefined;

  constructor(workers: Workers) {
    this.worker = new GoWorker(workers);
  }

  /** Resolves to undefined, and reports no more progress, once a later run or stop has replaced this one. */
  async run<Name extends CallName>(
    name: Name,
    request: RequestOf<Name>,
    { body, onProgress, patience, onLate }: RunOptions<Name> = {},
  ): Promise<ResultOf<Name> | undefined> {
    const ticket = ++this.#latest;
    const current = () => ticket === this.#latest;
    await this.#vacate(patience);
    if (!current()) return undefined;

    const call = this.worker.call(name, request, {
      body,
      onProgress: (progress) => current() && onProgress?.(progress),
    });
    const running = { since: performance.now(), done: call.catch(() => {}) };
    this.#running = running;
    try {
      const result = await call;
      if (current()) return result;
      onLate?.(result);
      return undefined;
    } catch (error) {
      if (error instanceof Cancelled || !current()) return undefined;
      throw error;
    } finally {
      if (this.#running === running) this.#running = undefined;
    }
  }

  /** Starts the worker ahead of the first run. */
  warmUp(): Promise<unknown> {
    return this.worker.call("read", {});
  }

  stop(): void {
    this.#latest++;
    void this.#vacate();
  }

  async #vacate(patience = 0): Promise<void> {
    const running = this.#running;
    if (!running) return;
    clearTimeout(running.deadline);
    running.deadline = setTimeout(
      () => this.#running === running && this.worker.end(),
      Math.max(patience, running.since + graceMilliseconds - performance.now()),
    );
    await running.done;
    clearTimeout(running.deadline);
  }
}
