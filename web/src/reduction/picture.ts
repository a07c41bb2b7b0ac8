import { chooseLayout, layoutOf } from "../picture/layout-choice";
import { Picture } from "../picture/pane";
import { fetchSvg } from "../picture/server";
import { type PictureSource, phoneWidth } from "../picture/source";
import type { Outline, Stage } from "../types.gen";
import { byId } from "../ui/dom";
import { page } from "../ui/page";
import { Morph } from "./morph";
import { key, pairKeysByLiteral } from "./parts";
import { routeEnd } from "./route-picker";
import type { Reading, ReductionState } from "./state";

/** A picture waits this long for the next keystroke. */
const typingMilliseconds = 200;
/** Most searches end within this time, and drawing their first routes would only slow them. */
const shortSearchMilliseconds = 400;
/** Graphviz takes seconds over a larger overview, whose places are fixed anyway. */
const maxServedClauses = 250;

/** The picture of the stage on show. */
export function mountPicture(state: ReductionState): Picture {
  const { store } = state;
  const host = byId("stage-picture");
  const picture = new Picture(host, "Reduction", () => chooseLayout(store, "auto"));
  picture.keepUnchangedParts();
  const morph = new Morph(host);
  /** Pan and zoom stay while the subject and the stage do: when only the route or a capacity changes. */
  type View = { subject: string; stage: Stage };
  const views = new WeakMap<PictureSource, View>();
  let shown: View | undefined;
  let drawnText = store.document.text;
  let width = phoneWidth(host);
  let timer: number | undefined;

  picture.leaving.on(({ svg, next }) => {
    const view = next && views.get(next);
    if (shown && view?.subject === shown.subject && view.stage !== shown.stage) morph.leave(shown.stage, svg);
  });
  picture.drawn.on((svg) => {
    const view = picture.shown && views.get(picture.shown);
    if (view && (view.subject !== shown?.subject || view.stage !== shown.stage)) {
      picture.fit();
      morph.arrive(view.stage, svg);
    }
    // The browser compiles the code that draws when it first runs, which should not hold up the first gesture.
    if (!shown && state.reading?.outline.whole)
      picture.shown?.draw({ output: "svg", layout: undefined }).catch(() => {});
    shown = view;
  });

  const draw = () => {
    const { reading } = state;
    const { text, stage, z, epsilon, layout } = store.document;
    drawnText = reading?.document.text ?? "";
    if (reading) {
      const source = stagePicture(state, reading, width);
      const { clauses, pairs } = reading.outline.counts;
      views.set(source, {
        subject: [reading.identity, clauses, pairs, source.request.focus, layout, width].join(),
        stage,
      });
      picture.openOn(...partsThatMatter(state, reading.outline));
      void picture.load(source);
    } else if (page.opening?.origin !== "link" && text === page.opening?.document.text) {
      // The page's own example is known to be good, so the server draws it while the WebAssembly is still on its way.
      const query = `view=gadgets&stage=${stage}&z=${z}&epsilon=${epsilon}&width=${width ?? 0}`;
      void picture.showMeanwhile(fetchSvg(`/api/v1/render?${query}`, text));
    } else picture.say(state.paused ? "Paused." : "The formula's network will be drawn here.");
  };
  const refresh = () => {
    clearTimeout(timer);
    const { reading, search } = state;
    const wait = search.phase === "running" && shown ? shortSearchMilliseconds - 1000 * search.seconds : 0;
    if (reading && reading.document.text !== drawnText) timer = setTimeout(draw, typingMilliseconds);
    else if (wait > 0) timer = setTimeout(draw, wait);
    else draw();
  };
  state.changed.on(refresh);
  // A phone that is turned wants the figure in another shape.
  new ResizeObserver(() => {
    if (width === phoneWidth(host)) return;
    width = phoneWidth(host);
    refresh();
  }).observe(host);
  return picture;
}

function stagePicture(state: ReductionState, { document, outline }: Reading, width?: number): PictureSource {
  const { store, search, verdict, workers, trying } = state;
  const { text, z, epsilon } = document;
  // An assignment is drawn while it is still being judged.
  const { assignment, solve } = state.stale ? document : store.document;
  const byHand = !solve && !trying && outline.variables.some(({ name }) => Object.hasOwn(assignment, name));
  const layout = layoutOf(store.document);
  const request = {
    view: "gadgets" as const,
    stage: store.document.stage,
    focus: state.focus && store.document.focus,
    layout,
    width,
    z,
    epsilon,
    ...(byHand ? { assignment } : solve && verdict?.route && { route: verdict.route, outcome: verdict.outcome }),
  };
  // A focus, an assignment and a running search change too quickly for the server, but only it has the layouts.
  const fleeting = request.focus || byHand || search.phase === "running";
  const graphviz = layout !== undefined || (!fleeting && outline.counts.clauses <= maxServedClauses);
  const draw: PictureSource["draw"] = (fields) =>
    workers.pictures.call("formula-picture", { ...request, ...fields }, { body: text });
  return { text, request, graphviz, draw };
}

/** What a picture that is too large for its pane opens on, as selectors. Without any, it opens on its start. */
function partsThatMatter({ focus, store, trying, verdict }: ReductionState, outline: Outline): string[] {
  const withAndWithoutName = (part: string) => [`.node.${part}`, `.node.${part}:not(.text)`];
  if (focus?.kind === "pair") return [];
  if (trying) return [routeEnd];
  if (focus?.kind === "clause") return [`.box.${key("clause", focus.index)}`];
  const [blocked] = verdict?.blocked ?? [];
  if (blocked !== undefined) return [`.box.${key("clause", blocked)}`];
  if (verdict?.outcome === "unsatisfiable") return [".edge.bottleneck"];
  if (focus || !outline.whole || store.document.stage === "gadgets") return [];
  const [splitting] = [...pairKeysByLiteral(outline)].find(([, pairs]) => pairs.length > 1) ?? [];
  return withAndWithoutName(store.document.stage === "split" && splitting ? splitting : key("pair", 0));
}
