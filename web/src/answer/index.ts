import { parseSvg } from "../picture/svg";
import type { Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import type { Answer } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { announce } from "../ui/notice";
import { comparisonTable } from "./comparison";
import { mountDoubts, type OpenFile } from "./doubts";
import { mountEnds } from "./ends";
import { relayLimits } from "./relay-limit";
import { verdictOf } from "./verdict";

/** The pane beside the picture: the answer in words, then the comparison, the schedule and the reason. */
export function mountAnswer(playground: PlaygroundState, pointing: Pointing, openFile?: OpenFile): void {
  const { solver } = playground;
  const showDoubts = mountDoubts(playground, openFile);
  let selected: string | undefined;
  let announced = "";
  let detailed: Answer | undefined;

  const showLimits = () => fill(byId("limits"), ...(detailed ? relayLimits(detailed, selected) : []));
  const showDetails = (answer: Answer | undefined) => {
    if (answer === detailed) return;
    detailed = answer;
    pointing.route.emit(undefined);
    showLimits();
    byId("answer-details").hidden = !answer?.routes;
    const proven = answer?.found.status === "optimal";
    fill(
      byId("comparison"),
      answer?.routes && comparisonTable(answer.routes, proven, (role) => pointing.route.emit(role)),
    );
    fill(byId("schedule"), answer?.schedule && parseSvg(answer.schedule));
  };
  const show = () => {
    // The old answer stays for the moment that the new one takes.
    if (solver.outdated && solver.state.phase !== "idle") return;
    const { figure, heading, sentence, footer = [] } = verdictOf(playground);
    const headline = element(
      "h2",
      {},
      ...(figure ? [capacityFigure(figure), " ", element("span", { class: "via" }, heading)] : [heading]),
    );
    fill(byId("verdict"), headline, element("p", { class: "sentence" }, sentence), ...footer);
    const doubt = solver.answer?.doubt;
    showDoubts(doubt);
    const searching = solver.state.phase === "searching";
    byId("stop").hidden = !searching;
    byId("answer").dataset.phase = solver.state.phase;
    showDetails(solver.answer);

    const words = searching
      ? "Searching for the best route."
      : `${headline.textContent}. ${sentence}${doubt ? ` ${doubt}` : ""}`;
    if (words !== announced) announce(words);
    announced = words;
  };

  mountEnds(playground);
  byId("stop").addEventListener("click", () => solver.stop());
  pointing.node.on((name) => {
    selected = name;
    showLimits();
  });
  solver.changed.on(show);
  playground.changed.on(show);
  show();
}

/** "6.16 Mbit/s", with the unit set smaller. */
function capacityFigure(capacity: string): HTMLElement {
  const [number, unit] = capacity.split(" ");
  return element("span", { class: "figure" }, number, unit && element("small", {}, ` ${unit}`));
}
