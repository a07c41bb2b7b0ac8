/** Where things of the canvas are in the window, so that what floats above it can keep clear of them. */
import type { Collection, Core, EdgeSingular, NodeSingular } from "cytoscape";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import { type Obstacle, type Rectangle, squareAround, weighed } from "../ui/placement";
import { labelAt } from "./scene";
import { nodeSize } from "./sizes";

const weights = { subject: 1000, control: 10, other: 1 };
/** Past this many, something is covered wherever a box stands. */
const maxOthers = 200;

export function focusCanvas(): void {
  byId("canvas").focus({ preventScroll: true, focusVisible: false });
}

/** A point of the network, in the window. */
export function toWindow(cy: Core, { x, y }: Point): Point {
  const corner = byId("canvas").getBoundingClientRect();
  return { x: corner.x + cy.pan().x + x * cy.zoom(), y: corner.y + cy.pan().y + y * cy.zoom() };
}

export function viewCentre(cy: Core): Point {
  const { x1, y1, x2, y2 } = cy.extent();
  return { x: (x1 + x2) / 2, y: (y1 + y2) / 2 };
}

/** The room that a node or a capacity at a point of the network takes up. */
export function spotAt(cy: Core, at: Point): Rectangle {
  return squareAround(toWindow(cy, at), Math.max(16, nodeSize * cy.zoom()));
}

/** The rectangle of a node with its name, or of a link's capacity. */
export function rectangleOf(element: NodeSingular | EdgeSingular): Rectangle {
  if (element.isEdge()) return spotAt(element.cy(), labelAt(element));
  const { x1, y1, w, h } = element.boundingBox({ includeOverlays: false, includeUnderlays: false });
  const zoom = element.cy().zoom();
  return { ...toWindow(element.cy(), { x: x1, y: y1 }), width: w * zoom, height: h * zoom };
}

/** The rectangles of some nodes, and of some links with their ends and a spot on the way to each end. */
export function rectanglesOf(elements: Collection): Rectangle[] {
  const some = elements.slice(0, maxOthers);
  const along = (edge: EdgeSingular) =>
    edge.connectedNodes().map((end) => {
      const [a, b] = [edge.midpoint(), end.position()];
      return spotAt(edge.cy(), { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
    });
  return [...some.union(some.edges().connectedNodes()).map(rectangleOf), ...some.edges().toArray().flatMap(along)];
}

/** What a box should not cover: above all its subjects, then the controls, then the rest of the network. */
export function obstacles(cy: Core, subjects: Rectangle[]): Obstacle[] {
  const shown = document.querySelectorAll("#canvas-frame .floating:not(.selection-bar), .notice");
  const controls = [...shown].map((control) => control.getBoundingClientRect());
  const others = cy.$(".network-node, .link");
  return [
    ...weighed(weights.subject, subjects),
    ...weighed(weights.control, controls),
    ...weighed(weights.other, others.length > maxOthers ? [] : others.map(rectangleOf)),
  ];
}
