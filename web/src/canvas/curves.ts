import type { DrawnCourse, Point } from "../types.gen";

type Aside = DrawnCourse["aside"];

export function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

export function between(a: Point, b: Point, share: number): Point {
  return { x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) };
}

/** How far a point is from the straight line between two others. */
export function clearance(p: Point, a: Point, b: Point): number {
  const along = ((p.x - a.x) * (b.x - a.x) + (p.y - a.y) * (b.y - a.y)) / (distance(a, b) ** 2 || 1);
  return distance(p, between(a, b, Math.min(1, Math.max(0, along))));
}

function leftAt(aside: Aside, t: number): number {
  return aside ? 3 * t * (1 - t) * (aside[0] * (1 - t) + aside[1] * t) : 0;
}

/** Follows a link from centre to centre, or a stretch of it, in short straight pieces. A shift moves it to its left. */
export function trace(from: Point, to: Point, aside: Aside, { start = 0, end = 1, shift = 0 } = {}): Point[] {
  const pieces = aside ? 24 : 1;
  return Array.from({ length: pieces + 1 }, (_, piece) => {
    const t = start + ((end - start) * piece) / pieces;
    return placeOf({ t, right: -leftAt(aside, t) - shift }, from, to);
  });
}

/** A point by its share of the way from one centre to the other, and its distance to the right of that line. */
export interface ControlPoint {
  t: number;
  right: number;
}

export function placeOf({ t, right }: ControlPoint, from: Point, to: Point): Point {
  const [{ x, y }, left] = [between(from, to, t), -right / (distance(from, to) || 1)];
  return { x: x + left * (to.y - from.y), y: y - left * (to.x - from.x) };
}

/**
 * Cytoscape has no cubic curves. It joins quadratic pieces at the midpoints of their control points, from one node's border
 * to the other's. These are the control points with which it follows a cubic between nodes of the given radii.
 */
export function controlPoints(aside: NonNullable<Aside>, span: number, radii: [number, number]): ControlPoint[] {
  const border = (end: 0 | 1) => Math.min(0.4, radii[end] / Math.hypot(span, 3 * aside[end]));
  const [start, end] = [border(0), 1 - border(1)];
  const pieces = Math.abs(aside[0] - aside[1]) < 1 ? 1 : 5;
  const half = (end - start) / pieces / 2;
  return Array.from({ length: pieces }, (_, piece) => {
    const t = start + (2 * piece + 1) * half;
    return { t, right: (leftAt(aside, t - half) + leftAt(aside, t + half)) / 2 - 2 * leftAt(aside, t) };
  });
}
