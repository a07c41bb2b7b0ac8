import type { Point } from "../types.gen";

// At full size, nodes and texts take the room that internal/render/metrics.go gives them, so both get the same geometry.
export const nodeSize = 36;
export const fontFamily = "Helvetica, Arial, sans-serif";
export const fontSize = { title: 15, capacity: 13, name: 12, note: 12, stacked: 11 };
/** A longer title stands outside its node. */
const maxPillWidth = 96;
/** Text grows in steps of this factor, so that a small change of zoom changes nothing. */
const step = 2 ** (1 / 8);
/** Up to these sizes of type, the titles stay inside the nodes however close those are. */
const maxCloseType = { map: 18, other: 21 };

/** How much a node matters: an end or the bottleneck, one that is on a route or marked, or any other. */
export type Prominence = "marker" | "marked" | "plain";

/** How close a network's nodes stand. */
export interface Spacing {
  isMap: boolean;
  usualLink: number;
}

let ruler: CanvasRenderingContext2D | null | undefined;
const widths = new Map<string, number>();

/** The width of a line of text, in font sizes. */
function widthOf(line: string): number {
  const size = 100;
  if (ruler === undefined) {
    ruler = document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = `${size}px ${fontFamily}`;
  }
  const width = widths.get(line) ?? (ruler?.measureText(line).width ?? 0) / size;
  if (widths.size > 10_000) widths.clear();
  widths.set(line, width);
  return width;
}

/** The room that one or more lines of text take. */
export function textSize(text: string, font: number): Point {
  const lines = text.split("\n");
  return { x: Math.max(...lines.map(widthOf)) * font + 6, y: lines.length * font + 4 };
}

function pillWidth(title: string, font: number, height: number): number {
  const text = widthOf(title) * font;
  return text <= 0.8 * height ? height : text + 0.45 * height;
}

/** The sizes at one zoom, in the network's own units. Zooming out shrinks everything until text would be too small to read. */
export class Sizes {
  /** No text is smaller than this. */
  readonly least: number;
  /** Whether nodes are only dots, with names beside those that there is room for. */
  readonly far: boolean;
  /** The factor that keeps routes and marks visible. */
  readonly boost: number;
  readonly #usualLink: number;

  constructor(zoom: number, leastPixels: number, { isMap, usualLink }: Spacing) {
    const steps = Math.ceil(Math.log(leastPixels / zoom / fontSize.stacked) / Math.log(step) - 1e-9);
    this.least = fontSize.stacked * step ** Math.max(0, steps);
    this.far = isMap ? this.least > maxCloseType.map : this.least > Math.max(maxCloseType.other, usualLink / 4.5);
    this.boost = Math.max(1, this.least / 16);
    this.#usualLink = usualLink;
  }

  equals(other: Sizes): boolean {
    return this.least === other.least && this.far === other.far;
  }

  font(kind: keyof typeof fontSize): number {
    return Math.max(fontSize[kind], this.least);
  }

  /** The type of a node's name, where that stands outside it. */
  nameFont(prominence: Prominence): number {
    return this.far && prominence === "marker" ? 1.2 * this.least : this.font("name");
  }

  /** The room of a link's label. A saved picture sets only a second line in smaller type, and this leaves room for that. */
  label(caption: string): Point {
    const [first = "", second] = caption.split("\n");
    const [size, small] = [textSize(first, this.font("capacity")), this.font("stacked")];
    return second ? { x: Math.max(size.x, textSize(second, small).x), y: size.y + small } : size;
  }

  /** A node's size, and whether its title is inside. */
  node(title: string, prominence: Prominence): Point & { inside: boolean } {
    const inTypeSizes = this.far ? { marker: 1.5, marked: 0.9, plain: 0.4 }[prominence] : 1.7;
    const height = Math.max(nodeSize, inTypeSizes * this.least);
    const width = pillWidth(title, this.font("title"), height);
    const long = pillWidth(title, fontSize.title, nodeSize) > maxPillWidth;
    const inside = !this.far && !long && width <= Math.max(maxPillWidth, 0.6 * this.#usualLink);
    return { x: inside ? width : height, y: height, inside };
  }
}
