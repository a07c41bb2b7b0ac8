import type { Line } from "../../types.gen";
import { type Child, element } from "../../ui/dom";

/** Each line's words and, for the four of an iteration, the paper's number for it. */
const lines: [line: Line, words: string, inPaper?: number][] = [
  ["build", "Build the line digraph"],
  ["grow", "Grow a tree"],
  ["check", "While its path has a chord:", 1],
  ["pick", "pick the first cycle", 2],
  ["cut", "cut it, and add replicas", 3],
  ["repair", "prune and regrow the tree", 4],
  ["done", "The path is the best route"],
];

/** The paper's algorithm in a few lines, of which the current one is lit. */
export class Outline {
  readonly element = element("ol", { class: "trace-outline", "aria-label": "Outline of the algorithm" });

  /** The control goes on the line about the first tree. */
  constructor(growthControl: Child) {
    for (const [line, words, inPaper] of lines) {
      const title = inPaper && `The paper’s step ${inPaper}`;
      this.element.append(element("li", { "data-line": line, title }, words, line === "grow" && growthControl));
    }
  }

  light(line: Line): void {
    for (const item of this.element.querySelectorAll("li"))
      item.ariaCurrent = item.dataset.line === line ? "step" : null;
  }
}
