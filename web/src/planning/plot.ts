import type { Tick } from "../types.gen";

export type Point = [x: number, y: number];

export interface Axis {
  title: string;
  low: number;
  high: number;
  logarithmic?: boolean;
  ticks: Tick[];
  /** Sets a vertical axis's labels at the right, where a falling line leaves room. */
  labelsAtRight?: boolean;
}

const width = 340;
const height = 164;
/** The sides leave room for half a slider's thumb, so that one above the plot lines up with its axis. */
const margin = { top: 32, right: 8, bottom: 34, left: 8 };

/** A small line plot as SVG. The labels of the vertical axis sit on its grid lines, so that they may be of any length. */
export class Plot {
  readonly svg: SVGElement;
  /** The labels lie above the shapes, so that no line strikes one out. */
  readonly #shapes = shape("g", {});
  readonly #x: Axis;
  readonly #y: Axis;

  constructor(description: string, x: Axis, y: Axis) {
    this.#x = x;
    this.#y = y;
    this.svg = shape("svg", {
      class: "plot",
      viewBox: `0 0 ${width} ${height}`,
      role: "img",
      "aria-label": description,
    });
    this.svg.append(this.#shapes);
    const [left, bottom] = this.#place([x.low, y.low]);
    const [right] = this.#place([x.high, y.low]);
    for (const { at, label } of y.ticks) {
      const [, top] = this.#place([x.low, at]);
      this.#add("path", { class: "grid", d: `M${left} ${top}H${right}` });
      this.#add(
        "text",
        y.labelsAtRight ? { x: right, y: top - 3, "text-anchor": "end" } : { x: left, y: top - 3 },
        label,
      );
    }
    this.#add("path", { class: "axis", d: `M${left} ${bottom}H${right}` });
    for (const { at, label } of x.ticks) {
      const [centre] = this.#place([at, y.low]);
      const halfLabel = 3 * label.length;
      const inside = Math.max(halfLabel, Math.min(width - halfLabel, centre));
      this.#add("path", { class: "axis", d: `M${centre} ${bottom}v4` });
      this.#add("text", { x: inside, y: bottom + 15, "text-anchor": "middle" }, label);
    }
    this.#add("text", { class: "title", x: left, y: 11 }, y.title);
    this.#add("text", { class: "title", x: right, y: height - 3, "text-anchor": "end" }, x.title);
  }

  /** look is a class of planning.css. */
  line(points: Point[], look: string): SVGElement {
    return this.#add("path", { class: `line ${look}`, d: `M${points.map((point) => this.#place(point)).join("L")}` });
  }

  /** A dot with a line down to the horizontal axis. */
  mark(point: Point, look: string): SVGElement {
    const [cx, cy] = this.#place(point);
    const mark = this.#add("g", { class: `mark ${look}` });
    mark.append(shape("path", { d: `M${cx} ${cy}V${height - margin.bottom}` }), shape("circle", { cx, cy, r: 4 }));
    return mark;
  }

  #place([x, y]: Point): Point {
    const across = margin.left + fraction(this.#x, x) * (width - margin.left - margin.right);
    const down = height - margin.bottom - fraction(this.#y, y) * (height - margin.top - margin.bottom);
    return [Number(across.toFixed(1)), Number(down.toFixed(1))];
  }

  #add(tag: string, attributes: Record<string, string | number>, text = ""): SVGElement {
    const made = shape(tag, attributes);
    made.textContent = text;
    return (tag === "text" ? this.svg : this.#shapes).appendChild(made);
  }
}

function fraction({ low, high, logarithmic }: Axis, value: number): number {
  return logarithmic ? Math.log(value / low) / Math.log(high / low) : (value - low) / (high - low);
}

function shape(tag: string, attributes: Record<string, string | number>): SVGElement {
  const made = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, String(value));
  return made;
}
