import type { Gauge, TaskDial } from "../types.gen";
import { element, fill } from "../ui/dom";
import type { Controls, ControlsContext } from "./controls";

/** A slider for each link that may be set, under a gauge of the gain. */
export function dialControls({ brief, figure, changed, failed }: ControlsContext): Controls {
  const dials = (brief.dials ?? []).map((dial) => new Slider(dial, brief.notches ?? []));
  const attempt = () => ({ capacities: dials.map((dial) => dial.capacity) });
  const gauge = element("div", { class: "gauge", role: "status" });
  const mark = () => {
    for (const { key, row } of dials) {
      for (const link of figure.all(`.${key}`)) {
        link.classList.add("settable");
        link.classList.toggle("chosen", row.matches(":hover, :focus-within"));
      }
    }
  };
  for (const { row } of dials) {
    for (const type of ["pointerenter", "pointerleave", "focusin", "focusout"]) row.addEventListener(type, mark);
    row.addEventListener("input", () => {
      changed();
      figure.draw(attempt()).catch(failed);
    });
  }
  figure.drawn.on((picture) => {
    mark();
    if (picture.gauge) fill(gauge, ...gaugeParts(picture.gauge));
  });
  figure.clicked.on((part) => dials.find(({ key }) => part.classList.contains(key))?.input.focus());
  return {
    element: element("div", { class: "dials" }, ...dials.map(({ row }) => row), gauge),
    checkLabel: "Check",
    attempt: async () => attempt(),
    show: async ({ capacities = [] }) => {
      for (const [i, capacity] of capacities.entries()) dials[i]?.set(capacity);
    },
  };
}

function gaugeParts({ gain, goal, share, best, widest }: Gauge): HTMLElement[] {
  const bar = element("div", { class: "gauge-bar" });
  bar.style.setProperty("--reached", `${100 * share}%`);
  return [
    element("p", {}, element("strong", {}, gain), ` more than the widest. Goal: ${goal}`),
    bar,
    element("p", { class: "gauge-route best" }, element("b", {}, "Best: "), best),
    element("p", { class: "gauge-route widest" }, element("b", {}, "Widest: "), widest),
  ];
}

/** It moves from notch to notch, which a finger can hit and a head can reckon with. */
class Slider {
  readonly key: string;
  readonly input: HTMLInputElement;
  readonly row: HTMLElement;
  readonly #value = element("b", { "aria-hidden": "true" });
  readonly #notches: number[];

  constructor({ key, label, start }: TaskDial, notches: number[]) {
    this.key = key;
    this.#notches = notches;
    this.input = element("input", { type: "range", min: 0, max: notches.length - 1 });
    this.row = element("label", { class: "dial-row" }, element("span", {}, label), this.input, this.#value);
    this.input.addEventListener("input", () => this.set(this.capacity));
    this.set(start);
  }

  get capacity(): number {
    return this.#notches[this.input.valueAsNumber] ?? 0;
  }

  set(capacity: number): void {
    this.input.valueAsNumber = this.#notches.indexOf(capacity);
    this.input.setAttribute("aria-valuetext", String(capacity));
    this.#value.textContent = String(capacity);
  }
}
