import { button } from "../../ui/dom";

/** Must match steps.css: what the network and the notes take when they stand beside the digraph, and below it. */
const besideWidth = 368;
const belowShare = 3 / 8;

/** Places the panes of a trace, so that the digraph is drawn as large as it can be. */
export class PaneLayout {
  /** Brings back the playground's answer pane, which gives way to a trace. */
  readonly answerToggle = button("Answer pane", () => this.#toggleAnswer(), { look: "quiet" });
  readonly #trace: HTMLElement;
  readonly #head: HTMLElement;
  #drawing: DOMRect | undefined;

  constructor(trace: HTMLElement, head: HTMLElement) {
    this.#trace = trace;
    this.#head = head;
    this.answerToggle.classList.add("trace-answer");
    this.answerToggle.setAttribute("aria-controls", "answer");
    this.answerToggle.ariaExpanded = "false";
    new ResizeObserver(() => this.#arrange()).observe(trace);
  }

  /** All steps of one trace have one size, so the arrangement stays as they change. */
  fit(svg: SVGSVGElement): void {
    this.#drawing = svg.viewBox.baseVal;
    this.#arrange();
  }

  #toggleAnswer(): void {
    this.answerToggle.ariaExpanded = String(this.answerToggle.ariaExpanded !== "true");
  }

  #arrange(): void {
    if (!this.#drawing) return;
    const { width, height } = this.#drawing;
    const across = this.#trace.clientWidth;
    const down = this.#trace.clientHeight - this.#head.offsetHeight;
    const below = Math.min(across / width, (down * (1 - belowShare)) / height);
    const beside = Math.min((across - besideWidth) / width, down / height);
    this.#trace.classList.toggle("beside", beside > below);
  }
}
