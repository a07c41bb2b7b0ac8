import { cable } from "../playground/medium";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import { between, distance, trace } from "./curves";
import { edgeId } from "./graph";
import { addLine, Layer, useNetworkUnits } from "./layer";
import { asideOf, courseOf } from "./router";
import type { Scene } from "./scene";
import { nodeSize } from "./sizes";

const opacity = { link: 0.38, node: 0.75, faded: 0.35, turn: 0.35, leader: 0.7 };
/** In screen pixels: a node is never smaller than a dot, and from the size of an outline on it is hollow. */
const radius = { dot: 1.25, marked: 2.25, coloured: 3, outline: 3.5, gateway: 4 };
/** In screen pixels: how far the two lines of a cable are apart. */
const cableGap = 2.5;

/**
 * Paints the nodes and links that Cytoscape does not hold, as plain dots and lines on a canvas beneath it, the bands
 * under marked turns, and the lines that tie far labels to their links.
 */
export function mountBackdrop(scene: Scene): void {
  const paint = (pen: CanvasRenderingContext2D) => {
    const held = new Map<number, Point>(
      scene.cy.nodes(".network-node").map((node) => [node.data("index"), node.position()]),
    );
    const places = scene.graph.nodes.map((node, index) => held.get(index) ?? node);
    if (!scene.graph.small) paintUnheld(pen, scene, places, held);
    paintTurns(pen, scene, places);
    paintLeaders(pen, scene);
  };
  const followsCourses = () => scene.marking.turns.length > 0 || leadersOf(scene).length > 0;
  const basis = () => [
    scene.marking,
    scene.theme.palette,
    ...scene.cy.nodes(".network-node").map((node) => `${node.id()} ${node.position("x")} ${node.position("y")}`),
    ...scene.cy.edges(".link").map((edge) => edge.id()),
    ...(followsCourses() ? [scene.sizes, ...scene.cy.edges(".link").map(courseOf)] : []),
  ];
  const painter = () => (scene.graph.small && !followsCourses() ? undefined : paint);
  new Layer(scene, byId("backdrop"), painter, basis);
}

/** The colour that an overlay's marks give a node or a link. */
function markColour({ theme: { palette } }: Scene, marks: string[] | undefined): string | undefined {
  return marks && (marks.includes("fault") ? palette.bottleneck : palette.accent);
}

