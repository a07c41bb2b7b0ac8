import type { Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import { byId, element, fill } from "../ui/dom";
import { announce } from "../ui/notice";
import { mountDetails } from "./details";
import { mountDoubts, type OpenFile } from "./doubts";
import { mountEnds } from "./ends";
import type { Question } from "./question";
import { verdictOf } from "./verdict";

/** Most changes are answered sooner than this, and calling the old answer out of date meanwhile would only flicker. */
const graceMilliseconds = 150;

/** The pane beside the picture: the answer in words, then the comparison, the schedule and the reason. */
export function mountAnswer(
  playground: PlaygroundState,
  pointing: Pointing,
  question: Question,
  openFile?: OpenFile,
): void {
  const { solver, store } = playground;
  const showDoubts = mountDoubts(playground, openFile);
  const showDetails = mountDetails(pointing);
  let announced = "";
  let grace: number | undefined;

  const isBehind = () =>
    solver.state.phase !== "idle" &&
    playground.errors.length === 0 &&
    (solver.outdated || playground.network?.text !== store.document.text);

  const show = (lagging: boolean) => {
    const { figure, heading, sentence, footer = [], staleNote } = verdictOf(playground, lagging);
    const headline = element(
      "h2",
      {},
      ...(figure ? [capacityFigure(figure), " ", element("span", { class: "via" }, heading)] : [heading]),
    );
    fill(byId("verdict"), headline, element("p", { class: "sentence" }, sentence), ...footer);
    byId("answer").classList.toggle("out-of-date", staleNote !== undefined);
    if (lagging) return;

    const doubt = staleNote ? undefined : solver.answer?.doubt;
    showDoubts(doubt);
    const searching = solver.state.phase === "searching";
    byId("stop").hidden = !searching;
    byId("answer").dataset.phase = solver.state.phase;
    showDetails(solver.answer);

    const answer = `${headline.textContent}. ${sentence}${doubt ? ` ${doubt}` : ""}`;
    const words = question.asking
      ? question.text
      : (staleNote ?? (searching ? "Searching for the best route." : answer));
    if (words !== announced) announce(words);
    announced = words;
  };
  const refresh = () => {
    // An answer that arrives during a drag is behind the text already, but is newer than the one on show.
    if (!solver.outdated || !isBehind()) {
      clearTimeout(grace);
      grace = undefined;
      show(false);
    } else if (solver.interim) show(true);
    awaitAnswer();
  };
  const awaitAnswer = () => {
    if (isBehind()) grace ??= window.setTimeout(() => isBehind() && show(true), graceMilliseconds);
  };

  mountEnds(playground);
  byId("stop").addEventListener("click", () => solver.stop());
  for (const signal of [solver.changed, playground.changed, question.answered]) signal.on(refresh);
  // A change that is undone before it is read brings no other signal.
  store.changed.on((cause) => cause !== "look" && (isBehind() ? awaitAnswer() : refresh()));
  refresh();
}

/** "6.16 Mbit/s", with the unit set smaller. */
function capacityFigure(capacity: string): HTMLElement {
  const [number, unit] = capacity.split(" ");
  return element("span", { class: "figure" }, number, unit && element("small", {}, ` ${unit}`));
}
