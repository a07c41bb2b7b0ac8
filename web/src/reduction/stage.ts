import { chooseLayout, layoutChoice, layoutOf } from "../picture/layout-choice";
import { Picture } from "../picture/pane";
import { fetchSvg } from "../picture/server";
import { type PictureSource, phoneWidth } from "../picture/source";
import type { Stage } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { page } from "../ui/page";
import { connectTabs } from "../ui/tabs";
import type { Reading, ReductionState } from "./state";
import { typeset } from "./typeset";

/** A picture waits this long for the next keystroke. */
const typingMilliseconds = 200;
/** A picture that would have to shrink further than this to fit the window makes the page scroll instead. */
const readableScale = 0.6;

/** The tabs for the four stages, what each one changes, and its picture. */
export function mountStage(state: ReductionState): Picture {
  const { store } = state;
  const host = byId("stage-picture");
  const picture = new Picture(host, "Reduction", () => chooseLayout(store, "auto"));
  byId("stage-choices").append(layoutChoice(store));
  const select = connectTabs<Stage>(byId("stage-tabs"), (stage) =>
    store.look(state.focus?.kind === "pair" ? { stage, focus: "" } : { stage }),
  );
  let drawnText = store.document.text;
  let subject = "";
  let timer: number | undefined;

  picture.drawn.on((svg) => {
    // Pan and zoom stay while only the route or a capacity changes.
    const { width, height } = svg.viewBox.baseVal;
    const now = [store.identity, store.document.stage, store.document.focus, store.document.layout, width].join();
    if (now !== subject) picture.fit();
    subject = now;
    host.style.removeProperty("--full-height");
    const byWidth = Math.min(1, host.clientWidth / width);
    if (host.clientHeight / height < readableScale) host.style.setProperty("--full-height", `${height * byWidth}px`);
  });

  const draw = () => {
    const { reading } = state;
    const { text, stage, z, epsilon } = store.document;
    drawnText = reading?.document.text ?? "";
    if (reading) void picture.load(stagePicture(state, reading, phoneWidth(host)));
    else if (page.opening?.origin !== "link" && text === page.opening?.document.text) {
      // The page's own example is known to be good, so the server draws it while the WebAssembly is still on its way.
      const query = `view=gadgets&stage=${stage}&z=${z}&epsilon=${epsilon}&width=${phoneWidth(host) ?? 0}`;
      void picture.showMeanwhile(fetchSvg(`/api/v1/render?${query}`, text));
    } else picture.say(state.paused ? "Paused." : "The formula's network will be drawn here.");
  };
  const refresh = () => {
    const { stage } = store.document;
    select(stage);
    byId("stage").setAttribute("aria-labelledby", `tab-${stage}`);
    const words = state.reading?.outline.stages[stage];
    if (words) fill(byId("stage-words"), element("b", {}, ...typeset(words.what)), " ", ...typeset(words.why));
    else if (state.fault) fill(byId("stage-words"));
    clearTimeout(timer);
    if (state.reading && state.reading.document.text !== drawnText) timer = setTimeout(draw, typingMilliseconds);
    else draw();
  };
  state.changed.on(refresh);
  return picture;
}

function stagePicture(state: ReductionState, { document, trial }: Reading, width?: number): PictureSource {
  const { store, search, verdict, workers } = state;
  const { text, z, epsilon, assignment } = document;
  const tried = search.phase === "idle" && trial !== undefined;
  const layout = layoutOf(store.document);
  const request = {
    view: "gadgets" as const,
    stage: store.document.stage,
    focus: state.focus && store.document.focus,
    layout,
    width,
    z,
    epsilon,
    ...(tried ? { assignment } : { route: verdict?.route, outcome: verdict?.outcome }),
  };
  // A focus, an assignment and a running search change too quickly for the server, but only it has the layouts.
  const graphviz = layout !== undefined || !(request.focus || tried || search.phase === "running");
  const draw: PictureSource["draw"] = (fields) =>
    workers.pictures.call("formula-picture", { ...request, ...fields }, { body: text });
  return { text, request, graphviz, draw };
}
