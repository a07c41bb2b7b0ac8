import type { Core } from "cytoscape";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import type { IndexedGraph } from "./graph";
import { nodeSize, onThemeChange, readPalette } from "./style";

/** What to paint. Nodes outside reached, if it is given, are faded. */
type Subject = () => { graph: IndexedGraph; reached: Set<number> | undefined };

const opacity = { link: 0.38, node: 0.75, faded: 0.35 };
/** In screen pixels: a node is never smaller than a dot, and from the second size on it is an outline. */
const radius = { dot: 1.25, outline: 3.5 };

/** Paints the nodes and links that Cytoscape does not hold, as plain dots and lines on a canvas beneath it. */
export class Backdrop {
  readonly #cy: Core;
  readonly #subject: Subject;
  readonly #canvas = byId<HTMLCanvasElement>("backdrop");
  #palette = readPalette();
  #queued = false;

  constructor(cy: Core, subject: Subject) {
    this.#cy = cy;
    this.#subject = subject;
    cy.on("viewport resize drag", () => this.repaint());
    onThemeChange(() => {
      this.#palette = readPalette();
      this.repaint();
    });
  }

  /** Paints in the next frame, once. */
  repaint(): void {
    if (this.#queued) return;
    this.#queued = true;
    requestAnimationFrame(() => {
      this.#queued = false;
      this.#canvas.hidden = this.#subject().graph.small;
      const pen = this.#canvas.hidden ? null : this.#canvas.getContext("2d");
      if (pen) this.#paint(pen);
    });
  }

  #paint(pen: CanvasRenderingContext2D): void {
    const cy = this.#cy;
    const { graph, reached } = this.#subject();
    // All is in the device's pixels, because browsers draw lines of one such pixel many times faster than wider ones.
    const scale = devicePixelRatio;
    const [width, height] = [Math.round(cy.width() * scale), Math.round(cy.height() * scale)];
    if (this.#canvas.width !== width || this.#canvas.height !== height) Object.assign(this.#canvas, { width, height });
    pen.clearRect(0, 0, width, height);

    const [zoom, pan] = [cy.zoom(), cy.pan()];
    const heldNodes = new Map<number, Point>(
      cy.nodes(".network-node").map((node) => [node.data("index"), node.position()]),
    );
    const heldLinks = new Set<number>(cy.edges(".link").map((edge) => edge.data("index")));
    const places = graph.nodes.map((node, index) => {
      const { x, y } = heldNodes.get(index) ?? node;
      return { x: (x * zoom + pan.x) * scale, y: (y * zoom + pan.y) * scale };
    });
    const size = Math.max(radius.dot, (nodeSize / 2) * zoom) * scale;
    const outside = (a: Point, b: Point) =>
      Math.max(a.x, b.x) < -size ||
      Math.max(a.y, b.y) < -size ||
      Math.min(a.x, b.x) > width + size ||
      Math.min(a.y, b.y) > height + size;
    const strength = (node: number) => (reached?.has(node) === false ? opacity.faded : 1);

    pen.strokeStyle = this.#palette.line;
    for (const layer of [opacity.faded, 1]) {
      pen.globalAlpha = Math.min(1, opacity.link * scale) * layer;
      pen.beginPath();
      graph.links.forEach(({ from, to }, index) => {
        const [a, b] = [places[from], places[to]];
        if (!a || !b || strength(from) !== layer || heldLinks.has(index) || outside(a, b)) return;
        pen.moveTo(a.x, a.y);
        pen.lineTo(b.x, b.y);
      });
      pen.stroke();
    }

    const outlined = size >= radius.outline * scale;
    pen.fillStyle = outlined ? this.#palette.paper : this.#palette.muted;
    places.forEach((place, index) => {
      if (heldNodes.has(index) || outside(place, place)) return;
      pen.globalAlpha = opacity.node * strength(index);
      pen.beginPath();
      pen.arc(place.x, place.y, size, 0, 2 * Math.PI);
      pen.fill();
      if (outlined) pen.stroke();
    });
  }
}
