import type { Core } from "cytoscape";
import type { DrawnNode, Point } from "../types.gen";
import { trace } from "./curves";
import { boxAround, centred, clearRoom, grown, zoomToFit } from "./framing";
import { type Box, shortened } from "./graph";
import type { Scene } from "./scene";
import { fontSize, Sizes, textSize } from "./sizes";
import { toolbarBoxes } from "./toolbars";

/** Fitting enlarges a small network only this far, at the usual least size of type. */
const maxFitZoom = 1.7;
/** In screen pixels: the room between a network and the pane's edges or tools, as a share of the pane and at most. */
const margin = { share: 0.04, most: 32 };

/** The pane and the toolbars on it, in pixels from its corner and with their margins. */
export function paneOf(cy: Core): [pane: Box, obstacles: Box[]] {
  const [width, height] = [cy.width(), cy.height()];
  const gap = Math.min(margin.most, margin.share * Math.min(width, height));
  return [grown({ x1: 0, y1: 0, x2: width, y2: height }, -gap), toolbarBoxes().map((bar) => grown(bar, gap / 2))];
}

/** Fits some nodes, or all with their links. Their sizes depend on the zoom, so it closes in on that. */
export function viewportFor({ cy, graph, leastPixels }: Scene, part?: DrawnNode[]): { zoom: number; pan: Point } {
  const [nodes, pane] = [part ?? graph.nodes, paneOf(cy)];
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

/** Two corners of the room for a node with its ring, and for its name above or beneath it. */
function outline({ x, y, title }: DrawnNode, sizes: Sizes): Point[] {
  const node = sizes.node(shortened(title), "plain");
  const name = node.inside ? { x: 0, y: 0 } : textSize(shortened(title), sizes.font("name"));
  const half = { x: Math.max(node.x, name.x) / 2 + 4, y: node.y / 2 + name.y + 4 };
  return [-1, 1].map((sign) => ({ x: x + sign * half.x, y: y + sign * half.y }));
}
