import type { Point } from "../types.gen";
import { button, element, fill } from "../ui/dom";
import { shortcutKey } from "../ui/keys";
import { page } from "../ui/page";
import { wheelReader } from "../ui/wheel";
import { followDrags } from "./drag";
import * as framing from "./framing";
import { boundsIn, smallestLabel } from "./svg";

const keyPan = 60;
const zoomStep = 1.5;
/** Zooming ends at half of the whole picture, and at labels this many times as large as they must be. */
const [minShrink, maxGrowth] = [0.5, 6];

/** Whether a wheel event is for a picture. Where the page itself scrolls, a plain wheel must be left to do that. */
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

/**
 * A window onto an SVG, with pan and zoom by mouse, touch, trackpad, keys and buttons. It opens on the whole picture if
 * its labels can be read so, and else on the part that matters. The style sheet sets the room, as the content's padding,
 * and the least size of a label, as --least-label.
 */
export class Viewport {
  readonly content = element("div", { class: "picture-content" });
  readonly window: HTMLElement;
  /** Selectors for the part that matters, from the most that is worth showing to the least that must be. */
  parts: string[] = [];
  readonly #host: HTMLElement;
  #shown: { svg: SVGSVGElement; size: framing.Size; label: number } | undefined;
  #mode: "readable" | "whole" | "moved" = "readable";
  /** Undefined until a picture has been placed. */
  #at: framing.Framing | undefined;
  #room: framing.Rectangle = { x: 0, y: 0, width: 0, height: 0 };
  #size: framing.Size = { width: 0, height: 0 };
  #leastLabel = 0;