function paintUnheld(pen: CanvasRenderingContext2D, scene: Scene, places: Point[], held: Map<number, Point>): void {
  const { cy, graph, marking } = scene;
  const { palette } = scene.theme;
  // All is in the device's pixels, because browsers draw lines of one such pixel many times faster than wider ones.
  const [scale, zoom, pan, { width, height }] = [devicePixelRatio, cy.zoom(), cy.pan(), pen.canvas];
  const pixels = places.map(({ x, y }) => ({ x: (x * zoom + pan.x) * scale, y: (y * zoom + pan.y) * scale }));
  const fullSize = (nodeSize / 2) * zoom;
  const reach = Math.max(fullSize, radius.gateway) * scale;
  const outside = (a: Point, b: Point) =>
    Math.max(a.x, b.x) < -reach ||
    Math.max(a.y, b.y) < -reach ||
    Math.min(a.x, b.x) > width + reach ||
    Math.min(a.y, b.y) > height + reach;
  const strength = (node: number) => (marking.unreached(node) ? opacity.faded : 1);

  const heldLinks = new Set<number>(cy.edges(".link").map((edge) => edge.data("index")));
  const paths = new Map<string, { colour: string; alpha: number; path: Path2D }>();
  graph.links.forEach(({ from, to, medium }, index) => {
    const [a, b] = [pixels[from], pixels[to]];
    if (!a || !b || heldLinks.has(index) || outside(a, b)) return;
    const [colour, alpha] = [markColour(scene, marking.links.get(index)) ?? palette.line, strength(from)];
    const key = alpha === 1 ? colour : "faded";
    const batch = paths.get(key) ?? { colour, alpha, path: new Path2D() };
    paths.set(key, batch);
    for (const side of medium === cable ? [-0.5, 0.5] : [0]) {
      const aside = side && (side * cableGap * scale) / (distance(a, b) || 1);
      const [dx, dy] = [aside * (b.y - a.y), aside * (a.x - b.x)];
      batch.path.moveTo(a.x + dx, a.y + dy);
      batch.path.lineTo(b.x + dx, b.y + dy);
    }
  });
  for (const { colour, alpha, path } of paths.values()) {
    pen.strokeStyle = colour;
    pen.globalAlpha = Math.min(1, opacity.link * scale) * alpha;
    pen.stroke(path);
  }

  const hollow = fullSize >= radius.outline;
  pixels.forEach(({ x, y }, index) => {
    if (held.has(index) || outside({ x, y }, { x, y })) return;
    const [own, mark] = [marking.colours.get(index), markColour(scene, marking.nodes.get(index))];
    const gateway = graph.nodes[index]?.gateway;
    const least = gateway ? radius.gateway : own ? radius.coloured : mark ? radius.marked : radius.dot;
    const size = Math.max(least, fullSize) * scale;
    pen.globalAlpha = own || mark ? 1 : opacity.node * strength(index);
    pen.fillStyle = own ?? mark ?? (hollow || gateway ? palette.paper : palette.muted);
    pen.strokeStyle = gateway ? palette.ink : palette.line;
    pen.beginPath();
    if (gateway) pen.rect(x - size, y - size, 2 * size, 2 * size);
    else pen.arc(x, y, size, 0, 2 * Math.PI);
    pen.fill();
    if (hollow || gateway) pen.stroke();
  });
}

function paintTurns(pen: CanvasRenderingContext2D, scene: Scene, places: Point[]): void {
  const { cy, graph, marking, sizes } = scene;
  useNetworkUnits(pen, scene);
  pen.beginPath();
  for (const { link: index, relay } of marking.turns) {
    const link = graph.links[index];
    const [from, to] = [places[link?.from ?? -1], places[link?.to ?? -1]];
    if (!link || !from || !to) continue;
    const edge = cy.getElementById(edgeId(graph.nameOf(link)));
    const share = Math.min(0.42, (sizes.far ? 2 * sizes.least : 2.5 * nodeSize) / distance(from, to));
    addLine(pen, trace(from, to, asideOf(edge), link.from === relay ? { end: share } : { start: 1 - share }));
  }
  pen.strokeStyle = scene.theme.palette.bottleneck;
  pen.globalAlpha = opacity.turn;
  pen.lineWidth = (sizes.far ? 7 : 13) * sizes.boost;
  pen.lineCap = "round";
  pen.stroke();
}

function leadersOf({ cy }: Scene): Point[][] {
  return cy
    .edges(".link")
    .toArray()
    .flatMap((edge) => {
      const leader = courseOf(edge)?.leader;
      if (!leader) return [];
      const middle = between(edge.source().position(), edge.target().position(), 0.5);
      return [leader.map(({ x, y }) => ({ x: middle.x + x, y: middle.y + y }))];
    });
}

/** A leader starts in a dot that shows on both sides of the thickest link. */
function paintLeaders(pen: CanvasRenderingContext2D, scene: Scene): void {
  const { boost } = scene.sizes;
  useNetworkUnits(pen, scene);
  pen.strokeStyle = pen.fillStyle = scene.theme.palette.ink;
  pen.globalAlpha = opacity.leader;
  pen.lineWidth = 0.75 * boost;
  for (const leader of leadersOf(scene)) {
    pen.beginPath();
    addLine(pen, leader);
    pen.stroke();
    pen.beginPath();
    for (const { x, y } of leader.slice(0, 1)) pen.arc(x, y, 3.5 * boost, 0, 2 * Math.PI);
    pen.fill();
  }
}
