import type { PlaygroundState } from "../playground/state";
import type { View } from "../playground/views";
import type { Step, Trace } from "../types.gen";
import { element, fill } from "../ui/dom";
import type { TraceLoader } from "./trace/loader";
import { TracePanes } from "./trace/panes";
import { StepControls } from "./trace/step-controls";

/** The paper's algorithm, one step at a time. The step is part of the document, so that links restore it. */
export function mountStepsView(host: HTMLElement, playground: PlaygroundState, loader: TraceLoader): View {
  const { store } = playground;
  const controls = new StepControls((step) => store.look({ step }));
  const spoken = element("div", { "aria-live": "polite", "aria-atomic": "true" });
  const narration = element("div", { class: "trace-narration" });
  const panes = new TracePanes(host, "Step of the paper’s algorithm", [controls.element, narration]);
  loader.changed.on(() => host.hidden || refresh());
  let shown: { trace: Trace; step: Step } | undefined;

  // After a click on the tab, the arrow keys should step and not move on to the next tab.
  document.addEventListener("click", ({ target, detail }) => {
    if (detail > 0 && target instanceof Element && target.closest("#tab-steps")) host.focus({ preventScroll: true });
  });
  host.tabIndex = -1;

  function refresh(): void {
    const loaded = loader.ask();
    if ("message" in loaded) {
      controls.pause();
      panes.explain(loaded);
      return;
    }
    const { trace } = loaded;
    // The document keeps a step past the end, since the next edit may bring it back.
    const index = Math.min(store.document.step, trace.steps.length - 1);
    const step = trace.steps[index];
    if (!step) return;
    if (trace !== shown?.trace) fill(narration, spoken, ...placeholders(trace));
    if (step !== shown?.step) fill(spoken, ...narrate(trace, step));
    shown = { trace, step };
    controls.show(index, trace.steps.length - 1, step.title, panes.show(loaded, { view: "steps", step: index }));
  }
  return { refresh, hide: () => controls.pause() };
}

function narrate(trace: Trace, step: Step): HTMLElement[] {
  const iteration = step.iteration > 0 && `iteration ${step.iteration} of ${trace.iterations}`;
  return [
    element("h2", {}, step.title, " ", element("span", { class: "muted" }, iteration)),
    element("p", { class: "trace-sentence" }, step.sentence),
  ];
}

/** The longest steps lie unseen under the present one, so that the picture does not move as the sentence changes. */
function placeholders(trace: Trace): HTMLElement[] {
  const longest = [...trace.steps].sort((a, b) => b.sentence.length - a.sentence.length).slice(0, 12);
  return longest.map((step) => element("div", { class: "trace-placeholder" }, ...narrate(trace, step)));
}
