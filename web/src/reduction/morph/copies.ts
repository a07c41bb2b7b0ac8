/** Copies of the two pictures' parts, and how each looks at a moment of the morph. */
import { between } from "../../picture/framing";
import type { Point } from "../../types.gen";
import { mix } from "./lines";
import type { EdgeMove, Move, NodeMove, Plan, Way } from "./plan";
import type { Part, Shape } from "./scene";

/** How far the parts have travelled each way, and how far those that come from one node have parted, from 0 to 1. */
export interface Progress {
  travelled: Point;
  parted: number;
}

type Update = (progress: Progress) => void;

/** A part takes on its later look in this last share of its way. */
const fadeShare = 0.4;

/** Fills a layer with the plan's parts, and returns the function that moves them. */
export function populate(layer: Element, plan: Plan): Update {
  const updates = [
    ...plan.boxes.flatMap((move) => copies(layer, move, (part, copy) => moveBox(move, part, copy))),
    ...plan.edges.flatMap((move) =>
      copies(layer, move, (part, copy) => moveEdge(move, part.framing, part.points, copy)),
    ),
    ...plan.nodes.flatMap((move) => copies(layer, move, (part, copy) => moveNode(move, part, copy))),
  ];
  return (progress) => {
    for (const update of updates) update(progress);
  };
}

/** Copies a part as it was and as it will be, unless the two look alike, and fades from one to the other. */
function copies<Kind extends Part>(
  layer: Element,
  move: Move<Kind> & { changes?: boolean },
  mover: (part: Kind, copy: SVGElement) => Update,
): Update[] {
  const { before, after } = move;
  const fades = before && after ? lookOf(before) !== lookOf(after) : before || after?.role === "text";
  return [fades ? before : undefined, after].flatMap((part) => {
    if (!part) return [];
    const copy = part.element.cloneNode(true) as SVGElement;
    // Without its classes, nothing takes the copy for the picture's own part.
    copy.setAttribute("class", move.changes ? "changing" : "");
    for (const extra of copy.querySelectorAll("title, .hit")) extra.remove();
    layer.append(copy);
    const place = mover(part, copy);
    const opacity = Number(copy.getAttribute("opacity") ?? 1);
    return (progress: Progress) => {
      place(progress);
      // Titles and names go with the boxes, and a node keeps its name until it has split or merged.
      const share = move.changes ? progress.parted : progress.travelled.x;
      const faded = between((share - 1 + fadeShare) / fadeShare, 0, 1);
      // The one on top comes in before the one beneath goes, so that nothing shows through both.
      if (fades) copy.style.opacity = String(opacity * Math.min(1, 2 * (part === after ? faded : 1 - faded)));
    };
  });
}

function lookOf({ role, element }: Part): string {
  return [role, ...[...element.querySelectorAll("text")].map((text) => text.textContent)].join();
}

function along({ start, end, huddle }: Way, { travelled, parted }: Progress): Point {
  const on = (axis: "x" | "y") =>
    mix(start[axis], end[axis], travelled[axis]) + huddle[axis] * (travelled[axis] - parted);
  return { x: on("x"), y: on("y") };
}

/** Puts the point of a copy that the window had at one place at another, and scales the copy around it. */
function pin(copy: Element, { framing }: Part, from: Point, to: Point, factor = 1): void {
  const corner = (axis: "x" | "y") => to[axis] + (framing[axis] - from[axis]) * factor;
  copy.setAttribute("transform", `translate(${corner("x")} ${corner("y")}) scale(${framing.scale * factor})`);
}

function moveNode({ before, after, way }: NodeMove, part: Shape, copy: SVGElement): Update {
  const [first, last] = [before?.box.height ?? part.box.height / 2, after?.box.height ?? part.box.height];
  return (progress) => {
    const factor = part.box.height > 0 ? mix(first, last, progress.travelled.y) / part.box.height : 1;
    pin(copy, part, part.at, along(way, progress), factor);
  };
}

function moveBox({ before, after }: Move<Shape>, part: Shape, copy: SVGElement): Update {
  const [first, last] = [(before ?? part).box, (after ?? part).box];
  const outline = copy.querySelector(".shape");
  // A box that becomes lower has no room for its old title.
  const oldTitle = part === before ? copy.querySelector("text") : null;
  return ({ travelled }) => {
    oldTitle?.setAttribute("opacity", String(Math.max(0, 1 - 2 * travelled.y)));
    pin(copy, part, part.box, { x: mix(first.x, last.x, travelled.x), y: mix(first.y, last.y, travelled.y) });
    outline?.setAttribute("width", String(mix(first.width, last.width, travelled.x) / part.framing.scale));
    outline?.setAttribute("height", String(mix(first.height, last.height, travelled.y) / part.framing.scale));
  };
}

function moveEdge({ before, ways }: EdgeMove, framing: Part["framing"], resting: Point[], copy: SVGElement): Update {
  const own = ({ x, y }: Point) => ({ x: (x - framing.x) / framing.scale, y: (y - framing.y) / framing.scale });
  const [line, arrow, home] = [copy.querySelector(".line"), copy.querySelector(".arrow"), tipOf(resting.map(own))];
  for (const label of copy.querySelectorAll(".plate, text")) label.remove();
  copy.setAttribute("transform", `translate(${framing.x} ${framing.y}) scale(${framing.scale})`);
  return (progress) => {
    const points = ways.map((way) => own(along(way, progress)));
    const tip = tipOf(points);
    if (!before) copy.style.opacity = String(Math.min(1, 4 * progress.parted));
    line?.setAttribute("d", `M${points.map(({ x, y }) => `${x},${y}`).join(" ")}`);
    // A link that has yet to grow has no room for its arrowhead.
    const turn = `rotate(${tip.degrees - home.degrees}) scale(${Math.min(1, tip.reach / (home.reach || 1))})`;
    arrow?.setAttribute("transform", `translate(${tip.x} ${tip.y}) ${turn} translate(${-home.x} ${-home.y})`);
  };
}

/** A line's end, its direction over the last few pixels, and how many of those it has. */
function tipOf(points: Point[]): Point & { degrees: number; reach: number } {
  const pixels = 3;
  const { x, y } = points.at(-1) ?? { x: 0, y: 0 };
  const distance = (from: Point) => Math.hypot(x - from.x, y - from.y);
  const from = points.filter((at) => distance(at) > pixels).at(-1) ?? points[0] ?? { x, y };
  return {
    x,
    y,
    degrees: (Math.atan2(y - from.y, x - from.x) * 180) / Math.PI,
    reach: Math.min(pixels, distance(from)),
  };
}