  constructor(host: HTMLElement, label: string) {
    this.#host = host;
    host.toggleAttribute("data-blank", true);
    this.window = element("div", { class: "picture-window", tabindex: 0, role: "img", "aria-label": label });
    this.window.append(this.content);
    const control = (name: string, icon: string, action: () => unknown) =>
      button(name, action, { icon, iconOnly: true, look: "quiet" });
    const controls = element(
      "div",
      { class: "floating zoom", role: "group", "aria-label": `Viewport: ${label}` },
      control("Zoom in", "plus", () => this.#zoom(zoomStep)),
      control("Zoom out", "minus", () => this.#zoom(1 / zoomStep)),
      control("Fit to the window", "fit", () => this.#toggleWhole()),
    );
    host.append(element("div", { class: "picture-frame" }, this.window, controls));

    followDrags(this.window, (by, spread, from) => {
      this.#zoom(spread, from);
      this.#pan(by);
    });
    const readWheel = wheelReader();
    const wheel = (event: WheelEvent) => {
      if (!wheelZooms(event)) return;
      event.preventDefault();
      const gesture = readWheel(event);
      if ("pan" in gesture) this.#pan(gesture.pan);
      else this.#zoom(gesture.zoom, event);
    };
    this.window.addEventListener("wheel", wheel, { passive: false });
    this.window.addEventListener("keydown", (event) => this.#press(event));
    this.content.addEventListener("focusin", ({ target }) => {
      if (target instanceof Element && target.matches(":focus-visible")) this.reveal([target]);
    });
    new ResizeObserver(() => this.#resize()).observe(this.content);
  }

  /** Puts a picture in the place of the last one. One of the same size moves only to keep its part in view. */
  show(svg: SVGSVGElement | undefined): void {
    const before = this.#shown?.size;
    if (svg) {
      const { width, height } = svg.viewBox.baseVal;
      this.#shown = { svg, size: { width, height }, label: smallestLabel(svg) };
    } else this.#shown = undefined;
    if (this.#room.width <= 0) this.#measure();
    if (svg?.parentNode !== this.content) fill(this.content, svg);
    this.#host.toggleAttribute("data-blank", !svg);
    this.#place(before?.width === this.#shown?.size.width && before?.height === this.#shown?.size.height);
  }

  /** Forgets the user's pan and zoom. */
  reset(): void {
    this.#mode = "readable";
    this.#place(false);
  }

  /** Pans just far enough to show some elements of the picture. */
  reveal(elements: Iterable<Element>): void {
    if (!this.#shown || !this.#at || !this.window.dataset.cut) return;
    const part = boundsIn(this.#shown.svg, elements);
    if (part) this.#apply(framing.revealing(this.#at, part, this.#room));
  }

  get #readableScale(): number {
    return this.#leastLabel / (this.#shown?.label ?? 1);
  }

  #measure(): void {
    const style = getComputedStyle(this.content);
    const pixels = (property: string) => Number.parseFloat(style.getPropertyValue(property)) || 0;
    const { clientWidth: width, clientHeight: height } = this.content;
    const [x, y] = [pixels("padding-left"), pixels("padding-top")];
    this.#size = { width, height };
    this.#room = { x, y, width: width - x - pixels("padding-right"), height: height - y - pixels("padding-bottom") };
    // Browsers round a picture's size, which must not take a label below the least.
    this.#leastLabel = pixels("--least-label") + 0.02;
  }

  #resize(): void {
    if (this.content.clientWidth === 0) return;
    const before = framing.middleOf(this.#room);
    this.#measure();
    const after = framing.middleOf(this.#room);
    if (this.#mode === "moved") this.#pan({ x: after.x - before.x, y: after.y - before.y });
    else this.#place(false);
  }

  /** With stay, the picture moves as little as it can. */
  #place(stay: boolean): void {
    const room = this.#room;
    if (!this.#shown || room.width <= 0 || room.height <= 0) {
      delete this.window.dataset.cut;
      return;
    }
    const { svg, size } = this.#shown;
    const all = framing.whole(size, room);
    if (this.#mode === "moved" && this.#at) this.#apply(framing.inSight(this.#at, size, room));
    else if (this.#mode === "whole" || all.scale >= this.#readableScale) this.#apply(all);
    else this.#apply(this.#onPart(svg, size, stay ? this.#at : undefined));
  }

  #onPart(svg: SVGSVGElement, size: framing.Size, from: framing.Framing | undefined): framing.Framing {
    const [room, scale] = [this.#room, this.#readableScale];
    // Measuring lays the picture out, so it first gets the scale that it will keep.
    this.#apply({ x: 0, y: 0, scale });
    const bounds = (selector: string) => boundsIn(svg, svg.querySelectorAll(selector)) ?? [];
    // If the graph fits without its margins, all of it matters, and then as much of the legend below it as there is room for.
    const graph = [bounds(".graph")].flat();
    const parts = [...graph.map((all) => framing.withWhatIsBelow(all, scale, room)), ...this.parts.flatMap(bounds)];
    const extent = graph[0] ? framing.withoutMargins(size, graph[0]) : size;
    if (from?.scale !== scale) return framing.onPart(extent, room, scale, parts);
    const part = framing.choosePart(parts, scale, room);
    return part ? framing.filling(framing.revealing(from, part, room), extent, room) : from;
  }

  #apply(at: framing.Framing): void {
    if (!this.#shown) return;
    const { svg, size } = this.#shown;
    this.#at = at;
    // Unlike a transform, these keep the text sharp and getScreenCTM true in every browser.
    const box = { left: at.x, top: at.y, width: size.width * at.scale, height: size.height * at.scale };
    for (const [property, pixels] of Object.entries(box)) svg.style.setProperty(property, `${pixels}px`);
    this.window.dataset.cut = framing.cutSides(at, size, this.#size).join(" ");
  }

  /** Fit shows all of the picture. Pressed again, it goes back to labels that can be read. */
  #toggleWhole(): void {
    this.#mode = this.#mode === "whole" ? "readable" : "whole";
    this.#place(false);
  }

  #pan(by: Point): void {
    if (!this.#at || !this.#shown) return;
    this.#mode = "moved";
    const { x, y, scale } = this.#at;
    this.#apply(framing.inSight({ x: x + by.x, y: y + by.y, scale }, this.#shown.size, this.#room));
  }

  /** Zooms around a point on the screen, or else around the window's middle. */
  #zoom(factor: number, onScreen?: Point): void {
    if (!this.#at || !this.#shown || factor === 1) return;
    this.#mode = "moved";
    const all = framing.whole(this.#shown.size, this.#room).scale;
    const most = Math.max(2 * all, maxGrowth * this.#readableScale);
    const scale = framing.between(this.#at.scale * factor, minShrink * all, most);
    const corner = this.window.getBoundingClientRect();
    const around = onScreen ? { x: onScreen.x - corner.x, y: onScreen.y - corner.y } : framing.middleOf(this.#room);
    this.#apply(framing.inSight(framing.zoomed(this.#at, scale, around), this.#shown.size, this.#room));
  }

  #press(event: KeyboardEvent): void {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const [arrow, key] = [arrowOf(event), shortcutKey(event)];
    // Where the picture is not cut it has nowhere to pan, so those arrow keys are left to the page.
    if (arrow && (arrow.x ? /left|right/ : /top|bottom/).test(this.window.dataset.cut ?? "")) {
      this.#pan({ x: -arrow.x * keyPan, y: -arrow.y * keyPan });
    } else if (key === "+" || key === "=") this.#zoom(zoomStep);
    else if (key === "-") this.#zoom(1 / zoomStep);
    else if (key === "f" || key === "0") this.#toggleWhole();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }
}
