import { attempt } from "../core/attempt";
import { button, element } from "../core/dom";
import { saveFile } from "../core/files";
import { Picture } from "../core/picture";
import { fetchPicture, type PictureRequest } from "../core/render";
import type { MountView } from "../playground/views";
import type { Workbench } from "../playground/workbench";

/** A smaller network is as readable whole as its routes alone would be. */
const minNodesToNarrow = 16;

/** The server's picture of the network, with the canvas's highlights. */
export const mountGraphvizView: MountView = (host, workbench) => {
  const { store } = workbench;
  const saveTikz = async (): Promise<void> =>
    saveFile(await fetchPicture(networkPicture(workbench, "tikz")), picture.name, "tex");
  const pane = host.appendChild(element("div", { class: "fill" }));
  const picture = new Picture(pane, "Network", [{ label: "TikZ", hint: "for LaTeX", run: () => attempt(saveTikz()) }]);

  const whole = button("Whole network", () => store.look({ focus: "" }), { look: "quiet" });
  const routes = button("Routes only", () => store.look({ focus: "route" }), { look: "quiet" });
  const extent = element("div", { class: "floating extent", role: "group", "aria-label": "Extent" }, whole, routes);
  pane.prepend(extent);

  let subject = "";
  return {
    refresh() {
      const network = workbench.network;
      if (!network?.node_count) return picture.say("Draw or type a network, and Graphviz will set it here.");
      const focus = focusOf(workbench);
      extent.hidden = !network.source || !network.destination || (!focus && network.node_count < minNodesToNarrow);
      whole.ariaPressed = String(!focus);
      routes.ariaPressed = String(Boolean(focus));
      if (subject !== network.identity + focus) picture.fit();
      subject = network.identity + focus;
      void picture.load(networkPicture(workbench));
    },
  };
};

/** The request for the picture that this view shows. */
export function networkPicture(workbench: Workbench, format: "svg" | "tikz" = "svg"): PictureRequest {
  const parameters = { view: "network", "input-format": "hdnet", format, focus: focusOf(workbench) };
  return { body: workbench.network?.text ?? workbench.store.document.text, parameters };
}

function focusOf({ store }: Workbench): string {
  return store.document.focus === "route" ? "route" : "";
}
