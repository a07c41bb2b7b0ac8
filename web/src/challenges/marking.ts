import { typeset } from "../reduction/typeset";
import type { Attempt, Grade, Marking } from "../types.gen";
import { button, type Child, element, fill } from "../ui/dom";
import { Signal } from "../ui/signal";
import type { Controls, ControlsContext } from "./controls";
import { afterAsking, afterTry, isFinished, isUnaided, type Standing } from "./progress";

/** Hands attempts in, and shows what comes back: the reason, then a hint, then the solution. */
export class Marker {
  readonly feedback = element("div", { class: "task-feedback", role: "status" });
  readonly actions = element("div", { class: "task-actions" });
  /** The standing after each try and each help. */
  readonly advanced = new Signal<Standing>();
  readonly #context: ControlsContext;
  readonly #controls: Controls;
  readonly #help = button("Hint", () => this.help(), { look: "quiet" });
  #standing: Standing;
  #busy = false;

  constructor(context: ControlsContext, controls: Controls, standing: Standing) {
    this.#context = context;
    this.#controls = controls;
    this.#standing = standing;
    const { impossible } = context.brief;
    fill(
      this.actions,
      button(controls.checkLabel, () => this.#check(controls.attempt()), { look: "primary" }),
      impossible && button(impossible, () => this.#check(Promise.resolve({ impossible: true }))),
      this.#help,
    );
    // The second click of a double click must not use up a try, or the next help.
    this.actions.addEventListener("click", (event) => event.detail > 1 && event.stopPropagation(), { capture: true });
    this.#labelHelp();
  }

  get finished(): boolean {
    return isFinished(this.#standing);
  }

  /** Gives the next help without a try. */
  help(): Promise<void> {
    return this.#mark(Promise.resolve({}), () => afterAsking(this.#standing), false);
  }

  /** Fades a reason that is about an earlier attempt. */
  outdate(): void {
    if (!this.finished) this.feedback.querySelector(".wrong, .ungraded")?.classList.add("outdated");
  }

  #check(attempt: Promise<Attempt>): Promise<void> {
    return this.#mark(attempt, (grade) => afterTry(this.#standing, grade), true);
  }

  async #mark(attempt: Promise<Attempt>, advance: (grade: Grade) => Standing, isTry: boolean): Promise<void> {
    if (this.#busy || this.finished) return;
    const { task, figure, failed } = this.#context;
    this.#setBusy(true);
    try {
      const marking = await task.mark(await attempt);
      this.#standing = advance(marking.grade);
      // A claim that there is no route leaves none to show.
      const showAnswer = !this.#standing.solved && this.finished && !marking.answer.impossible;
      if (showAnswer) await this.#controls.show(marking.answer);
      figure.revealed = this.finished;
      if (this.finished) await figure.draw(await this.#controls.attempt());
      fill(this.feedback, isTry && this.#verdict(marking), ...this.#helpNotes(marking));
      this.#labelHelp();
      this.advanced.emit(this.#standing);
      this.feedback.scrollIntoView({ block: "nearest" });
    } catch (error) {
      failed(error);
    } finally {
      this.#setBusy(false);
    }
  }

  #setBusy(busy: boolean): void {
    this.#busy = busy;
    this.actions.setAttribute("aria-busy", String(busy));
  }

  #labelHelp(): void {
    this.#help.textContent = this.#standing.help === "none" ? "Hint" : "Show the solution";
  }

  #verdict({ grade, reason }: Marking): HTMLElement {
    const right = isUnaided(this.#standing) ? "Right, at the first try." : "Right.";
    return note(grade, { right, wrong: "Not yet.", ungraded: "" }[grade], reason);
  }

  #helpNotes({ hint, solution, lesson }: Marking): Child[] {
    const { help, solved } = this.#standing;
    return [
      !solved && help === "hint" && note("hint", "Hint.", hint),
      !solved && help === "solution" && note("solution", "Solution.", solution),
      this.finished && lesson && note("lesson", "", lesson),
    ];
  }
}

function note(kind: string, heading: string, text: string): HTMLElement {
  return element("p", { class: kind }, heading && element("strong", {}, heading, " "), ...typeset(text));
}
