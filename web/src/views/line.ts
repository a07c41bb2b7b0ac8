import { element, fill } from "../core/dom";
import type { MountView } from "../playground/views";
import { Stage } from "./story/stage";
import { Teller } from "./story/teller";

/** The step at which the algorithm first checks its path for chords, unless it has found none by then. */
const firstCheck = 2;

/** The line digraph with its first path and that path's chords, with the network that it is made from. */
export const mountLineView: MountView = (host, workbench) => {
  const finding = element("p", { class: "story-sentence" });
  const key = element(
    "p",
    { class: "story-key muted" },
    "Each link of the network is a vertex here, and each turn at a relay is an edge with the rate that the relay can carry. " +
      "S′ and D′ are added so that every path has the same two ends. Point at anything to light its counterpart.",
  );
  const whole = element("input", { type: "checkbox" });
  const choice = element("label", { class: "story-key" }, whole, " Draw the whole line digraph");
  const stage = new Stage(host, "Line digraph", key, finding, choice);
  whole.addEventListener("change", () => workbench.store.look({ focus: whole.checked ? "whole" : "" }));
  const teller = new Teller(workbench, () => host.hidden || refresh());

  function refresh(): void {
    const told = teller.ask();
    if ("message" in told) {
      stage.explain(told);
      return;
    }
    const step = Math.min(firstCheck, told.story.steps.length - 1);
    fill(finding, told.story.steps[step]?.sentence);
    whole.checked = workbench.store.document.focus === "whole";
    choice.hidden = !told.story.expandable;
    void stage.show(told, "line", step, whole.checked);
  }
  return { refresh };
};
