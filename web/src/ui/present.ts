import { button, element, isTyping } from "./dom";
import { announce } from "./notice";
import { Signal } from "./signal";

export type Direction = 1 | -1;

/** Clickers send the page keys or the arrows. */
const directions: Record<string, Direction> = {
  PageDown: 1,
  ArrowRight: 1,
  ArrowDown: 1,
  " ": 1,
  PageUp: -1,
  ArrowLeft: -1,
  ArrowUp: -1,
};

/** The controls fade once the pointer has rested this long. */
const restMilliseconds = 2500;

/** Rows for the list of shortcuts. */
export const presentKeys: [keys: string, effect: string][] = [
  ["[→] [Page Down] [Space]", "Next"],
  ["[←] [Page Up]", "Previous"],
  ["[Esc]", "Stop presenting"],
];

/**
 * Gives a stage the whole screen, in large type. The root element has the class "presenting" meanwhile, and each page's
 * styles arrange the stage for it. Where the browser has no full screen, as on an iPhone, the stage fills the window.
 */
export class Presenter {
  /** Presenting has begun or ended. */
  readonly changed = new Signal<boolean>();
  readonly #opener: HTMLElement;
  readonly #stage: HTMLElement;
  readonly #step: (by: Direction) => void;
  #resting: number | undefined;

  constructor(opener: HTMLElement, stage: HTMLElement, step: (by: Direction) => void) {
    this.#opener = opener;
    this.#stage = stage;
    this.#step = step;
    const control = (name: string, icon: string, action: () => void) =>
      button(name, action, { icon, iconOnly: true, look: "quiet" });
    stage.append(
      element(
        "div",
        { class: "floating present-controls", role: "group", "aria-label": "Presentation" },
        control("Previous slide", "back", () => step(-1)),
        control("Next slide", "next", () => step(1)),
        control("Stop presenting", "close", () => this.#set(false)),
      ),
    );
    opener.addEventListener("click", () => this.#set(true));
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || this.#set(false));
    document.addEventListener("keydown", (event) => this.#press(event), { capture: true });
    for (const type of ["pointermove", "pointerdown"]) document.addEventListener(type, () => this.on && this.#wake());
  }

  get on(): boolean {
    return document.documentElement.classList.contains("presenting");
  }

  #set(on: boolean): void {
    if (on === this.on) return;
    const root = document.documentElement;
    root.classList.toggle("presenting", on);
    // A refusal, as in a frame that is not allowed the screen, leaves the stage filling its window.
    if (on) root.requestFullscreen?.().catch(() => {});
    else if (document.fullscreenElement) void document.exitFullscreen();
    if (on) this.#stage.tabIndex = -1;
    else this.#stage.removeAttribute("tabindex");
    (on ? this.#stage : this.#opener).focus({ preventScroll: true });
    scrollTo(0, 0);
    this.#wake();
    if (on) announce("Presenting. The arrow keys step, and Escape ends it.");
    this.changed.emit(on);
  }

  #wake(): void {
    const { classList } = document.documentElement;
    classList.remove("pointer-resting");
    clearTimeout(this.#resting);
    if (this.on) this.#resting = window.setTimeout(() => classList.add("pointer-resting"), restMilliseconds);
  }

  #press(event: KeyboardEvent): void {
    const modified = event.ctrlKey || event.metaKey || event.altKey;
    if (!this.on || modified || document.querySelector("dialog[open], :popover-open")) return;
    const direction = directions[event.key];
    const target = event.target instanceof Element ? event.target : this.#stage;
    if (event.key === "Escape" && !target.matches("input[type=text], input:not([type]), [contenteditable]")) {
      this.#set(false);
    } else if (direction && !ownsKey(target, event)) {
      this.#step(event.key === " " && event.shiftKey ? -1 : direction);
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }
}

/** The page keys always step. Space and the arrows are left to a control that has the focus and a use for them. */
function ownsKey(target: Element, event: KeyboardEvent): boolean {
  if (event.key.startsWith("Page")) return false;
  if (isTyping(event) || target.matches("[role=application]")) return true;
  return event.key === " " ? target.matches("button, summary") : target.closest("[role=toolbar], [role=tab]") !== null;
}
