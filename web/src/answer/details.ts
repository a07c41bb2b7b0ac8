import { parseSvg } from "../picture/svg";
import type { Pointing } from "../playground/pointing";
import type { Answer } from "../types.gen";
import { byId, fill } from "../ui/dom";
import { comparisonTable } from "./comparison";
import { relayLimits } from "./relay-limit";

/** The comparison, the schedule and the relays' limits. Returns the function that shows those of an answer. */
export function mountDetails(pointing: Pointing): (answer: Answer | undefined) => void {
  let selected: string | undefined;
  let shown: Answer | undefined;
  const showLimits = () => fill(byId("limits"), ...(shown ? relayLimits(shown, selected) : []));
  pointing.node.on((name) => {
    selected = name;
    showLimits();
    const relays = shown?.routes?.best.nodes.slice(1, -1);
    if (relays?.some((relay) => relay.name === name)) byId<HTMLDetailsElement>("limits-section").open = true;
  });
  pointing.route.on((role) => {
    const rows = byId("comparison").querySelectorAll("tbody");
    for (const row of rows) row.classList.toggle("pointed", row.dataset.route === role);
  });
  return (answer) => {
    if (answer === shown) return;
    shown = answer;
    pointing.route.emit(undefined);
    showLimits();
    byId("answer-details").hidden = !answer?.routes;
    fill(byId("comparison"), answer?.routes && comparisonTable(answer, (role) => pointing.route.emit(role)));
    fill(byId("schedule"), answer?.schedule && parseSvg(answer.schedule));
  };
}
