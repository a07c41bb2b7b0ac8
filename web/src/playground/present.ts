import type { Question } from "../answer/question";
import { views } from "../types.gen";
import { byId } from "../ui/dom";
import { announce } from "../ui/notice";
import { type Direction, Presenter } from "../ui/present";
import type { Pointing } from "./pointing";
import { type ComparedRole, comparedRoutes } from "./routes";
import type { PlaygroundState } from "./state";

/**
 * Present makes slides of the playground: the network with all its routes, each route alone, the other views in their
 * order, and the steps. stepView steps within the view on show, and reports whether it could.
 */
export function mountPresent(
  { store, solver }: PlaygroundState,
  pointing: Pointing,
  question: Question,
  stepView: (by: Direction) => boolean,
): void {
  let pointed: ComparedRole | undefined;
  pointing.route.on((role) => {
    pointed = role;
  });

  const stepRoutes = (by: Direction): boolean => {
    const compared = solver.answer ? comparedRoutes(solver.answer) : [];
    const roles = compared.flatMap(({ role, twin }) => (twin ? [] : [role]));
    const slides = roles.length > 1 ? [undefined, ...roles] : [undefined];
    const next = slides.indexOf(pointed) + by;
    pointing.route.emit(slides[next]);
    const cells = [...byId("comparison").querySelectorAll(".pointed :is(th, .capacity, .path)")];
    if (cells.length > 0) announce(cells.map((cell) => cell.textContent).join(". "));
    return next >= 0 && next < slides.length;
  };
  const step = (by: Direction) => {
    const { view } = store.document;
    if (question.asking) {
      if (by > 0) question.answer();
    } else if (!(view === "draw" ? stepRoutes(by) : stepView(by))) {
      store.look({ view: views[views.indexOf(view) + by] ?? view });
    }
  };
  new Presenter(byId("present"), byId("playground"), step).changed.on(() => pointing.route.emit(undefined));
}
