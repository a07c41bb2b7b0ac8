import { element, fill } from "../core/dom";
import type { MountView } from "../playground/views";
import type { Step, Story } from "./story/model";
import { Stage } from "./story/stage";
import { Teller } from "./story/teller";
import { Transport } from "./story/transport";

/** The paper's algorithm, one step at a time. The step is part of the document, so that links restore it. */
export const mountStepsView: MountView = (host, workbench) => {
  const { store } = workbench;
  const transport = new Transport((step) => store.look({ step }));
  const spoken = element("div", { "aria-live": "polite", "aria-atomic": "true" });
  const narration = element("div", { class: "story-narration" });
  const stage = new Stage(host, "Step of the paper’s algorithm", transport.element, narration);
  const teller = new Teller(workbench, () => host.hidden || refresh());
  let shown: { story: Story; step: Step } | undefined;

  // After a click on the tab, the arrow keys should step and not move on to the next tab.
  document.addEventListener("click", ({ target, detail }) => {
    if (detail > 0 && target instanceof Element && target.closest("#tab-steps")) host.focus({ preventScroll: true });
  });
  host.tabIndex = -1;

  function refresh(): void {
    const told = teller.ask();
    if ("message" in told) {
      transport.pause();
      stage.explain(told);
      return;
    }
    const { story } = told;
    // The document keeps a step past the end, since the next edit may bring it back.
    const index = Math.min(store.document.step, story.steps.length - 1);
    const step = story.steps[index];
    if (!step) return;
    if (story !== shown?.story) fill(narration, spoken, ...placeholders(story));
    if (step !== shown?.step) fill(spoken, ...narrate(story, step));
    shown = { story, step };
    transport.show(index, story.steps.length - 1, step.title, stage.show(told, "steps", index));
  }
  return { refresh, hide: () => transport.pause() };
};

function narrate(story: Story, step: Step): HTMLElement[] {
  const iteration = step.iteration > 0 && `iteration ${step.iteration} of ${story.iterations}`;
  return [
    element("h2", {}, step.title, " ", element("span", { class: "muted" }, iteration)),
    element("p", { class: "story-sentence" }, step.sentence),
  ];
}

/** The longest steps lie unseen under the present one, so that the picture does not move as the sentence changes. */
function placeholders(story: Story): HTMLElement[] {
  const longest = [...story.steps].sort((a, b) => b.sentence.length - a.sentence.length).slice(0, 12);
  return longest.map((step) => element("div", { class: "story-placeholder" }, ...narrate(story, step)));
}
