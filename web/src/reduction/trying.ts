import type { Picture } from "../picture/pane";
import { triedPanel } from "../tried/panel";
import { TriedRoute } from "../tried/route";
import type { Hop } from "../types.gen";
import { attempt } from "../ui/attempt";
import { byId, element, fill } from "../ui/dom";
import { GadgetPicker, triedFormula } from "./route-picker";
import type { ReductionState } from "./state";
import { typeset } from "./typeset";

/** The route that the user picks by hand. While there is one, it takes the verdict's place. */
export function mountTrying(state: ReductionState, picture: Picture): void {
  const { store, workers } = state;
  const [section, start] = [byId("trying"), byId("try-route")];
  const route = new TriedRoute(
    async (picks) => {
      if (!state.reading || !state.trying) return undefined;
      const { text, z, epsilon } = state.reading.document;
      return workers.quick.call("formula-try", { ...picks, z, epsilon, stage: store.document.stage }, { body: text });
    },
    (error) => attempt(Promise.reject(error)),
  );
  const picker = new GadgetPicker(picture, route);
  const panel = section.appendChild(triedPanel(route));
  const values = element("p", { class: "tried-values" });
  panel.querySelector(".tried-verdict")?.after(values);

  start.addEventListener("click", () => {
    if (!state.reading || state.stale) return;
    store.look({ tried: [], ...(state.focus?.kind === "pair" && { focus: "" }) });
    section.focus({ preventScroll: true });
    byId("stage").scrollIntoView({ block: "nearest" });
  });
  const end = () => {
    store.look({ tried: undefined });
    start.focus({ preventScroll: true });
  };
  byId("end-try").addEventListener("click", end);
  section.addEventListener("keydown", (event) => event.key === "Escape" && end());

  /** What the route was last judged for. */
  let judged: { subject?: unknown; stage?: string; hops?: Hop[] } = {};
  route.moved.on((hops) => {
    judged.hops = hops;
    if (state.trying) store.look({ tried: hops });
  });
  route.judged.on(() => {
    const tried = triedFormula(route);
    const list = tried?.values.map(({ text, value }) => `${text}\u00a0=\u00a0${value}`).join(", ");
    fill(values, ...(list ? typeset(`It sets ${list}.`) : []));
    state.showTried(tried);
    if (section.contains(document.activeElement))
      panel.querySelector(".tried-next")?.scrollIntoView({ block: "nearest" });
  });
  state.changed.on(() => {
    const { trying, reading, focus } = state;
    const { tried: hops, stage } = store.document;
    section.toggleAttribute("hidden", !trying);
    byId("verdict").toggleAttribute("hidden", trying);
    byId("formula-side").classList.toggle("trying", trying);
    start.ariaDisabled = String(!reading || state.stale);
    picker.enabled = trying && focus?.kind !== "pair";
    const subject = trying && reading?.outline;
    if (subject === judged.subject && stage === judged.stage && hops === judged.hops) return;
    judged = { subject, stage, hops };
    if (trying) void route.show(() => store.document.tried);
  });
}
