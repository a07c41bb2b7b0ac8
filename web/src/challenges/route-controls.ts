import { triedPanel } from "../tried/panel";
import { FigurePicker } from "../tried/picker";
import { TriedRoute } from "../tried/route";
import type { Controls, ControlsContext } from "./controls";

/** A route that is picked in the picture, or with the panel's buttons. */
export function routeControls({ task, brief, figure, changed, failed }: ControlsContext): Controls {
  const route = new TriedRoute((picks) => task.follow(picks), failed);
  const picker = new FigurePicker(figure.element, route, task.isFormula ? { node: "vertex", link: "edge" } : undefined);
  const keepInView = () => {
    figure.viewport.reveal(figure.all(".tried-choice"));
    figure.viewport.reveal(figure.all(".tried-last"));
  };
  figure.drawn.on(() => {
    picker.mark();
    keepInView();
  });
  route.moved.on((hops) => {
    changed();
    if (brief.local) figure.draw({ hops }).catch(failed);
    else keepInView();
  });
  return {
    element: triedPanel(route),
    checkLabel: "Check my route",
    attempt: async () => ({ hops: (await route.settled())?.hops ?? [] }),
    show: ({ hops = [] }) => route.show(hops),
  };
}
