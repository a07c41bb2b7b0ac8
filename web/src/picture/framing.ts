/** Where a picture lies in its window. Nothing here touches the page. */
import type { Point } from "../types.gen";

export interface Size {
  width: number;
  height: number;
}

export type Rectangle = Point & Size;

/** A whole picture, or the part of it that is worth room. */
export type Extent = Partial<Point> & Size;

/** The picture's top left corner in the window, and the screen pixels that one of its own takes. */
export type Framing = Point & { scale: number };

/** Small pictures grow to fill their window, but no further than this. */
const maxEnlargement = 2;
/** What is brought into view keeps this many pixels from the window's edge, if there is room. */
const margin = 24;
/** So many of its own pixels are blank along each side of a picture. The caption leaves fewer. */
const blankMargin = { left: 24, top: 24, right: 24, bottom: 14 };
/** So many of its own pixels stay round a graph when its margins are cut off. */
const strokeRoom = 4;

/** All of the picture, in the middle of the room. */
export function whole(picture: Size, room: Rectangle): Framing {
  const scale = Math.min(maxEnlargement, room.width / picture.width, room.height / picture.height);
  return centredOn({ x: 0, y: 0, ...picture }, scale, room);
}

/**
 * The picture at a scale that is too large for all of it. It is centred on the first of the parts that fits the room,
 * or else shows the start of the last, and leaves no room empty that the picture could fill.
 */
export function onPart(picture: Extent, room: Rectangle, scale: number, parts: Rectangle[]): Framing {
  const part = choosePart(parts, scale, room) ?? { x: 0, y: 0, width: 0, height: 0 };
  return filling(revealing(centredOn(part, scale, room), part, room), picture, room);
}

export function choosePart(parts: Rectangle[], scale: number, room: Size): Rectangle | undefined {
  return (
    parts.find(({ width, height }) => width * scale <= room.width && height * scale <= room.height) ?? parts.at(-1)
  );
}

/** Extends a part that is lower than the room to the room's height, which brings it to the top. */
export function withWhatIsBelow(part: Rectangle, scale: number, room: Size): Rectangle {
  const spare = Math.floor(room.height / scale - part.height);
  return spare > 0 ? { ...part, y: part.y - Math.min(spare, margin) / 2, height: part.height + spare } : part;
}

/** A picture without the blank above its graph and beside it. What is below stays: that is the legend. */
export function withoutMargins(picture: Size, graph: Rectangle): Rectangle {
  const y = graph.y - strokeRoom;
  return { x: graph.x - strokeRoom, y, width: graph.width + 2 * strokeRoom, height: picture.height - y };
}

/** Moves just far enough to show a part. Of a part that is too large, it shows the start. */
export function revealing({ x, y, scale }: Framing, part: Rectangle, room: Rectangle): Framing {
  const along = (at: number, start: number, length: number, roomStart: number, roomLength: number) => {
    const gap = Math.max(0, Math.min(margin, (roomLength - length * scale) / 2));
    const latest = roomStart + roomLength - gap - (start + length) * scale;
    return Math.max(roomStart + gap - start * scale, Math.min(at, latest));
  };
  return {
    x: along(x, part.x, part.width, room.x, room.width),
    y: along(y, part.y, part.height, room.y, room.height),
    scale,
  };
}

/** Centres a picture where it is smaller than the room, and elsewhere lets none of its edges come inside. */
export function filling({ x, y, scale }: Framing, picture: Extent, room: Rectangle): Framing {
  const along = (at: number, start: number, spare: number) =>
    spare >= 0 ? start + spare / 2 : between(at, start + spare, start);
  return {
    x: along(x, room.x - (picture.x ?? 0) * scale, room.width - picture.width * scale),
    y: along(y, room.y - (picture.y ?? 0) * scale, room.height - picture.height * scale),
    scale,
  };
}

/** Keeps a picture from being moved out of sight: its edges may go a third of the room further than they need to. */
export function inSight({ x, y, scale }: Framing, picture: Size, room: Rectangle): Framing {
  const along = (at: number, start: number, length: number, spare: number) =>
    between(at, start + Math.min(0, spare) - length / 3, start + Math.max(0, spare) + length / 3);
  return {
    x: along(x, room.x, room.width, room.width - picture.width * scale),
    y: along(y, room.y, room.height, room.height - picture.height * scale),
    scale,
  };
}

/** Changes the scale, and leaves what is at a point of the window there. */
export function zoomed(from: Framing, scale: number, around: Point): Framing {
  const factor = scale / from.scale;
  return { x: around.x - (around.x - from.x) * factor, y: around.y - (around.y - from.y) * factor, scale };
}

/** The sides of the window beyond which more of the picture lies than its blank margin. */
export function cutSides({ x, y, scale }: Framing, picture: Size, window: Size): string[] {
  const beyond = {
    left: -x,
    top: -y,
    right: x + picture.width * scale - window.width,
    bottom: y + picture.height * scale - window.height,
  };
  return (["left", "top", "right", "bottom"] as const).filter((side) => beyond[side] > blankMargin[side] * scale);
}

export function between(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}

export function middleOf({ x, y, width, height }: Rectangle): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

function centredOn(part: Rectangle, scale: number, room: Rectangle): Framing {
  const [from, to] = [middleOf(part), middleOf(room)];
  return { x: to.x - from.x * scale, y: to.y - from.y * scale, scale };
}
