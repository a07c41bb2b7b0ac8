import { layoutChoice } from "../picture/layout-choice";
import type { Stage } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { announce } from "../ui/notice";
import { Pane } from "../ui/pane";
import { Presenter } from "../ui/present";
import { connectTabs } from "../ui/tabs";
import { stages } from "./parts";
import type { ReductionState } from "./state";
import { typeset } from "./typeset";

/** The ways from stage to stage, the room around the picture, and what each stage changes. Returns the formula's pane. */
export function mountStage(state: ReductionState): Pane {
  const { store } = state;
  const select = connectTabs<Stage>(byId("stage-tabs"), (stage) => state.goTo(stage));
  byId("stage-choices").append(layoutChoice(store));
  new Presenter(byId("present"), byId("reduction"), (by) => {
    const stage = stages[stages.indexOf(store.document.stage) + by];
    if (!stage) return;
    state.goTo(stage);
    announce(state.reading?.outline.stages[stage].what ?? "");
  });

  let shown: string | undefined;
  state.changed.on(() => {
    const { stage } = store.document;
    const { what = "", why = "" } = state.reading?.outline.stages[stage] ?? {};
    const tip = hint(state);
    if (shown === stage + what + why + tip) return;
    shown = stage + what + why + tip;
    select(stage);
    byId("reduction").dataset.stage = stage;
    byId("stage").setAttribute("aria-labelledby", `tab-${stage}`);
    if (!what && !state.fault) return;
    // The styles show one of the two places: above the picture, or where there is no room for that, in the pane.
    for (const place of document.querySelectorAll(".stage-words")) {
      const rest = element("span", {}, ...typeset(why), " ", element("span", { class: "picture-hint" }, tip));
      fill(place, ...(what ? [element("b", {}, ...typeset(what)), " ", rest] : []));
    }
  });
  const options = { name: "formula", label: "the formula’s pane", toggle: byId("toggle-formula"), startsOpen: true };
  return new Pane(byId("formula-side"), options);
}

function hint({ reading, focus, store, trying }: ReductionState): string {
  if (!reading || focus?.kind === "pair") return "";
  if (trying && !reading.outline.whole) return "Pick a literal here, or go on with the buttons.";
  if (trying) return "Pick a dashed node to go on, or one of the route to go back.";
  if (!reading.outline.whole && !focus) return "An overview: choose a clause or a literal to see its part in full.";
  if (store.document.stage === "merged" && reading.outline.counts.pairs > 0)
    return "Choose an f-node for its four turns.";
  return focus ? "Choose a clause to move on to it." : "Point at a part to light it in the formula.";
}
