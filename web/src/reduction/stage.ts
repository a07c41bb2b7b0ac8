import type { Stage } from "../document";
import { Picture } from "../picture/pane";
import { fetchPicture, type PictureRequest } from "../picture/server";
import { attempt } from "../ui/attempt";
import { byId, element, fill } from "../ui/dom";
import { saveFile } from "../ui/files";
import { page } from "../ui/page";
import { connectTabs } from "../ui/tabs";
import type { ReductionState } from "./state";
import { typeset } from "./typeset";

/** A picture waits this long for the next keystroke. */
const typingMilliseconds = 200;
/** A picture that would have to shrink further than this to fit the window makes the page scroll instead. */
const readableScale = 0.6;
/** Below this width the server puts fewer clauses in a row. */
const narrowPane = 480;

/** The tabs for the four stages, what each one changes, and its picture. */
export function mountStage(state: ReductionState): Picture {
  const { store } = state;
  const host = byId("stage-picture");
  const tikz = { label: "TikZ", hint: "for LaTeX", run: () => attempt(saveTikz(state, picture.name)) };
  const picture: Picture = new Picture(host, "Reduction", [tikz]);
  const select = connectTabs<Stage>(byId("stage-tabs"), (stage) =>
    store.look(state.focus?.kind === "pair" ? { stage, focus: "" } : { stage }),
  );
  let drawnText = store.document.text;
  let subject = "";
  let timer: number | undefined;

  picture.drawn.on((svg) => {
    // Pan and zoom stay while only the route or a capacity changes.
    const { width, height } = svg.viewBox.baseVal;
    const now = [store.identity, store.document.stage, store.document.focus, width].join();
    if (now !== subject) picture.fit();
    subject = now;
    host.style.removeProperty("--full-height");
    const byWidth = Math.min(1, host.clientWidth / width);
    if (host.clientHeight / height < readableScale) host.style.setProperty("--full-height", `${height * byWidth}px`);
  });

  const draw = () => {
    const request = pictureRequest(state);
    if (request && host.clientWidth < narrowPane) request.parameters.width = "360";
    drawnText = request?.body ?? "";
    if (request) void picture.load(request);
    else picture.say(state.paused ? "Paused." : "The formula's network will be drawn here.");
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

function pictureRequest({ store, reading, search, verdict, focus }: ReductionState): PictureRequest | undefined {
  // The page's own example is known to be good, so its picture need not wait for the worker to load.
  const known = page.opening?.origin !== "link" && store.document.text === page.opening?.document.text;
  if (!reading && !known) return undefined;
  const { text, z, epsilon } = reading?.document ?? store.document;
  const parameters: Record<string, string> = { view: "gadgets", stage: store.document.stage };
  Object.assign(parameters, { z: String(z), epsilon: String(epsilon) }, focus && { focus: store.document.focus });
  if (search.phase === "idle" && reading?.trial) parameters.assignment = reading.assignment;
  // While the search runs, its route may change ten times a second.
  if (search.phase !== "running" && verdict?.route) parameters.route = verdict.route;
  return { body: text, parameters };
}

async function saveTikz(state: ReductionState, name: string): Promise<void> {
  const request = pictureRequest(state);
  if (!request) return;
  const tikz = await fetchPicture({ ...request, parameters: { ...request.parameters, format: "tikz" } });
  saveFile(tikz, name, "tex");
}
