import type { CollectionReturnValue } from "cytoscape";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import { trace } from "./curves";
import { boxAround, centred, clearRoom, grown, zoomToFit } from "./framing";
import { type Box, shortened } from "./graph";
import type { Scene } from "./scene";
import { fontSize, nodeSize, Sizes, textSize } from "./sizes";
import { toolbarBoxes } from "./toolbars";

const zoomStep = 1.4;
/** Fitting enlarges a small network only this far, at the usual least size of type. */
const maxFitZoom = 1.7;
/** In screen pixels: the room between a network and the pane's edges or tools, as a share of the pane and at most. */
const margin = { share: 0.04, most: 32 };

/** Some nodes by name, or all. Unless it is forced, a part is shown only where the whole could not be read. */
type Subject = { part?: string[]; forced?: boolean };

/** Pan and zoom. The camera follows the network until the user takes over, and again after Fit. */
export class Camera {
  readonly #scene: Scene;
  /** What to keep in view when the pane changes size, unless the user has moved the camera. */
  #subject: Subject | undefined;

  constructor(scene: Scene) {
    this.#scene = scene;
    byId("zoom-in").addEventListener("click", () => this.zoom(1));
    byId("zoom-out").addEventListener("click", () => this.zoom(-1));
    byId("zoom-fit").addEventListener("click", () => this.fit());
    scene.cy.on("dragpan scrollzoom pinchzoom drag", () => this.release());

    const frame = byId("canvas-frame");
    let size = { x: 0, y: 0 };
    // Cytoscape remembers where its pane is, and misses a move that is neither a scroll nor a resize.
    frame.addEventListener("pointerenter", () => scene.cy.resize());
    new ResizeObserver(() => {
      const [before, now] = [size, { x: frame.clientWidth, y: frame.clientHeight }];
      if (now.x === 0) return;
      size = now;
      scene.cy.resize();
      if (this.#subject) this.refit();
      else if (before.x > 0 && before.x !== now.x)
        scene.cy.panBy({ x: (now.x - before.x) / 2, y: (now.y - before.y) / 2 });
    }).observe(frame);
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
    const places = this.#nodes(names);
    const [box, { w, h }] = [boxAround(places, nodeSize), this.#scene.cy.extent()];
    if (box.x2 - box.x1 < 0.8 * w && box.y2 - box.y1 < 0.7 * h) this.#panTo(places);
    else if (!this.sees(places)) this.#show({ part: names, forced: true });
  }

  #panTo(places: Point[]): void {
    if (places.length === 0 || this.sees(places)) return;
    const { cy } = this.#scene;
    const [zoom, pan] = [cy.zoom(), cy.pan()];
    const box = boxAround(
      places.map(({ x, y }) => ({ x: x * zoom + pan.x, y: y * zoom + pan.y })),
      nodeSize * zoom + margin.most,
    );
    const room = clearRoom(...this.#pane(), box, 1);
    const gap = (before: number, after: number) => Math.max(0, before) - Math.max(0, after);
    this.pan({ x: gap(room.x1 - box.x1, box.x2 - room.x2), y: gap(room.y1 - box.y1, box.y2 - room.y2) });
  }

  #show(subject: Subject): void {
    this.#subject = subject;
    const scene = this.#scene;
    if (scene.cy.width() === 0) return;
    const part = this.#nodes(subject.part ?? []);
    const whole = part.length > 1 && (subject.forced || scene.graph.isMap) ? undefined : this.#viewport();
    const readable = whole && !new Sizes(whole.zoom, scene.leastPixels, scene.graph).far;
    scene.cy.viewport(whole && (readable || part.length < 2) ? whole : this.#viewport(part));
    scene.settle();
  }

  #nodes(names: string[]): Scene["graph"]["nodes"] {
    const { graph } = this.#scene;
    return names.flatMap((name) => graph.nodes[graph.indexOf(name) ?? -1] ?? []);
  }

  /** The pane and the toolbars on it, in pixels from its corner and with their margins. */
  #pane(): [pane: Box, obstacles: Box[]] {
    const [width, height] = [this.#scene.cy.width(), this.#scene.cy.height()];
    const gap = Math.min(margin.most, margin.share * Math.min(width, height));
    return [grown({ x1: 0, y1: 0, x2: width, y2: height }, -gap), toolbarBoxes().map((bar) => grown(bar, gap / 2))];
  }

  /** Fits some nodes, or all with their links. Their sizes depend on the zoom, so it closes in on that. */
  #viewport(part?: Scene["graph"]["nodes"]): { zoom: number; pan: Point } {
    const { cy, graph, leastPixels } = this.#scene;
    const [nodes, pane] = [part ?? graph.nodes, this.#pane()];
    const bent = part ? [] : graph.links.filter((link) => link.course?.aside);
    const bends = bent.flatMap((link) => trace(...graph.endsOf(link), link.course?.aside));
    const maxZoom = (maxFitZoom * leastPixels) / fontSize.stacked;
    let view = { zoom: 1, pan: { x: 0, y: 0 } };
    for (let round = 0; round < 4; round++) {
      const sizes = new Sizes(view.zoom, leastPixels, graph);
      const outlines = graph.isMap || (round > 0 && sizes.far) ? [] : nodes.flatMap((node) => outline(node, sizes));
      const { x1, y1, x2, y2 } = boxAround([...nodes, ...bends], sizes.far ? 2 * sizes.least : sizes.least);
      const box = boxAround([{ x: x1, y: y1 }, { x: x2, y: y2 }, ...outlines]);
      const room = clearRoom(...pane, box, maxZoom);
      const zoom = Math.max(cy.minZoom(), Math.min(maxZoom, zoomToFit(box, room)));
      view = { zoom, pan: centred(box, zoom, pane[0], room) };
    }
    return view;
  }
}

/** Two corners of the room for a node with its ring, and for its name above or beneath it. */
function outline({ x, y, title }: Point & { title: string }, sizes: Sizes): Point[] {
  const node = sizes.node(shortened(title), "plain");
  const name = node.inside ? { x: 0, y: 0 } : textSize(shortened(title), sizes.font("name"));
  const half = { x: Math.max(node.x, name.x) / 2 + 4, y: node.y / 2 + name.y + 4 };
  return [-1, 1].map((sign) => ({ x: x + sign * half.x, y: y + sign * half.y }));
}
