import type { Tried } from "../types.gen";
import type { TriedRoute } from "./route";

/** A finger is less exact than a small node, so a press this many pixels from a node's outline still picks it. */
const reach = 16;
/** A press that moves further than this pans the picture. */
const dragPixels = 6;
const marks = ["tried-on", "tried-last", "tried-choice", "tried-slowest", "tried-again"];
const steps: Record<string, number> = { ArrowRight: 1, ArrowDown: 1, ArrowLeft: -1, ArrowUp: -1 };

/** The kinds of key under which a figure has the network's node ids and link ids: "node" stands for k-node-3. */
export interface FigureKeys {
  node: string;
  link: string;
}

/**
 * Lets the user pick a route in whichever of our SVG figures a container holds, and marks the route there.
 * Tab reaches the possible next nodes, the arrow keys choose among them, Enter or Space picks, and Backspace goes back.
 */
export class FigurePicker {
  readonly #container: HTMLElement;
  readonly #route: TriedRoute;
  readonly #keys: FigureKeys;
  #enabled = true;
  /** The nodes that can take the focus. */
  #stops: SVGElement[] = [];
  /** The stop that has the focus, or had it when its figure made way for another. */
  #focused: SVGElement | undefined;
  #marked: Tried | undefined;

  constructor(container: HTMLElement, route: TriedRoute, keys: FigureKeys = { node: "node", link: "link" }) {
    this.#container = container;
    this.#route = route;
    this.#keys = keys;
    let pressed: PointerEvent | undefined;
    let released: PointerEvent | undefined;
    container.addEventListener("pointerdown", (event) => (pressed = event), { capture: true });
    container.addEventListener("pointerup", (event) => (released = event), { capture: true });
    container.addEventListener("click", (event) => {
      // The click's own place would not do: a browser moves that of a tap onto the nearest target.
      const moved = pressed && released ? Math.hypot(released.x - pressed.x, released.y - pressed.y) : 0;
      pressed = released = undefined;
      if (this.#enabled && moved <= dragPixels) this.#pick(this.#nodeAt(event));
    });
    container.addEventListener("keydown", (event) => this.#onKey(event), { capture: true });
    container.addEventListener("focusin", ({ target }) => {
      this.#focused = this.#stops.find((stop) => stop === target);
    });
    container.addEventListener("focusout", () =>
      // Some browsers send this just before they remove an element.
      queueMicrotask(() => {
        if (this.#focused?.isConnected && this.#focused !== document.activeElement) this.#focused = undefined;
      }),
    );
    route.judged.on(() => this.mark());
    this.mark();
  }

  /** While it is off, the figure is a plain picture. */
  set enabled(enabled: boolean) {
    this.#enabled = enabled;
    this.mark();
  }

  /** Marks the route. Call it when the container has a new figure. */
  mark(): void {
    const tried = this.#enabled ? this.#route.current : undefined;
    const focused = [this.#focused, document.body].includes(document.activeElement as HTMLElement) && this.#focused;
    const label = focused && tried === this.#marked && focused.getAttribute("aria-label");
    this.#marked = tried;
    const outdated = this.#stops;
    for (const marked of this.#all(marks.map((mark) => `.${mark}`).join())) marked.classList.remove(...marks);
    this.#container.classList.toggle("tried-picking", Boolean(tried));
    // The parts of an image are hidden from screen readers.
    for (const svg of this.#all("svg.figure")) svg.setAttribute("role", tried ? "group" : "img");
    this.#stops = tried ? this.#show(tried) : [];
    const same = this.#stops.find((stop) => stop.getAttribute("aria-label") === label);
    if (focused) (same ?? this.#stops[0])?.focus({ preventScroll: true });
    if (!tried) this.#focused = undefined;
    for (const stop of outdated.filter((old) => !this.#stops.includes(old))) {
      for (const name of ["tabindex", "role", "aria-label"]) stop.removeAttribute(name);
    }
  }

  #show(tried: Tried): SVGElement[] {
    const nodeOf = (id: number) => this.#all(`g.node.k-${this.#keys.node}-${id}`)[0];
    for (const node of tried.nodes) {
      for (const edge of this.#all(`g.edge.k-${this.#keys.link}-${node.link}`)) edge.classList.add("tried-on");
      const classes = nodeOf(node.id)?.classList;
      classes?.add("tried-on");
      if (node.bottleneck) classes?.add("tried-slowest");
      if (node.again) classes?.add("tried-again");
    }
    const labels = new Map<SVGElement, string>();
    for (const next of tried.next) {
      const drawn = nodeOf(next.id);
      if (!next.again) drawn?.classList.add("tried-choice");
      const at = next.link_capacity ? `, at ${next.link_capacity}` : "";
      if (drawn && !labels.has(drawn)) labels.set(drawn, `Go to ${next.title}${at}`);
    }
    const last = tried.nodes.at(-1);
    const drawn = last && nodeOf(last.id);
    drawn?.classList.add("tried-last");
    if (drawn && tried.hops.length > 0) labels.set(drawn, `Take ${last.title} back`);

    return [...labels].map(([stop, label], i) => {
      stop.setAttribute("tabindex", i === 0 ? "0" : "-1");
      stop.setAttribute("role", "button");
      stop.setAttribute("aria-label", label);
      return stop;
    });
  }

  #onKey(event: KeyboardEvent): void {
    const at = this.#stops.indexOf(event.target as SVGElement);
    if (at < 0 || event.ctrlKey || event.metaKey || event.altKey) return;
    const step = steps[event.key];
    if (step) this.#stops.at((at + step) % this.#stops.length)?.focus();
    else if (event.key === "Enter" || event.key === " ") this.#pick(this.#stops[at]);
    else if (event.key === "Backspace") void this.#route.back();
    else return;
    event.preventDefault();
    event.stopPropagation();
  }

  #nodeAt({ target, x, y }: MouseEvent): Element | undefined {
    if (!(target instanceof Element) || target.closest("button, a, input, select")) return undefined;
    let nearest: Element | undefined = target.closest("g.node") ?? undefined;
    if (nearest) return nearest;
    let least = reach;
    for (const node of this.#all("g.node")) {
      const { left, right, top, bottom } = (node.querySelector(".shape") ?? node).getBoundingClientRect();
      const distance = Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom));
      if (distance < least) [nearest, least] = [node, distance];
    }
    return nearest;
  }

  #pick(node: Element | undefined): void {
    const prefix = `k-${this.#keys.node}-`;
    const key = node && [...node.classList].find((name) => name.startsWith(prefix));
    if (key) void this.#route.pick(Number(key.slice(prefix.length)));
  }

  #all(selector: string): SVGElement[] {
    return [...this.#container.querySelectorAll<SVGElement>(selector)];
  }
}
