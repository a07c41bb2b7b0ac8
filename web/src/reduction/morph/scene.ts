/** Where the parts of a picture lie in their window. */
import type { Framing, Rectangle } from "../../picture/framing";
import { middleOf } from "../../picture/framing";
import type { Point } from "../../types.gen";

export interface Part {
  /** Its role, such as "plain" or "best", and its keys: see internal/render/gadgets. */
  role: string;
  keys: string[];
  element: SVGElement;
  /** Takes the element's own coordinates to the window's. */
  framing: Framing;
}

export type Shape = Part & { box: Rectangle; at: Point };
export type Line = Part & { points: Point[] };

export interface Scene {
  boxes: Shape[];
  nodes: Shape[];
  edges: Line[];
}

const piecesPerCurve = 8;

/** Reads a picture that a Viewport has placed. It goes by attributes, so the picture need not be on screen. */
export function readScene(svg: SVGSVGElement): Scene {
  const scale = Number.parseFloat(svg.style.width) / svg.viewBox.baseVal.width;
  const [x = 0, y = 0] = numbersIn(svg.querySelector(".graph")?.getAttribute("transform"));
  const corner = { x: Number.parseFloat(svg.style.left), y: Number.parseFloat(svg.style.top) };
  const framing = { x: corner.x + scale * x, y: corner.y + scale * y, scale };
  const inWindow = (at: Point) => ({ x: framing.x + scale * at.x, y: framing.y + scale * at.y });
  const parts = (kind: string) =>
    [...svg.querySelectorAll<SVGElement>(`.graph > .${kind}`)].map((element): Part => {
      const [, role = "", ...others] = element.classList;
      return { role, keys: others.filter((name) => name.startsWith("k-")), element, framing };
    });
  const shapes = (kind: string, outline: string) =>
    parts(kind).flatMap((part): Shape[] => {
      const shape = part.element.querySelector(outline);
      if (!shape) return [];
      const size = (name: string) => Number(shape.getAttribute(name));
      const box = {
        ...inWindow({ x: size("x"), y: size("y") }),
        width: scale * size("width"),
        height: scale * size("height"),
      };
      return [{ ...part, box, at: middleOf(box) }];
    });
  return {
    boxes: shapes("box", ".shape"),
    nodes: shapes("node", ".shape, text"),
    edges: parts("edge").map((part) => {
      return { ...part, points: flatten(part.element.querySelector(".line")?.getAttribute("d")).map(inWindow) };
    }),
  };
}

function numbersIn(text: string | null | undefined): number[] {
  return text?.match(/-?[\d.]+/g)?.map(Number) ?? [];
}

/** Points along a path of cubic curves. */
function flatten(path: string | null | undefined): Point[] {
  const numbers = numbersIn(path);
  const along = (first: number, t: number) => {
    const weights = [(1 - t) ** 3, 3 * (1 - t) ** 2 * t, 3 * (1 - t) * t ** 2, t ** 3];
    return weights.reduce((sum, weight, i) => sum + weight * (numbers[first + 2 * i] ?? 0), 0);
  };
  const points = [{ x: along(0, 0), y: along(1, 0) }];
  for (let first = 0; first + 8 <= numbers.length; first += 6) {
    for (let piece = 1; piece <= piecesPerCurve; piece++) {
      points.push({ x: along(first, piece / piecesPerCurve), y: along(first + 1, piece / piecesPerCurve) });
    }
  }
  return points;
}
