import { parseSvg } from "../picture/svg";
import { Viewport } from "../picture/viewport";
import type { Attempt, TaskPicture } from "../types.gen";
import { element } from "../ui/dom";
import { Signal } from "../ui/signal";
import type { Task } from "./task";

/** task.css stacks the page below this width. */
export const narrowScreen = matchMedia("(width < 36rem)");

/** A task's picture, which follows the attempt. */
export class TaskFigure {
  readonly element = element("div", { class: "picture task-figure" });
  readonly viewport = new Viewport(this.element, "The task's picture");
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
    // An image would hide the nodes that can be picked from screen readers.
    this.viewport.window.setAttribute("role", "group");
    this.viewport.parts = [".tried-last, .tried-choice", ".tried-last"];
    this.viewport.window.addEventListener("click", ({ target }) => {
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

  all(selector: string): Element[] {
    return [...this.viewport.content.querySelectorAll(selector)];
  }

  async #catchUp(): Promise<void> {
    for (let attempt = this.#wanted; attempt; attempt = this.#wanted) {
      this.#wanted = undefined;
      const picture = await this.#task.draw({ attempt, revealed: this.revealed, narrow: narrowScreen.matches });
      const svg = parseSvg(picture.svg);
      this.element.style.setProperty("--figure-height", `${svg.viewBox.baseVal.height}px`);
      this.viewport.show(svg);
      this.drawn.emit(picture);
    }
  }
}
