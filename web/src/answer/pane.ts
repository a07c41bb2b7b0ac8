import type { PlaygroundState } from "../playground/state";
import type { ViewName } from "../types.gen";
import { byId } from "../ui/dom";
import { Pane } from "../ui/pane";

/** The pictures of the paper's algorithm need the answer's room more than it does, unless the window is this wide. */
const roomForAll = "(width >= 112rem)";

/** Resizes and folds the pane of the answer. Beside the paper's algorithm it has a size and a fold of its own. */
export class AnswerPane {
  readonly #pane = new Pane(byId("answer"), {
    name: "answer",
    label: "the answer",
    toggle: byId("toggle-answer"),
    startsOpen: true,
  });

  constructor({ tryMode }: PlaygroundState) {
    const { classList } = byId("playground");
    tryMode.started.on(() => {
      classList.add("trying");
      // The tried route's panel is in it.
      if (!this.#pane.open) this.#pane.setOpen(true);
    });
    tryMode.changed.on((on) => on || classList.remove("trying"));
  }

  follow(view: ViewName): void {
    if (view === "line" || view === "steps") this.#pane.recall("answer-beside-steps", matchMedia(roomForAll).matches);
    else this.#pane.recall("answer", true);
  }
}
