import { markNames } from "../canvas/describe";
import { button, element, fill, icon } from "../ui/dom";
import { type Clock, frames } from "./clock";
import type { Lane } from "./painter";
import { delivered, frameOf, sentenceAt } from "./timeline";

const stepKeys: Record<string, 1 | -1> = { ArrowRight: 1, ArrowUp: 1, ArrowLeft: -1, ArrowDown: -1 };

/** The buttons and the slider of a schedule that is being played, and a bar for what each route has delivered. */
export class Controls {
  readonly root: HTMLElement;
  /** Whether to play the widest route too. */
  readonly compare = element("input", { type: "checkbox", checked: true });
  readonly #clock: Clock;
  readonly #toggle: HTMLButtonElement;
  readonly #slider = element("input", { type: "range", min: 0, max: frames, step: "any", "aria-label": "Time" });
  readonly #frame = element("span", { class: "playback-frame" });
  readonly #choice = element("label", { class: "playback-compare" }, this.compare, "Widest too");
  readonly #race = element("div", { class: "playback-race" });
  readonly #status = element("p", { class: "visually-hidden", role: "status" });
  #rows: { lane: Lane; bar: HTMLElement; words: HTMLElement }[] = [];

  constructor(clock: Clock, close: () => void) {
    this.#clock = clock;
    const control = (label: string, name: string, action: () => void) =>
      button(label, action, { icon: name, iconOnly: true, look: "quiet" });
    this.#toggle = control("Play", "play", () => (clock.running ? clock.pause() : clock.play()));
    const buttons = element(
      "div",
      { class: "playback-buttons" },
      this.#toggle,
      control("Next slot", "last", () => (clock.time < frames ? clock.step(1) : clock.seek(0))),
      this.#slider,
      this.#frame,
      this.#choice,
      control("Close the playback", "close", close),
    );
    const attributes = {
      id: "playback",
      class: "playback",
      role: "group",
      "aria-label": "Schedule playback",
      hidden: true,
    };
    this.root = element("div", attributes, buttons, this.#race, this.#status);

    this.#slider.addEventListener("input", () => clock.seek(this.#slider.valueAsNumber));
    this.#slider.addEventListener("keydown", (event) => {
      const direction = stepKeys[event.key];
      if (direction) clock.step(direction);
      else if (event.key === " ") this.#toggle.click();
      else return;
      event.preventDefault();
    });
    this.root.addEventListener("keydown", (event) => {
      if (event.key !== "Escape") return;
      // It closes this alone, and not a presentation as well.
      event.preventDefault();
      event.stopPropagation();
      close();
    });
    clock.changed.on(() => this.#showTime());
  }

  focus(): void {
    this.#toggle.focus({ preventScroll: true });
  }

  /** comparable says that the widest route is another than the best. */
  show(lanes: Lane[], comparable: boolean): void {
    this.#choice.hidden = !comparable;
    this.#rows = lanes.map((lane) => ({
      lane,
      bar: element("span"),
      words: element("span", { class: "playback-words" }),
    }));
    const cells = this.#rows.map(({ lane: { role, route }, bar, words }) =>
      element(
        "div",
        { class: `playback-lane playback-${role}` },
        element("span", { class: "playback-name" }, `${markNames[role]} `, element("b", {}, route.capacity)),
        element("span", { class: "playback-bar", title: "What has reached the destination" }, bar),
        words,
      ),
    );
    fill(this.#race, ...cells);
    this.#showTime();
  }

  #showTime(): void {
    const { time, running } = this.#clock;
    const { before, phase } = frameOf(time);
    const label = running ? "Pause" : time < frames ? "Play" : "Play again";
    if (this.#toggle.title !== label) {
      this.#toggle.title = label;
      this.#toggle.setAttribute("aria-label", label);
      fill(this.#toggle, icon(running ? "pause" : "play"));
    }
    this.#slider.value = String(time);
    setText(this.#frame, `Frame ${before + 1} of ${frames}`);
    const sentences = this.#rows.map(({ lane: { role, schedule }, bar, words }) => {
      const sentence =
        time === 0 ? "nothing delivered yet" : time < frames ? sentenceAt(schedule, phase) : schedule.outcome;
      bar.style.scale = `${Math.min(1, delivered(schedule, time) / frames)} 1`;
      words.classList.toggle("outcome", time === frames);
      setText(words, sentence);
      return `${markNames[role]}: ${sentence}.`;
    });
    // A screen reader could not keep up while it runs.
    if (running) return;
    const summary = `${this.#frame.textContent}. ${sentences.join(" ")}`;
    this.#slider.setAttribute("aria-valuetext", summary);
    if (document.activeElement !== this.#slider) setText(this.#status, summary);
  }
}

function setText(target: HTMLElement, text: string): void {
  if (target.textContent !== text) target.textContent = text;
}
