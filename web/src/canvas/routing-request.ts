import type { EdgeSingular, NodeSingular } from "cytoscape";
import type { GeometryRequest, Point, SizedBox, SizedLink, SizedName } from "../types.gen";
import { distance } from "./curves";
import { minDetailZoom } from "./detail";
import { prominenceOf } from "./dress";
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

/** Describes what Cytoscape holds for the worker to route, and says which labels may be left out. */
export function routingRequest({ cy, graph, marking, sizes }: Scene): RoutingRequest {
  const index = (element: NodeSingular | EdgeSingular): number => element.data("index");
  const nodes = cy.nodes(".network-node").toArray();
  nodes.sort((a, b) => index(a) - index(b));
  const places = new Map(nodes.map((node, place) => [node.id(), place]));
  const rank = (edge: EdgeSingular) => {
    const first = linkOrder.findIndex((mark) => marking.links.get(index(edge))?.includes(mark));
    return first < 0 ? linkOrder.length : first;
  };
  const ranked = cy.edges(".link").map((edge) => ({ edge, rank: rank(edge) }));
  ranked.sort((a, b) => a.rank - b.rank || index(b.edge) - index(a.edge));
  const countUpTo = (last: number) => ranked.filter(({ rank }) => rank <= last).length;

  const selective = graph.crowded || sizes.far;
  // Far out on a large network, any text but the routes' would only hide them.
  const routesOnly = sizes.far && graph.crowded && cy.zoom() < minDetailZoom;
  const { x1, y1, w, h } = cy.extent();
  const zoom = cy.zoom();
  const ofPixels = (box: Box): SizedBox => ({
    at: { x: x1 + (box.x1 + box.x2) / 2 / zoom, y: y1 + (box.y1 + box.y2) / 2 / zoom },
    size: { x: (box.x2 - box.x1) / zoom, y: (box.y2 - box.y1) / zoom },
  });
  const outOfView = (a: Point, b: Point) =>
    Math.max(a.x, b.x) < x1 || Math.min(a.x, b.x) > x1 + w || Math.max(a.y, b.y) < y1 || Math.min(a.y, b.y) > y1 + h;

  const links = ranked.map(({ edge, rank }): SizedLink => {
    const [from, to, plain] = [edge.source(), edge.target(), rank === linkOrder.length];
    const font = sizes.font(edge.hasClass("stacked") ? "stacked" : "capacity");
    return {
      from: places.get(from.id()) ?? 0,
      to: places.get(to.id()) ?? 0,
      lane: index(edge),
      thick: !plain,
      label: edge.hasClass("cramped") ? { x: 0, y: 0 } : textSize(edge.data("caption"), font),
      optional: rank > 0 && (sizes.far || (graph.crowded && plain)),
      background: plain && (routesOnly || (selective && outOfView(from.position(), to.position()))),
    };
  });

  const [limiting, marked] = [countUpTo(0), countUpTo(linkOrder.length - 1)];
  const spans = ranked.slice(0, marked).map(({ edge }) => distance(edge.source().position(), edge.target().position()));
  // Names along a route whose links are shorter than that would hide it.
  const roomy = 2 * spans.filter((span) => span > 2.5 * sizes.least).length > marked;
  const texts = nodes.flatMap((node, place) => {
    const prominence = prominenceOf(marking.nodes.get(index(node)));
    const [note, marker] = [marking.notes.get(index(node)), prominence === "marker"];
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
  texts.sort((a, b) => a.order - b.order);

  const request: GeometryRequest = {
    nodes: nodes.map((node) => ({ at: { ...node.position() }, size: sizeOf(node) })),
    links,
    names: texts.map(({ name }) => name),
  };
  // At full size a small network's labels stand as in its saved picture, wherever the camera is.
  if (selective || sizes.least > fontSize.capacity) {
    request.view = ofPixels({ x1: 0, y1: 0, x2: cy.width(), y2: cy.height() });
    request.covers = toolbarBoxes().map(ofPixels);
  }
  return { request, edges: ranked.map(({ edge }) => edge), texts };
}
