import { parseSvg } from "../picture/svg";
import { Viewport } from "../picture/viewport";
import { routeEnd } from "../reduction/route-picker";
import type { Attempt, TaskPicture } from "../types.gen";
import { element } from "../ui/dom";
import { Signal } from "../ui/signal";
import type { Task } from "./task";

/** task.css stacks the page below this width. */
export const narrowScreen = matchMedia("(width < 36rem)");

/** A task's picture, which follows the attempt. */
export class TaskFigure {
  readonly element = element("div", { class: "picture task-figure" });
  readonly #viewport = new Viewport(this.element, "The task's picture");
  readonly window = this.#viewport.window;
  readonly drawn = new Signal<TaskPicture>();
  /** A node or a link has been clicked or tapped. */
  readonly clicked = new Signal<Element>();
  /** Whether the picture may give the answer away. */
  revealed = false;
  readonly #task: Task;
  #wanted: Attempt | undefined;
  #drawing: Promise<void> | undefined;

  constructor(task: Task) {
    this.#task = task;
    this.#viewport.parts = [routeEnd, ".tried-last"];
    // Whoever has pressed Fit needs the buttons to come back.
    this.element.querySelector(".zoom")?.addEventListener("click", () => this.element.classList.add("zoomed"));
    this.window.addEventListener("click", ({ target }) => {
      const part = target instanceof Element && target.closest("g.node, g.edge");
      if (part) this.clicked.emit(part);
    });
  }

  /** Of attempts that come while one is being drawn, as from a slider, only the last is drawn. */
  draw(attempt: Attempt): Promise<void> {
    this.#wanted = attempt;
    this.#drawing ??= this.#catchUp().finally(() => (this.#drawing = undefined));
    return this.#drawing;
  }

  /** An image hides its parts from screen readers, so one with nodes to pick is a group. */
  set interactive(interactive: boolean) {
    this.window.setAttribute("role", interactive ? "group" : "img");
  }

  /** Pans just far enough to show some parts of the picture. */
  reveal(selector: string): void {
    this.#viewport.reveal(this.all(selector));
  }

  all(selector: string): Element[] {
    return [...this.#viewport.content.querySelectorAll(selector)];
  }

  async #catchUp(): Promise<void> {
    for (let attempt = this.#wanted; attempt; attempt = this.#wanted) {
      this.#wanted = undefined;
      const picture = await this.#task.draw({ attempt, revealed: this.revealed, narrow: narrowScreen.matches });
      const svg = parseSvg(picture.svg);
      this.element.style.setProperty("--figure-height", `${svg.viewBox.baseVal.height}px`);
      this.#viewport.show(svg);
      this.window.setAttribute("aria-label", svg.getAttribute("aria-label") ?? "");
      this.drawn.emit(picture);
    }
  }
}
