import { Picture } from "../picture/pane";
import { fetchPicture, type PictureRequest } from "../picture/server";
import type { PlaygroundState } from "../playground/state";
import type { MountView } from "../playground/views";
import { attempt } from "../ui/attempt";
import { button, element } from "../ui/dom";
import { saveFile } from "../ui/files";

/** A smaller network is as readable whole as its routes alone would be. */
const minNodesToNarrow = 16;

/** The server's picture of the network, with the canvas's highlights. */
export const mountGraphvizView: MountView = (host, playground) => {
  const { store } = playground;
  const saveTikz = async (): Promise<void> =>
    saveFile(await fetchPicture(networkPicture(playground, "tikz")), picture.name, "tex");
  const pane = host.appendChild(element("div", { class: "fill" }));
  const picture = new Picture(pane, "Network", [{ label: "TikZ", hint: "for LaTeX", run: () => attempt(saveTikz()) }]);

  const whole = button("Whole network", () => store.look({ focus: "" }), { look: "quiet" });
  const routes = button("Routes only", () => store.look({ focus: "route" }), { look: "quiet" });
  const extent = element("div", { class: "floating extent", role: "group", "aria-label": "Extent" }, whole, routes);
  pane.prepend(extent);

  let subject = "";
  return {
    refresh() {
      const network = playground.network;
      if (!network?.node_count) return picture.say("Draw or type a network, and Graphviz will set it here.");
      const focus = focusOf(playground);
      extent.hidden = !network.source || !network.destination || (!focus && network.node_count < minNodesToNarrow);
      whole.ariaPressed = String(!focus);
      routes.ariaPressed = String(Boolean(focus));
      if (subject !== network.identity + focus) picture.fit();
      subject = network.identity + focus;
      void picture.load(networkPicture(playground));
    },
  };
};

/** The request for the picture that this view shows. */
export function networkPicture(playground: PlaygroundState, format: "svg" | "tikz" = "svg"): PictureRequest {
  const parameters = { view: "network", "input-format": "hdnet", format, focus: focusOf(playground) };
  return { body: playground.network?.text ?? playground.store.document.text, parameters };
}

function focusOf({ store }: PlaygroundState): string {
  return store.document.focus === "route" ? "route" : "";
}
