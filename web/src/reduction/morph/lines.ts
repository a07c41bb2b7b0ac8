import type { Point } from "../../types.gen";

export function mix(a: number, b: number, t: number): number {
  return a + (b - a) * t;
}

export function mixPoints(a: Point, b: Point, t: number): Point {
  return { x: mix(a.x, b.x, t), y: mix(a.y, b.y, t) };
}

/** Pairs the points of two lines that lie equally far along them. Every corner of either is in a pair. */
export function pairPoints(first: Point[], second: Point[]): { along: number; start: Point; end: Point }[] {
  const [a, b] = [sharesOf(first), sharesOf(second)];
  return [...new Set([...a, ...b])]
    .sort((x, y) => x - y)
    .map((along) => ({ along, start: pointAt(first, a, along), end: pointAt(second, b, along) }));
}

/** How far along a line each of its points is, from 0 to 1. */
function sharesOf(line: Point[]): number[] {
  let length = 0;
  const lengths = line.map((at, i) => {
    const before = line[i - 1] ?? at;
    length += Math.hypot(at.x - before.x, at.y - before.y);
    return length;
  });
  return lengths.map((part) => (length > 0 ? part / length : 0));
}

function pointAt(line: Point[], shares: number[], along: number): Point {
  const next = shares.findIndex((share) => share > along);
  const [from, to, least = 0, most = 1] = [line[next - 1], line[next], shares[next - 1], shares[next]];
  return from && to ? mixPoints(from, to, (along - least) / (most - least)) : (line.at(-1) ?? { x: 0, y: 0 });
}
