import type { Point } from "../types.gen";

export interface Rectangle extends Point {
  width: number;
  height: number;
}

export type Size = Pick<Rectangle, "width" | "height">;

/** Something that should stay visible. Its weight is the cost of covering one pixel of it. */
export interface Obstacle extends Rectangle {
  weight: number;
}

const gap = 6;

export function weighed(weight: number, rectangles: Rectangle[]): Obstacle[] {
  return rectangles.map(({ x, y, width, height }) => ({ x, y, width, height, weight }));
}

export function squareAround({ x, y }: Point, side: number): Rectangle {
  return { x: x - side / 2, y: y - side / 2, width: side, height: side };
}

/** The corners at which a box stands on each side of an anchor, moved as far as it takes to stay within bounds. */
export function sidesOf(anchor: Rectangle, { width, height }: Size, bounds: Rectangle) {
  const inside = (x: number, y: number): Point => ({
    x: Math.max(bounds.x + gap, Math.min(x, bounds.x + bounds.width - width - gap)),
    y: Math.max(bounds.y + gap, Math.min(y, bounds.y + bounds.height - height - gap)),
  });
  const centred = { x: anchor.x + (anchor.width - width) / 2, y: anchor.y + (anchor.height - height) / 2 };
  const top = height > 4 * anchor.height ? anchor.y : centred.y;
  return {
    below: inside(centred.x, anchor.y + anchor.height + gap),
    above: inside(centred.x, anchor.y - height - gap),
    right: inside(anchor.x + anchor.width + gap, top),
    left: inside(anchor.x - width - gap, top),
  };
}

/** The area that two rectangles share. */
export function overlap(a: Rectangle, b: Rectangle): number {
  const width = Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x);
  const height = Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y);
  return Math.max(0, width) * Math.max(0, height);
}

/** The first of the corners at which a box covers least. */
export function leastCovering({ width, height }: Size, corners: Point[], obstacles: Obstacle[]): Point {
  const cost = ({ x, y }: Point) =>
    obstacles.reduce((sum, one) => sum + one.weight * overlap({ x, y, width, height }, one), 0);
  return corners.reduce((best, corner) => (cost(corner) < cost(best) ? corner : best));
}

/** Moves a positioned element so that its corner is at a point of the window. */
export function moveTo(element: HTMLElement, { x, y }: Point): void {
  const origin = element.offsetParent?.getBoundingClientRect();
  element.style.left = `${x - (origin?.x ?? 0)}px`;
  element.style.top = `${y - (origin?.y ?? 0)}px`;
}
