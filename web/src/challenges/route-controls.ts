import { GadgetPicker, routeEnd } from "../reduction/route-picker";
import { triedPanel } from "../tried/panel";
import { FigurePicker } from "../tried/picker";
import { TriedRoute } from "../tried/route";
import type { Controls, ControlsContext } from "./controls";
import type { TaskFigure } from "./figure";

/** A route that is picked in the picture, or with the panel's buttons. */
export function routeControls({ task, brief, figure, changed, failed }: ControlsContext): Controls {
  const route = new TriedRoute((picks) => task.follow(picks), failed);
  if (task.isFormula) new GadgetPicker(figure, route);
  else pickNodes(figure, route);
  route.moved.on((hops) => {
    changed();
    if (brief.local) figure.draw({ hops }).catch(failed);
  });
  return {
    element: triedPanel(route),
    checkLabel: "Check my route",
    attempt: async () => ({ hops: (await route.settled())?.hops ?? [] }),
    show: ({ hops = [] }) => route.show(hops),
  };
}

function pickNodes(figure: TaskFigure, route: TriedRoute): void {
  const picker = new FigurePicker(figure.window, route);
  figure.interactive = true;
  figure.drawn.on(() => picker.mark());
  for (const changed of [figure.drawn, route.judged]) changed.on(() => figure.reveal(routeEnd));
}
