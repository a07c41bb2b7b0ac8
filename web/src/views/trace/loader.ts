import type { Network, PlaygroundState } from "../../playground/state";
import { errorText, FaultError } from "../../worker/fault";
import { Job } from "../../worker/job";
import type { LoadedTrace, Trace } from "./model";

/** Why there is no trace to show. */
export interface Unavailable {
  message: string;
  retry?: () => void;
}

/** Runs the paper's algorithm on the playground's network. The last trace of a document stands until the next is ready. */
export class TraceLoader {
  readonly #playground: PlaygroundState;
  readonly #job: Job;
  readonly #onChange: () => void;
  #network: Network | undefined;
  #outcome: LoadedTrace | Unavailable = { message: "" };

  /** onChange is called when a run ends. */
  constructor(playground: PlaygroundState, onChange: () => void) {
    this.#playground = playground;
    this.#job = new Job(playground.workers);
    this.#onChange = onChange;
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
      const trace = await this.#job.run<Trace>("steps", {}, { body: text });
      if (!trace) return;
      this.#outcome = { trace, text };
    } catch (error) {
      const kind = error instanceof FaultError && error.fault.kind;
      const comfort =
        kind === "too-large" ? ". The answer does not depend on it: the default solver never builds one." : "";
      this.#outcome = { message: errorText(error) + comfort, retry: kind ? undefined : () => this.#run(text) };
    }
    this.#onChange();
  }
}

function advice(network: Network | undefined): string {
  return network?.link_count
    ? "Choose a source and a destination, and the paper’s algorithm will search for a route between them."
    : "Draw or type a network with a source and a destination, and the paper’s algorithm will run on it here.";
}
