import { clauseName, typeset } from "../reduction/typeset";
import { openOnItsPage } from "../saving/other-page";
import { copyField } from "../sharing/copy-field";
import type { Brief } from "../types.gen";
import { attempt } from "../ui/attempt";
import { openDialog } from "../ui/dialog";
import { button, element, fill } from "../ui/dom";
import { notify } from "../ui/notice";
import { page } from "../ui/page";
import { errorText } from "../worker/fault";
import { overviewPath, taskPath } from "./address";
import type { Controls, ControlsContext } from "./controls";
import { dialControls } from "./dial-controls";
import { TaskFigure } from "./figure";
import { Marker } from "./marking";
import { type Generated, isFinished, type Progress, untried } from "./progress";
import { routeControls } from "./route-controls";
import type { Task } from "./task";
import { upgradeControls } from "./upgrade-controls";

const topLevel = 3;
const lastNumber = 999_999_999;

/** One task on screen: its goal, its picture, and the panel in which it is answered. */
export class TaskPage {
  readonly element: HTMLElement;
  readonly title: string;
  readonly marker: Marker;
  readonly #task: Task;
  readonly #figure: TaskFigure;
  readonly #controls: Controls;
  readonly #progress: Progress;

  constructor(task: Task, brief: Brief, progress: Progress) {
    const { generated } = task;
    this.#task = task;
    this.#progress = progress;
    this.#figure = new TaskFigure(task);
    this.title = generated ? `${brief.title}: level ${generated.level}, task ${generated.number}` : brief.title;
    const context: ControlsContext = {
      task,
      brief,
      figure: this.#figure,
      changed: () => this.marker.outdate(),
      failed: (error) => notify(errorText(error), { failure: true }),
    };
    this.#controls = (brief.dials ? dialControls : brief.choices ? upgradeControls : routeControls)(context);
    const earlier = generated ? progress.of(generated) : untried;
    this.marker = new Marker(context, this.#controls, isFinished(earlier) ? untried : earlier);
    this.marker.advanced.on((standing) => {
      if (generated) progress.record(generated, standing);
      if (isFinished(standing)) this.#offerWhatIsNext(standing.solved);
    });

    const rules = element("ul", {}, ...brief.rules.map((rule) => element("li", {}, rule)));
    const panel = element(
      "div",
      { class: "task-panel" },
      this.#controls.element,
      this.marker.feedback,
      this.marker.actions,
      element("details", { class: "task-rules", open: true }, element("summary", {}, "The rules"), rules),
    );
    const looks = task.isFormula ? "task of-formula" : "task";
    const bar = this.#bar(earlier.solved);
    this.element = element("div", { class: looks }, !page.embed && bar, heading(brief), this.#figure.element, panel);
  }

  /** Shows the task as it starts. */
  async start(): Promise<void> {
    await this.#controls.show({});
    await this.redraw();
  }

  async redraw(): Promise<void> {
    await this.#figure.draw(await this.#controls.attempt());
  }

  get generated(): Generated | undefined {
    return this.#task.generated;
  }

  /** The next task of this level that is not finished. */
  get #next(): Generated | undefined {
    const now = this.#task.generated;
    return now && { ...now, number: this.#progress.firstOpen(now.kind, now.level, Number(now.number) % lastNumber) };
  }

  #bar(solvedBefore: boolean): HTMLElement {
    const { generated } = this.#task;
    const place = generated ? `Level ${generated.level} · Task ${generated.number}` : "Shared with you";
    const next = this.#next;
    const share = button("Share", showLink, { icon: "share" });
    share.classList.add("task-share");
    return element(
      "div",
      { class: "task-bar" },
      element("a", { href: overviewPath }, "‹ All challenges"),
      element("span", { class: "muted" }, place, solvedBefore && " · solved ✓"),
      element(
        "div",
        { class: "button-group" },
        next && element("a", { class: "button quiet", href: taskPath(next) }, "Skip"),
        share,
      ),
    );
  }

  #offerWhatIsNext(solved: boolean): void {
    const { actions } = this.marker;
    const focused = actions.contains(document.activeElement);
    const link = (label: string, href: string, look = "") => element("a", { class: `button ${look}`, href }, label);
    const next = this.#next;
    const harder = next && solved && Number(next.level) < topLevel && String(Number(next.level) + 1);
    const open = async () => openOnItsPage(await this.#task.document(this.title, await this.#controls.attempt()));
    fill(
      actions,
      next
        ? link("Next task", taskPath(next), "primary")
        : !page.embed && link("More challenges", overviewPath, "primary"),
      harder && link(`Try level ${harder}`, `${overviewPath}?kind=${next.kind}&level=${harder}`),
      button(this.#task.isFormula ? "Open the reduction" : "Open in the playground", () => attempt(open())),
    );
    if (focused) actions.querySelector<HTMLElement>(".button")?.focus({ preventScroll: true });
  }
}

function heading({ title, goal, clauses }: Brief): HTMLElement {
  const clause = (text: string, i: number) =>
    element("li", {}, element("small", {}, ...typeset(clauseName(i))), " ", ...typeset(text));
  return element(
    "div",
    { class: "task-heading" },
    element("h1", { tabindex: -1 }, title),
    element("p", {}, goal),
    clauses && element("ol", { class: "task-clauses", "aria-label": "The formula's clauses" }, ...clauses.map(clause)),
  );
}

function showLink(): void {
  const about = "Everyone who opens this link gets the same task, with the answer hidden. It holds none of your tries.";
  const field = copyField("Link to this task", location.href, "primary");
  openDialog("Share this task", element("div", { class: "share" }, element("p", { class: "muted" }, about), field));
  field.querySelector("button")?.focus();
}
