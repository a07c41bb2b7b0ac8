/** What each part of one stage's picture becomes in a later one's. */
import type { Point } from "../../types.gen";
import { mixPoints, pairPoints } from "./lines";
import type { Line, Scene, Shape } from "./scene";

/**
 * A point's way from the earlier picture to the later. The nodes that come from one node can first travel together, and
 * then part: in between, the point is at end + huddle.
 */
export interface Way {
  start: Point;
  end: Point;
  huddle: Point;
}

/** Without before, a part appears, and without after it disappears. */
export interface Move<Kind> {
  before?: Kind;
  after?: Kind;
}

export interface NodeMove extends Move<Shape> {
  way: Way;
  /** It splits, merges or is new: this is what the later stage is about. */
  changes: boolean;
}

export interface EdgeMove extends Move<Line> {
  ways: Way[];
}

export interface Plan {
  boxes: Move<Shape>[];
  nodes: NodeMove[];
  edges: EdgeMove[];
}

/** A node of the later picture, and one that it comes from. */
interface Descent {
  from: Shape;
  to: Shape;
  way: Way;
}

const still = { x: 0, y: 0 };
const isText = (node: Shape) => node.role === "text";
const keyOf = (part: { keys: string[] }, kind: string) => part.keys.find((key) => key.startsWith(`k-${kind}-`));
/** What a node is in any stage that has it. */
const identity = (node: Shape) => (isText(node) ? `text ${node.keys[0]}` : keyOf(node, "vertex"));

export function planMorph(earlier: Scene, later: Scene): Plan {
  const staying = new Set(later.nodes.map(identity));
  const descents = later.nodes.flatMap((to) =>
    originsOf(to, earlier.nodes, staying).map((from) => ({
      from,
      to,
      way: { start: from.at, end: to.at, huddle: still },
    })),
  );
  const nodes = descents.map(({ from, to, way }): NodeMove => {
    if (identity(from) === identity(to)) return { before: from, after: to, way, changes: false };
    if (isText(to)) return { after: to, way, changes: false };
    if (staying.has(identity(from))) return { after: to, way, changes: true };
    const siblings = descents.filter((other) => other.from === from && !isText(other.to));
    const mean = (axis: "x" | "y") => siblings.reduce((sum, other) => sum + other.to.at[axis], 0) / siblings.length;
    way.huddle = { x: mean("x") - to.at.x, y: mean("y") - to.at.y };
    const merges = descents.some((other) => other.to === to && other.from !== from);
    return { before: from, after: to, way, changes: merges || siblings.length > 1 };
  });
  const unmoved = (node: Shape) => ({ way: { start: node.at, end: node.at, huddle: still }, changes: false });
  const moved = new Set(descents.flatMap(({ from, to }) => [from, to]));
  return {
    boxes: later.boxes.map((after) => ({ before: earlier.boxes.find((box) => box.keys[0] === after.keys[0]), after })),
    nodes: [
      ...earlier.nodes.filter((node) => !moved.has(node)).map((before) => ({ before, ...unmoved(before) })),
      ...later.nodes.filter((node) => !moved.has(node)).map((after) => ({ after, ...unmoved(after) })),
      // A new pad comes out from beneath its node.
      ...nodes.filter((move) => !move.before),
      ...nodes.filter((move) => move.before),
    ],
    edges: planEdges(earlier, later, descents),
  };
}

/** The node itself, or else those that share most with it: a pad's v, a v's whole literal, or an f-node's two sides. */
function originsOf(node: Shape, earlier: Shape[], staying: Set<string | undefined>): Shape[] {
  const same = earlier.find((other) => identity(other) === identity(node));
  if (same) return [same];
  const kinship = (other: Shape) => {
    const shared = node.keys.filter((key) => other.keys.includes(key));
    if (isText(other) || !shared.some((key) => key.startsWith(isText(node) ? (node.keys[0] ?? "") : "k-literal-")))
      return 0;
    return shared.length + (staying.has(identity(other)) ? 0 : 0.5);
  };
  const closest = Math.max(1, ...earlier.map(kinship));
  return earlier.filter((other) => kinship(other) === closest).slice(0, isText(node) ? 1 : 2);
}

function planEdges(earlier: Scene, later: Scene, descents: Descent[]): EdgeMove[] {
  const old = earlier.edges.map((line) => ({ line, ends: endsOf(line, earlier.nodes) }));
  const kept = new Set<Line>();
  const moves = later.edges.map((after): EdgeMove => {
    const [tail, head] = endsOf(after, later.nodes).map((end) => {
      const origins = descents.filter(({ to }) => to === end);
      return origins.find(({ from }) => keyOf(from, "literal") === keyOf(after, "literal")) ?? origins[0];
    });
    const before = old.find(({ ends }) => ends[0] === tail?.from && ends[1] === head?.from)?.line;
    if (before) kept.add(before);
    const start = before?.points ?? (tail && head ? [tail.way.start, head.way.start] : after.points);
    return { before, after, ways: waysBetween(start, after.points, tail, head) };
  });
  // The line between the sides of a pair shrinks as they merge.
  const gone = old.flatMap(({ line, ends }): EdgeMove[] => {
    const [tail, head] = ends.map((end) => descents.find(({ from }) => from === end));
    const end = tail && head ? [tail.way.end, head.way.end] : line.points;
    return kept.has(line) ? [] : [{ before: line, ways: waysBetween(line.points, end, tail, head) }];
  });
  return [...gone, ...moves];
}

function waysBetween(first: Point[], second: Point[], tail?: Descent, head?: Descent): Way[] {
  return pairPoints(first, second).map(({ along, start, end }) => {
    return { start, end, huddle: mixPoints(tail?.way.huddle ?? still, head?.way.huddle ?? still, along) };
  });
}

/** The nodes nearest to a line's two ends. */
function endsOf({ points }: Line, nodes: Shape[]): (Shape | undefined)[] {
  return [points[0], points.at(-1)].map((end = still) => {
    const gaps = nodes.map((node) => {
      const beyond = (axis: "x" | "y", size: number) => Math.max(0, Math.abs(end[axis] - node.at[axis]) - size / 2);
      return isText(node)
        ? Number.POSITIVE_INFINITY
        : Math.hypot(beyond("x", node.box.width), beyond("y", node.box.height));
    });
    return nodes[gaps.indexOf(Math.min(...gaps))];
  });
}
