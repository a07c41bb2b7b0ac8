import type { CollectionReturnValue, Core } from "cytoscape";
import { wheelZooms } from "../picture/viewport";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import type { Box } from "./graph";
import type { Scene } from "./scene";
import { nodeSize } from "./style";

const zoomStep = 1.4;
/** Fitting enlarges a small network only this far. */
const maxFitZoom = 1.7;
/** PaneLayout for the floating tools, and for the names beneath a route's markers, in screen pixels. */
const inset = { top: 64, bottom: 56, side: 24, markerSide: 100 };

/** Pan and zoom. The camera follows the network until the user takes over, and again after Fit. */
export class Camera {
  readonly #cy: Core;
  readonly #everything: () => Point[];
  /** What to keep in view when the pane changes size, unless the user has moved the camera. */
  #framed: (() => Point[]) | undefined;

  constructor(scene: Scene) {
    const { cy } = scene;
    this.#cy = cy;
    this.#everything = () => scene.graph.nodes;
    byId("zoom-in").addEventListener("click", () => this.zoom(1));
    byId("zoom-out").addEventListener("click", () => this.zoom(-1));
    byId("zoom-fit").addEventListener("click", () => this.fit());
    cy.on("dragpan scrollzoom pinchzoom drag", () => this.release());

    const frame = byId("canvas-frame");
    frame.addEventListener("wheel", (event) => wheelZooms(event) || event.stopPropagation(), { capture: true });
    // Cytoscape remembers where its pane is, and misses a move that is neither a scroll nor a resize.
    frame.addEventListener("pointerenter", () => this.#measure());
    new ResizeObserver(() => this.#measure()).observe(frame);
  }

  get following(): boolean {
    return this.#framed !== undefined;
  }

  release(): void {
    this.#framed = undefined;
  }

  /** Shows all of the places. */
  fit(places = this.#everything): void {
    this.#framed = places;
    const cy = this.#cy;
    if (cy.width() === 0) return;
    const box = boxAround(places(), 1.25 * nodeSize);
    const side = places === this.#everything ? inset.side : Math.min(inset.markerSide, cy.width() / 7);
    const room = { x: cy.width() - 2 * side, y: cy.height() - inset.top - inset.bottom };
    const zoom = Math.max(cy.minZoom(), Math.min(maxFitZoom, room.x / (box.x2 - box.x1), room.y / (box.y2 - box.y1)));
    const x = cy.width() / 2 - (zoom * (box.x1 + box.x2)) / 2;
    const y = inset.top + room.y / 2 - (zoom * (box.y1 + box.y2)) / 2;
    cy.viewport({ zoom, pan: { x, y } });
  }

  zoom(direction: 1 | -1): void {
    const cy = this.#cy;
    this.release();
    cy.zoom({ level: cy.zoom() * zoomStep ** direction, renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 } });
  }

  pan(by: Point): void {
    this.release();
    this.#cy.panBy(by);
  }

  /** Whether nodes at all of these places are in view. */
  sees(places: Point[]): boolean {
    const [view, box] = [this.#cy.extent(), boxAround(places, nodeSize / 2)];
    return box.x1 >= view.x1 && box.x2 <= view.x2 && box.y1 >= view.y1 && box.y2 <= view.y2;
  }

  /** Pans just far enough to bring the elements into view, clear of the floating tools. */
  reveal(elements: CollectionReturnValue): void {
    const places = placesOf(elements);
    if (this.sees(places)) return;
    const zoom = this.#cy.zoom();
    const [view, box] = [this.#cy.extent(), boxAround(places, nodeSize + inset.top / zoom)];
    const gap = (before: number, after: number) => zoom * (Math.max(0, before) - Math.max(0, after));
    this.pan({ x: gap(view.x1 - box.x1, box.x2 - view.x2), y: gap(view.y1 - box.y1, box.y2 - view.y2) });
  }

  #measure(): void {
    const cy = this.#cy;
    const before = [cy.width(), cy.height()].join();
    cy.resize();
    if (this.#framed && before !== [cy.width(), cy.height()].join()) this.fit(this.#framed);
  }
}

/** Where the nodes are, and the ends of the edges. */
export function placesOf(elements: CollectionReturnValue): Point[] {
  const nodes = elements.nodes().union(elements.edges().connectedNodes()).nodes();
  return nodes.map((node) => ({ ...node.position() }));
}

function boxAround(places: Point[], margin: number): Box {
  const box = { x1: Infinity, y1: Infinity, x2: -Infinity, y2: -Infinity };
  for (const { x, y } of places.length > 0 ? places : [{ x: 0, y: 0 }]) {
    box.x1 = Math.min(box.x1, x - margin);
    box.y1 = Math.min(box.y1, y - margin);
    box.x2 = Math.max(box.x2, x + margin);
    box.y2 = Math.max(box.y2, y + margin);
  }
  return box;
}
