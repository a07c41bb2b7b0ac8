import type { Calls } from "../types.gen";
import { page } from "../ui/page";
import { FaultError } from "./fault";
import type { Body, FromWorker, ToWorker } from "./protocol";

export type CallName = keyof Calls;
export type RequestOf<Name extends CallName> = Calls[Name]["request"];
export type ResultOf<Name extends CallName> = Calls[Name]["result"];

export interface CallOptions<Name extends CallName> {
  /** The document's text or a file's bytes, which travel outside the JSON request. */
  body?: Body;
  onProgress?: (progress: Calls[Name]["progress"]) => void;
}

/** Thrown by a call whose worker was ended on purpose. */
export class Cancelled extends Error {}

interface Pending {
  resolve: (result: unknown) => void;
  reject: (error: Error) => void;
  onProgress?: (progress: unknown) => void;
}

/** Compiles the WebAssembly once a page, for any number of workers. A failed download is tried again by the next call. */
export class Workers {
  /** For calls that end soon, such as reading or editing. Long searches belong in a Job. */
  readonly quick: GoWorker = new GoWorker(this);
  /** Makes the figures, so that a map's does not hold up an edit. */
  readonly pictures: GoWorker = new GoWorker(this);
  static #module: Promise<WebAssembly.Module> | undefined;

  compile(): Promise<WebAssembly.Module> {
    Workers.#module ??= WebAssembly.compileStreaming(fetch(`${page.static}/built/hdroute.wasm`)).catch(() => {
      Workers.#module = undefined;
      throw new Error("The solver could not be loaded. Check the connection, or reload the page.");
    });
    return Workers.#module;
  }
}

/** One Web Worker that runs the calls of internal/editor, in order. It starts with its first call. */
export class GoWorker {
  readonly #workers: Workers;
  readonly #pending = new Map<number, Pending>();
  #worker: Worker | undefined;
  #nextId = 0;

  constructor(workers: Workers) {
    this.#workers = workers;
  }

  call<Name extends CallName>(
    name: Name,
    request: RequestOf<Name>,
    options: CallOptions<Name> = {},
  ): Promise<ResultOf<Name>> {
    const id = this.#nextId++;
    return new Promise<ResultOf<Name>>((resolve, reject) => {
      this.#pending.set(id, { resolve, reject, onProgress: options.onProgress } as Pending);
      this.#workers.compile().then(
        (module) => {
          if (!this.#pending.has(id)) return;
          this.#worker ??= this.#start(module);
          const message: ToWorker = { type: "call", id, name, request: JSON.stringify(request), body: options.body };
          this.#worker.postMessage(message);
        },
        (error: Error) => this.end(error),
      );
    });
  }

  /** Ends the worker, which is the only way to interrupt Go there. The next call starts a new one. */
  end(reason: Error = new Cancelled()): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const call of this.#pending.values()) call.reject(reason);
    this.#pending.clear();
  }

  #start(module: WebAssembly.Module): Worker {
    const worker = new Worker(`${page.static}/built/worker.js`);
    const crash = (message: string) => worker === this.#worker && this.end(new Error(message));
    worker.addEventListener("error", () => crash("The solver could not be started. Reload the page."));
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
      if (data.type === "crash") crash("The solver ended unexpectedly, most likely for lack of memory.");
      else this.#receive(data);
    });
    worker.postMessage({ type: "start", module } satisfies ToWorker);
    return worker;
  }

  #receive({ id, type, payload }: Exclude<FromWorker, { type: "crash" }>): void {
    const call = this.#pending.get(id);
    if (!call) return;
    if (type !== "progress") this.#pending.delete(id);
    if (type === "progress") call.onProgress?.(JSON.parse(payload));
    else if (type === "error") call.reject(new FaultError(JSON.parse(payload)));
    else call.resolve(type === "text" ? payload : JSON.parse(payload));
  }
}
