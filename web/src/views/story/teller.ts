import { errorText, FaultError } from "../../core/fault";
import { Job } from "../../core/job";
import type { Network, Workbench } from "../../playground/workbench";
import type { Story, Told } from "./model";

/** Why there is no story to show. */
export interface Obstacle {
  message: string;
  retry?: () => void;
}

/** Runs the paper's algorithm on the workbench's network. The last story of a document stands until the next is ready. */
export class Teller {
  readonly #workbench: Workbench;
  readonly #job: Job;
  readonly #onChange: () => void;
  #network: Network | undefined;
  #outcome: Told | Obstacle = { message: "" };

  /** onChange is called when a run ends. */
  constructor(workbench: Workbench, onChange: () => void) {
    this.#workbench = workbench;
    this.#job = new Job(workbench.engine);
    this.#onChange = onChange;
  }

  /** Returns what there is to show now, and starts a run if the network has changed. */
  ask(): Told | Obstacle {
    const { network, paused } = this.#workbench;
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
      const story = await this.#job.run<Story>("steps", {}, { body: text });
      if (!story) return;
      this.#outcome = { story, text };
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
