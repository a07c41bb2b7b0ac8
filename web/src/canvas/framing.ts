import type { Point } from "../types.gen";
import type { Box } from "./graph";

export function boxAround(places: Point[], margin = 0): Box {
  const box = { x1: Infinity, y1: Infinity, x2: -Infinity, y2: -Infinity };
  for (const { x, y } of places.length > 0 ? places : [{ x: 0, y: 0 }]) {
    box.x1 = Math.min(box.x1, x - margin);
    box.y1 = Math.min(box.y1, y - margin);
    box.x2 = Math.max(box.x2, x + margin);
    box.y2 = Math.max(box.y2, y + margin);
  }
  return box;
}

export function grown({ x1, y1, x2, y2 }: Box, margin: number): Box {
  return { x1: x1 - margin, y1: y1 - margin, x2: x2 + margin, y2: y2 + margin };
}

/** The zoom at which a box just fits in a room. */
export function zoomToFit(box: Box, room: Box): number {
  return Math.min((room.x2 - room.x1) / (box.x2 - box.x1), (room.y2 - room.y1) / (box.y2 - box.y1));
}

/**
 * The part of a pane that no obstacle covers and that shows a box largest, up to some zoom. A narrow strip beside an
 * obstacle must gain much over the open middle.
 */
export function clearRoom(pane: Box, obstacles: Box[], box: Box, maxZoom = Infinity): Box {
  const [first, ...others] = obstacles;
  if (!first) return pane;
  const sides = [
    { ...pane, y1: Math.max(pane.y1, first.y2) },
    { ...pane, y2: Math.min(pane.y2, first.y1) },
    { ...pane, x1: Math.max(pane.x1, first.x2) },
    { ...pane, x2: Math.min(pane.x2, first.x1) },
  ];
  const score = (room: Box) => {
    const [width, height] = [Math.max(0, room.x2 - room.x1), Math.max(0, room.y2 - room.y1)];
    return Math.min(maxZoom, zoomToFit(box, room)) * (width * height) ** 0.25;
  };
  return sides
    .map((side) => clearRoom(side, others, box, maxZoom))
    .reduce((best, room) => (score(room) > score(best) ? room : best));
}

/** The pan that puts a box at some zoom as near to the middle of a pane as it can be within a room. */
export function centred(box: Box, zoom: number, pane: Box, room: Box): Point {
  const along = (low: "x1" | "y1", high: "x2" | "y2") => {
    const middle = (pane[low] + pane[high] - zoom * (box[low] + box[high])) / 2;
    return Math.min(room[high] - zoom * box[high], Math.max(room[low] - zoom * box[low], middle));
  };
  return { x: along("x1", "x2"), y: along("y1", "y2") };
}
