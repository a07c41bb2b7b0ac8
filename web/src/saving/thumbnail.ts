/** The small pictures in Recent. They hold numbers only, so they are safe to store and to draw. */
import type { Drawing, Outline, Point } from "../types.gen";

export const thumbnailSize = { width: 96, height: 64 };

/** SVG path data, by layer, from the bottom up. A dot is a line of no length. */
export type Thumbnail = Record<"pairs" | "links" | "dots" | "route" | "nodes" | "ends", string>;

type Line = [Point, Point];

interface Parts {
  nodes: Point[];
  ends: Point[];
  links: Line[];
  route: Line[];
  pairs: Line[];
}

const margin = 7;
/** Past this many nodes, rings would hide the links. */
const maxRings = 16;
const maxLinks = 1500;
const maxClauses = 3;
const maxLiterals = 4;

/** The best route and the ends are given by their nodes' names. */
export function networkThumbnail({ nodes, links }: Drawing, ends: string[], route: string[]): Thumbnail {
  const places = new Map(nodes.map((node) => [node.name, node]));
  const placed = (names: string[]) => names.flatMap((name) => places.get(name) ?? []);
  return fit({
    nodes,
    ends: placed(ends),
    links: links.slice(0, maxLinks).flatMap(({ from, to }) => lineThrough([nodes[from], nodes[to]])),
    route: lineThrough(placed(route)),
    pairs: [],
  });
}

/** The gadgets of a formula's first clauses, with a route through true literals if the values satisfy it. */
export function formulaThumbnail({ clauses, pairs }: Outline, values?: boolean[]): Thumbnail {
  const shown = clauses.slice(0, maxClauses).map((clause) => clause.slice(0, maxLiterals));
  const joints = Array.from({ length: shown.length + 1 }, (_, i) => ({ x: 2 * i, y: 0 }));
  const literals = shown.map((clause, i) =>
    clause.map((_, position) => ({ x: 2 * i + 1, y: 1.2 * (position - (clause.length - 1) / 2) })),
  );
  const branch = (i: number, literal?: Point) => lineThrough([joints[i], literal, joints[i + 1]]);
  const firstTrue = (i: number) =>
    shown[i]?.findIndex(({ variable, negated }) => values?.[variable] === !negated) ?? -1;
  return fit({
    nodes: [...joints, ...literals.flat()],
    ends: joints.filter((_, i) => i === 0 || i === clauses.length),
    links: literals.flatMap((clause, i) => clause.flatMap((literal) => branch(i, literal))),
    route: literals.flatMap((clause, i) => branch(i, clause[firstTrue(i)])),
    pairs: pairs.flatMap(([i, p, j, q]) => lineThrough([literals[i]?.[p], literals[j]?.[q]])),
  });
}

/** Joins each point to the next, where both exist. */
function lineThrough(points: (Point | undefined)[]): Line[] {
  return points.flatMap((to, i): Line[] => {
    const from = points[i - 1];
    return from && to ? [[from, to]] : [];
  });
}

function fit({ nodes, ends, links, route, pairs }: Parts): Thumbnail {
  const { width, height } = thumbnailSize;
  const [across, down] = [span(nodes.map(({ x }) => x)), span(nodes.map(({ y }) => y))];
  const scale = Math.min((width - 2 * margin) / across.length, (height - 2 * margin) / down.length);
  const at = ({ x, y }: Point) =>
    `${Math.round(width / 2 + (x - across.middle) * scale)} ${Math.round(height / 2 + (y - down.middle) * scale)}`;
  // Many links of a map fall on the same pixels.
  const lines = (all: Line[]) => [...new Set(all.map(([from, to]) => `M${at(from)} ${at(to)}`))].join("");
  const dots = (all: Point[]) => lines(all.map((point) => [point, point]));
  const few = nodes.length <= maxRings;
  return {
    pairs: lines(pairs),
    links: lines(links),
    dots: few ? "" : dots(nodes.slice(0, maxLinks)),
    route: lines(route),
    nodes: few ? dots(nodes) : "",
    ends: dots(ends),
  };
}

function span(values: number[]): { middle: number; length: number } {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return { middle: (low + high) / 2, length: Math.max(high - low, 1e-9) };
}
