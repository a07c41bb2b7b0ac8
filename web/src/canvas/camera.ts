import type { BoundingBox12, CollectionReturnValue, Core } from "cytoscape";
import { byId } from "../core/dom";
import { wheelZooms } from "../core/viewport";
import type { Point } from "../playground/model";
import { nodeSize } from "./style";

const zoomStep = 1.4;
/** Fitting enlarges a small network only this far. */
const maxFitZoom = 1.7;
/** Room for the floating tools, in screen pixels. */
const inset = { top: 64, bottom: 56, side: 24 };

/** Pan and zoom. The camera follows the network until the user takes over, and again after Fit. */
export class Camera {
  readonly #cy: Core;
  /** What to keep in view when the pane changes size, unless the user has moved the camera. */
  #framed: (() => CollectionReturnValue) | undefined;

  constructor(cy: Core) {
    this.#cy = cy;
    byId("zoom-in").addEventListener("click", () => this.zoom(1));
    byId("zoom-out").addEventListener("click", () => this.zoom(-1));
    byId("zoom-fit").addEventListener("click", () => this.fit());
    cy.on("dragpan scrollzoom pinchzoom grab", () => this.release());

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

  fit(elements = () => this.#cy.elements(".station, .link")): void {
    this.#framed = elements;
    const cy = this.#cy;
    if (cy.width() === 0) return;
    const box = extentOf(elements());
    const room = { x: cy.width() - 2 * inset.side, y: cy.height() - inset.top - inset.bottom };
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

  /** Whether all of the elements are in view. */
  sees(elements: CollectionReturnValue): boolean {
    const [view, box] = [this.#cy.extent(), extentOf(elements, nodeSize / 2)];
    return box.x1 >= view.x1 && box.x2 <= view.x2 && box.y1 >= view.y1 && box.y2 <= view.y2;
  }

  /** Pans to the elements if they are out of view. */
  reveal(elements: CollectionReturnValue): void {
    if (this.sees(elements)) return;
    this.release();
    this.#cy.center(elements);
  }

  #measure(): void {
    const cy = this.#cy;
    const before = [cy.width(), cy.height()].join();
    cy.resize();
    if (this.#framed && before !== [cy.width(), cy.height()].join()) this.fit(this.#framed);
  }
}

/** The box around the nodes. Cytoscape's own would measure every label, which takes long on a map. */
function extentOf(elements: CollectionReturnValue, margin = 1.25 * nodeSize): BoundingBox12 {
  const box = { x1: Infinity, y1: Infinity, x2: -Infinity, y2: -Infinity };
  const nodes = elements.nodes().union(elements.edges().connectedNodes()).nodes();
  for (const { x, y } of nodes.empty() ? [{ x: 0, y: 0 }] : nodes.map((node) => node.position())) {
    box.x1 = Math.min(box.x1, x - margin);
    box.y1 = Math.min(box.y1, y - margin);
    box.x2 = Math.max(box.x2, x + margin);
    box.y2 = Math.max(box.y2, y + margin);
  }
  return box;
}
