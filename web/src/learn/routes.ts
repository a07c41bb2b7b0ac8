/** The three figures in which the reader picks a route. */
import { triedPanel } from "../tried/panel";
import { type FigureKeys, FigurePicker } from "../tried/picker";
import { type Judge, TriedRoute } from "../tried/route";
import { type Hop, newFormula, type Stage } from "../types.gen";
import { fill } from "../ui/dom";
import type { Section } from "./section";

/** A demonstration takes this long for each choice. */
const hopMilliseconds = 450;

export function mountCycle(section: Section): void {
  const { worker, text: body } = section;
  mountRoute(section, async (picks) => {
    const { found } = await worker.call("answer", {}, { body });
    return worker.call("try", { ...picks, found }, { body });
  });
}

/** The formula above the figure lights the literals that the route takes. */
export function mountStage(section: Section, stage: Stage): void {
  const { z, epsilon } = newFormula;
  const judge: Judge = async (picks) => {
    const tried = await section.worker.call("formula-try", { ...picks, z, epsilon, stage }, { body: section.text });
    const taken = tried.literals.map((literal) => literal.join(" "));
    for (const literal of section.all("[data-literal]")) {
      literal.classList.toggle("taken", taken.includes(literal.dataset.literal ?? ""));
    }
    return tried;
  };
  mountRoute(section, judge, { node: "vertex", link: "edge" });
}

function mountRoute(section: Section, judge: Judge, keys?: FigureKeys): void {
  const route = new TriedRoute(judge, (error) => section.showError(error));
  const panel = triedPanel(route);
  // One of a wide and a narrow picture is on show.
  for (const picture of section.all(".pictures .learn-picture")) new FigurePicker(picture, route, keys);
  route.judged.on(({ state, nodes, next }) => {
    if (!panel.isConnected) fill(section.one(".route-panel"), panel);
    section.showError();
    if (state !== "open" && next.length === 0 && nodes.length > 1) section.reveal();
  });
  connectDemonstrations(section, route);
  void route.show([]);
}

/** Each button picks its route hop by hop, until the reader does something else. */
function connectDemonstrations(section: Section, route: TriedRoute): void {
  let playing: symbol | undefined;
  route.moved.on(() => {
    playing = undefined;
  });
  for (const button of section.all("[data-hops]")) {
    const hops: Hop[] = JSON.parse(button.dataset.hops ?? "");
    button.addEventListener("click", async () => {
      const play = Symbol();
      playing = play;
      const atOnce = matchMedia("(prefers-reduced-motion: reduce)").matches;
      section.reveal();
      for (let shown = atOnce ? hops.length : 1; shown <= hops.length && playing === play; shown++) {
        await route.show(hops.slice(0, shown));
        await new Promise((waited) => setTimeout(waited, hopMilliseconds));
      }
    });
  }
}
