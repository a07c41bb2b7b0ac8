import { button, element, fill, icon, isTyping } from "../../ui/dom";

/** Playing dwells on a step for long enough to read a little of its sentence. */
const dwellMilliseconds = 2500;

/** The controls of the Steps view: first, back, play, next, last, a slider and keys. */
export class StepControls {
  readonly element: HTMLElement;
  readonly #goTo: (step: number) => void;
  readonly #slider = element("input", { type: "range", min: 0, "aria-label": "Step" });
  readonly #position = element("span", { class: "trace-position", "aria-hidden": "true" });
  readonly #play = button("Play", () => this.#toggle(), { icon: "play", look: "primary" });
  readonly #backward: HTMLElement[];
  readonly #forward: HTMLElement[];
  #step = 0;
  #last = 0;
  #playing = false;
  #timer: number | undefined;

  /** goTo is asked for a step, and is expected to lead to a call of show. */
  constructor(goTo: (step: number) => void) {
    this.#goTo = goTo;
    const control = (name: string, icon: string, target: () => number) =>
      button(name, () => this.#seek(target()), { icon, iconOnly: true, look: "quiet" });
    this.#backward = [control("First step", "first", () => 0), control("Back", "back", () => this.#step - 1)];
    this.#forward = [control("Next", "next", () => this.#step + 1), control("Last step", "last", () => this.#last)];
    this.#slider.addEventListener("input", () => this.#seek(this.#slider.valueAsNumber));
    this.element = element(
      "div",
      { class: "trace-controls", role: "group", "aria-label": "Steps" },
      ...this.#backward,
      this.#play,
      ...this.#forward,
      this.#slider,
      this.#position,
    );
    document.addEventListener("keydown", (event) => this.#press(event));
  }

  /** While playing, the next step follows some time after this one is drawn, so that no picture is skipped. */
  show(step: number, last: number, title: string, drawn: Promise<void>): void {
    this.#step = step;
    this.#last = last;
    this.#slider.max = `${last}`;
    this.#slider.value = `${step}`;
    this.#position.textContent = `${step + 1} of ${last + 1}`;
    this.#slider.ariaValueText = `${this.#position.textContent}: ${title}`;
    for (const control of this.#backward) control.ariaDisabled = String(step === 0);
    for (const control of this.#forward) control.ariaDisabled = String(step === last);
    if (step === last) this.pause();
    clearTimeout(this.#timer);
    void drawn.then(() => {
      if (!this.#playing || step !== this.#step) return;
      clearTimeout(this.#timer);
      this.#timer = window.setTimeout(() => this.#goTo(step + 1), dwellMilliseconds);
    });
  }

  /** Goes one step on or back, and reports whether there was one. */
  step(by: number): boolean {
    const target = this.#step + by;
    this.#seek(target);
    return target >= 0 && target <= this.#last;
  }

  pause(): void {
    clearTimeout(this.#timer);
    this.#setPlaying(false);
  }

  #toggle(): void {
    if (this.#playing) {
      this.pause();
    } else {
      this.#setPlaying(true);
      this.#goTo(this.#step === this.#last ? 0 : this.#step + 1);
    }
  }

  #setPlaying(playing: boolean): void {
    if (playing !== this.#playing) fill(this.#play, icon(playing ? "pause" : "play"), playing ? "Pause" : "Play");
    this.#playing = playing;
  }

  #seek(step: number): void {
    this.pause();
    this.#goTo(Math.min(Math.max(step, 0), this.#last));
  }

  #press(event: KeyboardEvent): void {
    const target = { ArrowLeft: this.#step - 1, ArrowRight: this.#step + 1, Home: 0, End: this.#last }[event.key];
    const modified = event.ctrlKey || event.metaKey || event.altKey || event.shiftKey;
    const taken = event.defaultPrevented || isTyping(event) || document.querySelector("dialog[open]");
    if (target === undefined || modified || taken || !this.element.offsetParent) return;
    event.preventDefault();
    this.#seek(target);
  }
}
