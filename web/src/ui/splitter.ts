import { element } from "./dom";

/** In pixels. A side that is left out has the size that the styles give it. */
export interface PaneSize {
  width?: number;
  height?: number;
}

/** For each edge that a pane can be pulled by: the side that changes, and the sign of a move that enlarges it. */
const edges = {
  left: { side: "width", axis: "x", outwards: -1, keys: ["ArrowRight", "ArrowLeft"] },
  right: { side: "width", axis: "x", outwards: 1, keys: ["ArrowLeft", "ArrowRight"] },
  top: { side: "height", axis: "y", outwards: -1, keys: ["ArrowDown", "ArrowUp"] },
} as const;

const keyStep = 32;
/** A drag that ends this far short of the pane's least size folds it. */
const foldDistance = 80;

interface Listeners {
  resized(size: PaneSize): void;
  fold(): void;
}

/** The handle on a pane's edge. It follows the WAI-ARIA window splitter: arrows, Home and End resize, and Enter folds. */
export class Splitter {
  readonly #pane: HTMLElement;
  readonly #handle: HTMLElement;
  readonly #listeners: Listeners;
  #edge: (typeof edges)[keyof typeof edges] = edges.left;

  constructor(pane: HTMLElement, label: string, listeners: Listeners) {
    this.#pane = pane;
    this.#listeners = listeners;
    const name = `Resize ${label}`;
    this.#handle = element("div", {
      class: "splitter",
      role: "separator",
      tabindex: 0,
      title: name,
      "aria-label": name,
      "aria-controls": pane.id,
      hidden: true,
    });
    pane.after(this.#handle);
    this.#handle.addEventListener("pointerdown", (event) => this.#drag(event));
    this.#handle.addEventListener("keydown", (event) => this.#press(event));
    this.#handle.addEventListener("dblclick", () => this.#settle(undefined));
    new ResizeObserver(() => this.#follow()).observe(pane);
  }

  resize(size: PaneSize): void {
    for (const side of ["width", "height"] as const) this.#set(side, size[side]);
  }

  get #length(): number {
    return this.#pane.getBoundingClientRect()[this.#edge.side];
  }

  #set(side: keyof PaneSize, length: number | undefined): void {
    this.#pane.style.setProperty(`--pane-${side}`, Number.isFinite(length) ? `${Math.max(length ?? 0, 0)}px` : null);
  }

  /** Asks for a length, and reports the one that the styles allow. */
  #settle(length: number | undefined): void {
    const { side } = this.#edge;
    this.#set(side, length);
    const allowed = length === undefined ? undefined : Math.round(this.#length);
    this.#set(side, allowed);
    this.#listeners.resized({ [side]: allowed });
  }

  /** The styles choose the edge, since it depends on the window. */
  #follow(): void {
    const style = getComputedStyle(this.#pane);
    const name = style.getPropertyValue("--pane-edge").trim();
    const handle = this.#handle;
    handle.hidden = !(name in edges) || this.#pane.offsetWidth === 0;
    if (handle.hidden) return;
    this.#edge = edges[name as keyof typeof edges];
    const upright = this.#edge.side === "width";
    handle.dataset.edge = name;
    handle.style.gridArea = style.gridRowStart;
    handle.ariaOrientation = upright ? "vertical" : "horizontal";
    handle.ariaValueNow = String(Math.round((100 * this.#length) / (upright ? innerWidth : innerHeight)));
  }

  #drag(start: PointerEvent): void {
    if (start.button !== 0) return;
    const { side, axis, outwards } = this.#edge;
    const handle = this.#handle;
    const before = this.#length;
    let wanted = before;
    const dragging = new AbortController();
    const move = (event: PointerEvent) => {
      wanted = before + outwards * (event[axis] - start[axis]);
      this.#set(side, wanted);
    };
    const end = () => {
      dragging.abort();
      if (wanted < this.#length - foldDistance && wanted < before) {
        this.#set(side, before);
        this.#listeners.fold();
      } else if (wanted !== before) this.#settle(wanted);
    };
    handle.setPointerCapture(start.pointerId);
    handle.addEventListener("pointermove", move, { signal: dragging.signal });
    handle.addEventListener("lostpointercapture", end, { signal: dragging.signal });
  }

  #press(event: KeyboardEvent): void {
    const [smaller, larger] = this.#edge.keys;
    const lengths = { [smaller]: this.#length - keyStep, [larger]: this.#length + keyStep, Home: 0, End: 10_000 };
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key === "Enter") this.#listeners.fold();
    else if (event.key in lengths) this.#settle(lengths[event.key]);
    else return;
    event.preventDefault();
  }
}
