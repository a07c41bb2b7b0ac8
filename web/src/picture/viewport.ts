import Panzoom, { type PanzoomObject } from "@panzoom/panzoom";
import { button, element } from "../ui/dom";
import { page } from "../ui/page";

const keyPan = 60;

/** Whether a wheel event should zoom. Where the page itself scrolls, a plain wheel must be left to do that. */
export function wheelZooms(event: WheelEvent): boolean {
  return event.ctrlKey || event.metaKey || (!page.embed && document.documentElement.scrollHeight <= innerHeight);
}

/** The direction of an arrow key. */
export function arrowOf(event: KeyboardEvent): { x: number; y: number } | undefined {
  return {
    ArrowLeft: { x: -1, y: 0 },
    ArrowRight: { x: 1, y: 0 },
    ArrowUp: { x: 0, y: -1 },
    ArrowDown: { x: 0, y: 1 },
  }[event.key];
}

/** A window onto some content, with pan and zoom by mouse, touch, keys and buttons. */
export class Viewport {
  readonly content = element("div", { class: "picture-content" });
  readonly window: HTMLElement;
  readonly #panzoom: PanzoomObject;

  constructor(host: HTMLElement, label: string) {
    this.window = element("div", { class: "picture-window", tabindex: 0, role: "img", "aria-label": label });
    this.window.append(this.content);
    const control = (name: string, icon: string, action: () => unknown) =>
      button(name, action, { icon, iconOnly: true, look: "quiet" });
    const controls = element(
      "div",
      { class: "floating zoom", role: "group", "aria-label": `Viewport: ${label}` },
      control("Zoom in", "plus", () => this.#panzoom.zoomIn()),
      control("Zoom out", "minus", () => this.#panzoom.zoomOut()),
      control("Fit to the window", "fit", () => this.fit()),
    );
    host.append(element("div", { class: "picture-frame" }, this.window, controls));

    this.#panzoom = Panzoom(this.content, { canvas: true, minScale: 0.5, maxScale: 200, step: 0.4, cursor: "grab" });
    this.window.addEventListener("wheel", (event) => wheelZooms(event) && this.#panzoom.zoomWithWheel(event));
    this.window.addEventListener("keydown", (event) => this.#press(event));
  }

  fit(): void {
    this.#panzoom.reset({ animate: false });
  }

  #press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = arrowOf(event);
    const scale = this.#panzoom.getScale();
    // A picture that is whole in view has nowhere to pan, so its arrow keys are left to the page.
    if (arrow && scale > 1) {
      this.#panzoom.pan((-arrow.x * keyPan) / scale, (-arrow.y * keyPan) / scale, { relative: true });
    } else if (event.key === "+" || event.key === "=") this.#panzoom.zoomIn();
    else if (event.key === "-") this.#panzoom.zoomOut();
    else if (event.key === "f" || event.key === "0") this.fit();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
