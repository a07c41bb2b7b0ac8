import { button } from "../../core/dom";

/** Must match steps.css: what the network and the notes take when they stand beside the digraph, and below it. */
const besideWidth = 368;
const belowShare = 3 / 8;

/** Shares out a story's room, so that the digraph is drawn as large as it can be. */
export class Room {
  /** Brings back the playground's answer pane, which gives way to a story. */
  readonly answerToggle = button("Answer pane", () => this.#toggleAnswer(), { look: "quiet" });
  readonly #story: HTMLElement;
  readonly #head: HTMLElement;
  #drawing: DOMRect | undefined;

  constructor(story: HTMLElement, head: HTMLElement) {
    this.#story = story;
    this.#head = head;
    this.answerToggle.classList.add("story-answer");
    this.answerToggle.setAttribute("aria-controls", "answer");
    this.answerToggle.ariaExpanded = "false";
    new ResizeObserver(() => this.#arrange()).observe(story);
  }

  /** All steps of one story have one size, so the arrangement stays as they change. */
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
    const across = this.#story.clientWidth;
    const down = this.#story.clientHeight - this.#head.offsetHeight;
    const below = Math.min(across / width, (down * (1 - belowShare)) / height);
    const beside = Math.min((across - besideWidth) / width, down / height);
    this.#story.classList.toggle("beside", beside > below);
  }
}
