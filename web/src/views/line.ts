import { element, fill } from "../core/dom";
import type { MountView } from "../playground/views";
import { Stage } from "./story/stage";
import { Teller } from "./story/teller";

/** The step at which the algorithm first checks its path for chords, unless it has found none by then. */
const firstCheck = 2;

/** The line digraph with its first path and that path's chords, above the network that it is made from. */
export const mountLineView: MountView = (host, workbench) => {
  const finding = element("p", { class: "story-sentence" });
  const key = element(
    "p",
    { class: "story-key muted" },
    "Each link of the network is a vertex here, and each turn at a relay an edge. Point at one to light its counterpart.",
  );
  const stage = new Stage(host, "Line digraph", finding, key);
  const teller = new Teller(workbench, () => host.hidden || refresh());

  function refresh(): void {
    const told = teller.ask();
    if ("message" in told) {
      stage.explain(told);
      return;
    }
    const step = Math.min(firstCheck, told.story.steps.length - 1);
    fill(finding, told.story.steps[step]?.sentence);
    void stage.show(told, "line", step);
  }
  return { refresh };
};
