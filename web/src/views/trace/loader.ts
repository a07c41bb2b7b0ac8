import type { Network, PlaygroundState } from "../../playground/state";
import type { WordedTrace } from "../../types.gen";
import { Signal } from "../../ui/signal";
import type { GoWorker } from "../../worker/client";
import { errorText, FaultError } from "../../worker/fault";
import { Job } from "../../worker/job";

/** A trace with the network that it is about, and the worker that keeps it and draws its steps. */
export interface LoadedTrace extends WordedTrace {
  text: string;
  worker: GoWorker;
}

/** Why there is no trace to show. */
export interface Unavailable {
  message: string;
  retry?: () => void;
}

/** Runs the paper's algorithm on the playground's network. The last trace of a document stands until the next is ready. */
export class TraceLoader {
  /** A run has ended. */
  readonly changed = new Signal();
  readonly #playground: PlaygroundState;
  readonly #job: Job;
  #network: Network | undefined;
  #outcome: LoadedTrace | Unavailable = { message: "" };

  constructor(playground: PlaygroundState) {
    this.#playground = playground;
    this.#job = new Job(playground.workers);
  }

  /** Whether the trace on offer is that of an earlier text. */
  get outdated(): boolean {
    return "text" in this.#outcome && this.#outcome.text !== this.#network?.text;
  }

  /** Returns what there is to show now, and starts a run if the network has changed. */
  ask(): LoadedTrace | Unavailable {
    const { network, paused } = this.#playground;
    const before = this.#network;
    this.#network = network;
    if (!network?.source || !network.destination) {
      this.#job.stop();
      this.#outcome = { message: paused ? "" : advice(network) };
    } else if (network.text !== before?.text) {
      if (network.identity !== before?.identity || "message" in this.#outcome) {
        this.#outcome = { message: "Running the paper’s algorithm…" };
      }
      void this.#run(network.text);
    }
    return this.#outcome;
  }

  async #run(text: string): Promise<void> {
    try {
      const worded = await this.#job.run("trace", {}, { body: text });
      if (!worded) return;
      this.#outcome = { ...worded, text, worker: this.#job.worker };
    } catch (error) {
      const kind = error instanceof FaultError && error.fault.kind;
      const comfort =
        kind === "too-large" ? ". The answer does not depend on it: the default solver never builds one." : "";
      this.#outcome = { message: errorText(error) + comfort, retry: kind ? undefined : () => this.#run(text) };
    }
    this.changed.emit();
  }
}

function advice(network: Network | undefined): string {
  return network?.link_count
    ? "Choose a source and a destination, and the paper’s algorithm will search for a route between them."
    : "Draw or type a network with a source and a destination, and the paper’s algorithm will run on it here.";
}
