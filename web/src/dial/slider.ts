import type { LinkFacts } from "../types.gen";
import { element } from "../ui/dom";
import { Signal } from "../ui/signal";
import { capacityAt, type Range, stepCapacity, stepOf } from "./scale";

type Change = (capacity: number) => Promise<unknown>;

const notchesOfKey: Record<string, number> = {
  ArrowRight: 1,
  ArrowUp: 1,
  ArrowLeft: -1,
  ArrowDown: -1,
  PageUp: 7,
  PageDown: -7,
};

/** A logarithmic slider that stops at round capacities. One drag, or one run of keys, is one change. */
export class CapacitySlider {
  readonly input = element("input", { type: "range", step: "any" });
  /** The slider was let go, and the network has its last value. */
  readonly released = new Signal();
  readonly #startChange: () => Change;
  #change: Change | undefined;
  #capacity = 1;
  #dragging = false;
  #unapplied = 0;

  constructor(startChange: () => Change) {
    this.#startChange = startChange;
    const input = this.input;
    input.addEventListener("input", () => this.#set(capacityAt(stepOf(10 ** input.valueAsNumber))));
    input.addEventListener("keydown", (event) => {
      const notches = notchesOfKey[event.key];
      if (!notches || event.altKey || event.metaKey) return;
      event.preventDefault();
      void this.#set(stepCapacity(this.#capacity, notches));
      input.valueAsNumber = Math.log10(this.#capacity);
    });
    input.addEventListener("pointerdown", () => {
      this.forget();
      this.#dragging = true;
    });
    input.addEventListener("blur", () => this.#dragging || this.forget());
    for (const type of ["pointerup", "pointercancel"]) {
      addEventListener(type, () => {
        if (!this.#dragging) return;
        this.#dragging = false;
        if (!this.held) this.released.emit();
      });
    }
  }

  /** Whether the slider is ahead of the network, or may be at any moment. */
  get held(): boolean {
    return this.#dragging || this.#unapplied > 0;
  }

  /** Makes the next move a change of its own. */
  forget(): void {
    this.#change = undefined;
  }

  show({ title, capacity, label }: LinkFacts, { low, high }: Range): void {
    this.input.setAttribute("aria-label", `Capacity of ${title}`);
    this.input.setAttribute("aria-valuetext", label);
    if (this.held) return;
    this.#capacity = capacity;
    this.input.min = String(Math.log10(low));
    this.input.max = String(Math.log10(high));
    this.input.valueAsNumber = Math.log10(capacity);
  }

  async #set(capacity: number): Promise<void> {
    if (capacity === this.#capacity) return;
    this.#capacity = capacity;
    this.#change ??= this.#startChange();
    this.#unapplied++;
    await this.#change(capacity);
    this.#unapplied--;
    if (!this.held) this.released.emit();
  }
}
