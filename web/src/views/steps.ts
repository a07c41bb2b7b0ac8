import type { PlaygroundState } from "../playground/state";
import type { View } from "../playground/views";
import type { Step, Trace } from "../types.gen";
import { button, element, fill } from "../ui/dom";
import { type Frame, firstTree, framesOf, placeOf } from "./trace/frames";
import type { TraceLoader } from "./trace/loader";
import { Outline } from "./trace/outline";
import { TracePanes } from "./trace/panes";
import { StepControls } from "./trace/step-controls";

/** The paper's algorithm, one step at a time. The step is part of the document, so that links restore it. */
export function mountStepsView(host: HTMLElement, playground: PlaygroundState, loader: TraceLoader): View {
  const { store } = playground;
  let frames: Frame[] = [];
  let growing = false;
  let grown: number | undefined;
  let shown: { trace: Trace; words: Step } | undefined;

  const goTo = (frame: Omit<Frame, "words"> | undefined) => {
    if (!frame) return;
    grown = frame.grown;
    if (frame.step === store.document.step) refresh();
    else store.look({ step: frame.step });
  };
  const growthToggle = button("vertex by vertex", () => {
    growing = !growing;
    controls.pause();
    goTo(growing ? { step: firstTree, grown: 1 } : { step: store.document.step });
  });
  const controls = new StepControls((place) => goTo(frames[place]));
  const outline = new Outline(growthToggle);
  const spoken = element("div", { "aria-live": "polite", "aria-atomic": "true" });
  const narration = element("div", { class: "trace-narration" });
  const panes = new TracePanes(host, "Step of the paper’s algorithm", {
    controls: controls.element,
    words: [narration],
    outline: outline.element,
  });
  loader.changed.on(() => host.hidden || refresh());

  // After a click on the tab, the arrow keys should step and not move on to the next tab.
  document.addEventListener("click", ({ target, detail }) => {
    if (detail > 0 && target instanceof Element && target.closest("#tab-steps")) host.focus({ preventScroll: true });
  });
  host.tabIndex = -1;

  function refresh(): void {
    const loaded = loader.ask();
    host.ariaBusy = String(loader.outdated);
    if ("message" in loaded) {
      frames = [];
      controls.pause();
      panes.explain(loaded);
      return;
    }
    const { trace } = loaded;
    frames = framesOf(trace, growing);
    // The document keeps a step past the end, since the next edit may bring it back.
    const place = placeOf(frames, store.document.step, grown);
    const [frame, next] = [frames[place], frames[place + 1]];
    if (!frame) return;
    const { words } = frame;
    if (trace !== shown?.trace) fill(narration, spoken, ...placeholders(trace));
    if (words !== shown?.words) fill(spoken, ...narrate(words));
    shown = { trace, words };
    growthToggle.ariaPressed = String(growing);
    outline.light(words.line);
    const options = ({ step, grown }: Frame) => ({ view: "steps" as const, step, grown });
    const drawn = panes.show(loaded, options(frame), { next: next && options(next) });
    controls.show(place, frames.length - 1, words.title, drawn);
  }
  return { refresh, hide: () => controls.pause(), step: (by) => frames.length > 0 && controls.step(by) };
}

function narrate({ title, progress, sentence }: Step): HTMLElement[] {
  return [
    element("h2", {}, title, " ", element("span", { class: "muted" }, progress)),
    element("p", { class: "trace-sentence" }, sentence),
  ];
}

/** The longest steps lie unseen under the present one, so that the picture does not move as the sentence changes. */
function placeholders({ steps, growth }: Trace): HTMLElement[] {
  const longest = [...steps, ...growth].sort((a, b) => b.sentence.length - a.sentence.length).slice(0, 12);
  return longest.map((step) => element("div", { class: "trace-placeholder" }, ...narrate(step)));
}
