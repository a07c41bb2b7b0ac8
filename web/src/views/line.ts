import { chooseLayout, layoutChoice, layoutOf } from "../picture/layout-choice";
import type { PlaygroundState } from "../playground/state";
import type { View } from "../playground/views";
import { element, fill } from "../ui/dom";
import type { TraceLoader } from "./trace/loader";
import { TracePanes } from "./trace/panes";

/** The step at which the algorithm first checks its path for chords, unless it has found none by then. */
const firstCheck = 2;

/** The line digraph with its first path and that path's chords, with the network that it is made from. */
export function mountLineView(host: HTMLElement, playground: PlaygroundState, loader: TraceLoader): View {
  const { store } = playground;
  const finding = element("p", { class: "trace-sentence" });
  const key = element(
    "p",
    { class: "trace-key muted" },
    "An edge has the rate that its relay can carry. " +
      "S′ and D′ are added so that every path has the same two ends. Point at anything to light its counterpart.",
  );
  const whole = element("input", { type: "checkbox" });
  const choice = element("label", { class: "trace-key" }, whole, " Draw the whole line digraph");
  const choices = element("div", { class: "trace-choices" }, layoutChoice(store), choice);
  const panes = new TracePanes(host, "Line digraph", {
    controls: choices,
    words: [element("h2", {}, "Links become vertices, and turns become edges"), finding],
    key,
    backToAuto: () => chooseLayout(store, "auto"),
  });
  whole.addEventListener("change", () => store.look({ focus: whole.checked ? "whole" : "" }));
  loader.changed.on(() => host.hidden || refresh());

  function refresh(): void {
    const loaded = loader.ask();
    host.ariaBusy = String(loader.outdated);
    if ("message" in loaded) {
      panes.explain(loaded);
      return;
    }
    const step = Math.min(firstCheck, loaded.trace.steps.length - 1);
    fill(finding, loaded.trace.steps[step]?.sentence);
    whole.checked = store.document.focus === "whole";
    choice.hidden = !loaded.trace.expandable;
    void panes.show(loaded, { view: "line", step, layout: layoutOf(store.document) }, { whole: whole.checked });
  }
  return { refresh };
}
