import { chooseLayout, layoutChoice, layoutOf } from "../picture/layout-choice";
import { Picture } from "../picture/pane";
import type { PictureSource } from "../picture/source";
import { nodeCentres } from "../picture/svg";
import { networkPicture } from "../playground/pictures";
import type { Network, PlaygroundState } from "../playground/state";
import type { MountView } from "../playground/views";
import type { Edit } from "../types.gen";
import { attempt } from "../ui/attempt";
import { button, element } from "../ui/dom";

/** A smaller network is as readable whole as its routes alone would be. */
const minNodesToNarrow = 16;
/** In a pane narrower than this, a drawing's nodes move together. */
const compactBelowPixels = 600;

/** The network as Graphviz draws it, with the routes of the answer on show. */
export const mountGraphvizView: MountView = (host, playground) => {
  const { store, solver } = playground;
  const pane = host.appendChild(element("div", { class: "fill graphviz-view" }));
  const picture = new Picture(pane, "Network", () => chooseLayout(store, "auto"));

  const whole = button("Whole network", () => store.look({ focus: "" }), { look: "quiet" });
  const routes = button("Routes only", () => store.look({ focus: "route" }), { look: "quiet" });
  const extent = element("div", { class: "floating", role: "group", "aria-label": "Extent" }, whole, routes);
  const use = button("Use on the canvas", () => attempt(useOnCanvas()), { look: "quiet" });
  use.hidden = true;
  const layout = element("div", { class: "floating" }, layoutChoice(store), use);
  pane.prepend(element("div", { class: "picture-tools" }, layout, extent));

  /** Only Graphviz's own layout of every node has places to offer. */
  let offer: { svg: SVGSVGElement; network: Network } | undefined;
  let asked: Network | undefined;
  picture.drawn.on((svg) => {
    const network = asked;
    const laidOut = picture.byGraphviz && layoutOf(store.document) && !focusOf(playground) && network?.drawing;
    offer = laidOut && svg.querySelectorAll("g.node").length === network.node_count ? { svg, network } : undefined;
    use.hidden = !offer;
  });
  async function useOnCanvas(): Promise<void> {
    if (!offer) return;
    const centres = nodeCentres(offer.svg);
    const moves = (offer.network.drawing?.nodes ?? []).flatMap(({ name }, index): Edit[] => {
      const at = centres.get(index);
      return at ? [{ op: "move-node", name, at }] : [];
    });
    await playground.edit(moves);
    store.look({ view: "draw" });
  }

  let subject = "";
  let compact = false;
  const isNarrow = () => pane.clientWidth < compactBelowPixels;
  function refresh(): void {
    const network = playground.network;
    if (!network?.node_count) {
      picture.say("Draw or type a network, and Graphviz will set it here.");
      return;
    }
    const focus = focusOf(playground);
    extent.hidden = !network.source || !network.destination || (!focus && network.node_count < minNodesToNarrow);
    whole.ariaPressed = String(!focus);
    routes.ariaPressed = String(Boolean(focus));
    // The old picture stays for as long as the old answer does.
    if (solver.outdated) return;
    compact = isNarrow();
    const now = [network.identity, focus, store.document.layout, compact].join();
    if (subject !== now) picture.fit();
    subject = now;
    asked = network;
    void picture.load(routesPicture(playground, network.text, focus, compact));
  }
  solver.changed.on(() => host.hidden || refresh());
  new ResizeObserver(() => host.hidden || compact === isNarrow() || refresh()).observe(pane);
  return { refresh };
};

/** The picture that this view shows. */
export function routesPicture(
  playground: PlaygroundState,
  text: string,
  focus = focusOf(playground),
  compact = false,
): PictureSource {
  const { solver, store, workers } = playground;
  const layout = layoutOf(store.document);
  // While the search runs, its route may change ten times a second.
  const graphviz = solver.state.phase !== "searching" || layout !== undefined;
  return networkPicture(
    workers.pictures,
    text,
    { view: "network", focus, layout, compact, found: solver.answer?.found },
    graphviz,
  );
}

function focusOf({ store }: PlaygroundState): string {
  return store.document.focus === "route" ? "route" : "";
}
