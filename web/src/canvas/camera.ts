import type { CollectionReturnValue } from "cytoscape";
import type { DrawnNode, Point } from "../types.gen";
import { byId } from "../ui/dom";
import { paneOf, viewportFor } from "./fitting";
import { boxAround, clearRoom } from "./framing";
import type { Scene } from "./scene";
import { nodeSize, Sizes } from "./sizes";

const zoomStep = 1.4;
/** How far inside the view a revealed node comes to rest, in screen pixels. */
const revealPixels = 32;

/** Some nodes by name, or all. Unless it is forced, a part is shown only where the whole could not be read. */
type Subject = { part?: string[]; forced?: boolean };

/** Pan and zoom. The camera follows the network until the user takes over, and again after Fit. */
export class Camera {
  readonly #scene: Scene;
  /** What to keep in view when the pane changes size, unless the user has moved the camera. */
  #subject: Subject | undefined;
  #paneSize = { x: 0, y: 0 };

  constructor(scene: Scene) {
    this.#scene = scene;
    byId("zoom-in").addEventListener("click", () => this.zoom(1));
    byId("zoom-out").addEventListener("click", () => this.zoom(-1));
    byId("zoom-fit").addEventListener("click", () => this.fit());
    scene.cy.on("dragpan scrollzoom pinchzoom drag", () => this.release());

    const frame = byId("canvas-frame");
    // Cytoscape remembers where its pane is, and misses a move that is neither a scroll nor a resize.
    frame.addEventListener("pointerenter", () => scene.cy.resize());
    new ResizeObserver(() => this.#followPane()).observe(frame);
  }

  get following(): boolean {
    return this.#subject !== undefined;
  }

  release(): void {
    this.#subject = undefined;
  }

  /** Shows the whole network. */
  fit(): void {
    this.#show({});
  }

  /** Shows the whole network if it can be read, and otherwise these nodes. */
  open(part: string[]): void {
    this.#show({ part });
  }

  /** Shows again what was last shown, unless the user has moved the camera since. */
  refit(): void {
    if (this.#subject) this.#show(this.#subject);
  }

  zoom(direction: 1 | -1): void {
    const { cy } = this.#scene;
    this.release();
    cy.zoom({ level: cy.zoom() * zoomStep ** direction, renderedPosition: { x: cy.width() / 2, y: cy.height() / 2 } });
  }

  pan(by: Point): void {
    this.release();
    this.#scene.cy.panBy(by);
  }

  /** Whether nodes at all of these places are in view. */
  sees(places: Point[]): boolean {
    const [view, box] = [this.#scene.cy.extent(), boxAround(places, nodeSize / 2)];
    return box.x1 >= view.x1 && box.x2 <= view.x2 && box.y1 >= view.y1 && box.y2 <= view.y2;
  }

  /** Pans just far enough to bring the elements into view, clear of the floating tools. */
  reveal(elements: CollectionReturnValue): void {
    const nodes = elements.nodes().union(elements.edges().connectedNodes()).nodes();
    this.#panTo(nodes.map((node) => node.position()));
  }

  /** Brings nodes into view, and zooms out only if it has to. */
  revealAll(names: string[]): void {
    if (byId("canvas-frame").clientHeight !== this.#paneSize.y) this.#followPane();
    const places = this.#nodes(names);
    const [box, { w, h }] = [boxAround(places, nodeSize), this.#scene.cy.extent()];
    if (box.x2 - box.x1 < 0.8 * w && box.y2 - box.y1 < 0.7 * h) this.#panTo(places);
    else if (!this.sees(places)) this.#show({ part: names, forced: true });
  }

  /** Refits after the pane has changed its size, or else keeps the middle where it is if the width has changed. */
  #followPane(): void {
    const [{ cy }, frame] = [this.#scene, byId("canvas-frame")];
    const [before, now] = [this.#paneSize, { x: frame.clientWidth, y: frame.clientHeight }];
    if (now.x === 0) return;
    this.#paneSize = now;
    cy.resize();
    if (this.#subject) this.refit();
    else if (before.x > 0 && before.x !== now.x) cy.panBy({ x: (now.x - before.x) / 2, y: (now.y - before.y) / 2 });
  }

  #panTo(places: Point[]): void {
    if (places.length === 0 || this.sees(places)) return;
    const { cy } = this.#scene;
    const [zoom, pan] = [cy.zoom(), cy.pan()];
    const box = boxAround(
      places.map(({ x, y }) => ({ x: x * zoom + pan.x, y: y * zoom + pan.y })),
      nodeSize * zoom + revealPixels,
    );
    const room = clearRoom(...paneOf(cy), box, 1);
    const gap = (before: number, after: number) => Math.max(0, before) - Math.max(0, after);
    this.pan({ x: gap(room.x1 - box.x1, box.x2 - room.x2), y: gap(room.y1 - box.y1, box.y2 - room.y2) });
  }

  #show(subject: Subject): void {
    this.#subject = subject;
    const scene = this.#scene;
    if (scene.cy.width() === 0) return;
    const part = this.#nodes(subject.part ?? []);
    const whole = part.length > 1 && (subject.forced || scene.graph.isMap) ? undefined : viewportFor(scene);
    const readable = whole && !new Sizes(whole.zoom, scene.leastPixels, scene.graph).far;
    scene.cy.viewport(whole && (readable || part.length < 2) ? whole : viewportFor(scene, part));
    scene.settle({ marksFirst: part.length > 1 });
  }

  #nodes(names: string[]): DrawnNode[] {
    const { graph } = this.#scene;
    return names.flatMap((name) => graph.nodes[graph.indexOf(name) ?? -1] ?? []);
  }
}
