import type { EdgeSingular, NodeSingular } from "cytoscape";
import type { GeometryRequest, Point, SizedBox, SizedLink, SizedName } from "../types.gen";
import { prominenceOf } from "./appearance";
import { distance } from "./curves";
import { minDetailZoom } from "./detail";
import type { Box } from "./graph";
import type { Scene } from "./scene";
import { fontSize, textSize } from "./sizes";
import { toolbarBoxes } from "./toolbars";

/** A request, with the element that each of its links and names is about. */
export interface RoutingRequest {
  request: GeometryRequest;
  edges: EdgeSingular[];
  /** A text without a note is the node's name. */
  texts: { node: NodeSingular; note?: string }[];
}

/** Labels choose their places in this order, as in saved pictures. Those of links without a mark come last. */
const linkOrder = [
  "limiting",
  "changed",
  "fault",
  "tried",
  "preview",
  "best",
  "widest",
  "airtime",
  "fewest",
  "candidate",
];

/** How much wider bold letters are. Digits are not. */
const boldWidth = 1.06;

export const sizeOf = (node: NodeSingular): Point => ({ x: node.data("width"), y: node.data("height") });

const indexOf = (element: NodeSingular | EdgeSingular): number => element.data("index");

/** How sparing the canvas is with text at the present zoom. */
interface Policy {
  /** Labels and names may be left out, and what is out of view is not worked on. */
  selective: boolean;
  /** Far out on a large network, any text but the routes' would only hide them. */
  routesOnly: boolean;
  outOfView: (a: Point, b: Point) => boolean;
}

/** A link with its place in linkOrder, or with that list's length if it has none. */
type RankedLink = { edge: EdgeSingular; rank: number };

/** Describes what Cytoscape holds for the worker to route, and says which labels may be left out. */
export function routingRequest(scene: Scene): RoutingRequest {
  const { cy, graph, marking, sizes } = scene;
  const [{ x1, y1, x2, y2 }, zoom] = [cy.extent(), cy.zoom()];
  const policy: Policy = {
    selective: graph.crowded || sizes.far,
    routesOnly: sizes.far && graph.crowded && zoom < minDetailZoom,
    outOfView: (a, b) =>
      Math.max(a.x, b.x) < x1 || Math.min(a.x, b.x) > x2 || Math.max(a.y, b.y) < y1 || Math.min(a.y, b.y) > y2,
  };
  const nodes = cy.nodes(".network-node").toArray();
  nodes.sort((a, b) => indexOf(a) - indexOf(b));
  const ranked = cy.edges(".link").map((edge): RankedLink => {
    const first = linkOrder.findIndex((mark) => marking.links.get(indexOf(edge))?.includes(mark));
    return { edge, rank: first < 0 ? linkOrder.length : first };
  });
  ranked.sort((a, b) => a.rank - b.rank || indexOf(b.edge) - indexOf(a.edge));
  const texts = textsOf(scene, policy, nodes, ranked);

  const request: GeometryRequest = {
    nodes: nodes.map((node) => ({ at: { ...node.position() }, size: sizeOf(node) })),
    links: linksOf(scene, policy, nodes, ranked),
    names: texts.map(({ name }) => name),
  };
  const ofPixels = (box: Box): SizedBox => ({
    at: { x: x1 + (box.x1 + box.x2) / 2 / zoom, y: y1 + (box.y1 + box.y2) / 2 / zoom },
    size: { x: (box.x2 - box.x1) / zoom, y: (box.y2 - box.y1) / zoom },
  });
  // At full size a small network's labels stand as in its saved picture, which has no notes and grows to hold them all.
  // While the whole network is in view they keep in view too, and while only a part is they keep still.
  const whole = nodes.every((node) => !policy.outOfView(node.position(), node.position()));
  if (whole || policy.selective || marking.notes.size > 0 || sizes.least > fontSize.capacity) {
    request.view = ofPixels({ x1: 0, y1: 0, x2: cy.width(), y2: cy.height() });
    request.covers = toolbarBoxes().map(ofPixels);
  }
  return { request, edges: ranked.map(({ edge }) => edge), texts };
}

function linksOf(
  { graph, sizes }: Scene,
  { selective, routesOnly, outOfView }: Policy,
  nodes: NodeSingular[],
  ranked: RankedLink[],
): SizedLink[] {
  const places = new Map(nodes.map((node, place) => [node.id(), place]));
  return ranked.map(({ edge, rank }): SizedLink => {
    const [from, to, plain] = [edge.source(), edge.target(), rank === linkOrder.length];
    return {
      from: places.get(from.id()) ?? 0,
      to: places.get(to.id()) ?? 0,
      lane: indexOf(edge),
      thick: !plain || edge.hasClass("cable"),
      label: edge.hasClass("cramped") ? { x: 0, y: 0 } : sizes.label(edge.data("caption")),
      optional: rank > 0 && (sizes.far || (graph.crowded && plain)),
      background: plain && (routesOnly || (selective && outOfView(from.position(), to.position()))),
    };
  });
}

/** The names that stand outside their nodes, and the notes, in the order in which they choose their places. */
function textsOf(
  { marking, sizes }: Scene,
  { selective, routesOnly, outOfView }: Policy,
  nodes: NodeSingular[],
  ranked: RankedLink[],
) {
  const countUpTo = (last: number) => ranked.filter(({ rank }) => rank <= last).length;
  const [limiting, marked] = [countUpTo(0), countUpTo(linkOrder.length - 1)];
  const spans = ranked.slice(0, marked).map(({ edge }) => distance(edge.source().position(), edge.target().position()));
  // Names along a route whose links are shorter than that would hide it.
  const roomy = 2 * spans.filter((span) => span > 2.5 * sizes.least).length > marked;
  const texts = nodes.flatMap((node, place) => {
    const prominence = prominenceOf(marking.nodes.get(indexOf(node)));
    const [note, marker] = [marking.notes.get(indexOf(node)), prominence === "marker"];
    const wanted: { node: NodeSingular; note?: string; name: SizedName; order: number }[] = [];
    if (selective && outOfView(node.position(), node.position())) return wanted;
    const add = (size: Point, order: number, note?: string) => {
      const optional = selective && !marker;
      const after = optional && !note ? marked : limiting;
      wanted.push({ node, note, name: { node: place, size, optional, after }, order: selective ? order : 0 });
    };
    if (node.hasClass("outside") && (marker || !routesOnly || (prominence === "marked" && roomy))) {
      const font = sizes.nameFont(prominence) * (node.is(".end, .with-limits") ? boldWidth : 1);
      add(textSize(node.data("caption"), font), { marker: 0, marked: 2, plain: 3 }[prominence]);
    }
    if (note) add(textSize(note, sizes.font("note") * boldWidth), marker ? 0 : 1, note);
    return wanted;
  });
  return texts.sort((a, b) => a.order - b.order);
}
