import { element } from "../core/dom";
import { Picture } from "../core/picture";
import type { MountView } from "../playground/views";

/** The server's picture of the network, with the canvas's highlights. */
export const mountGraphvizView: MountView = (host, workbench) => {
  const picture = new Picture(host.appendChild(element("div", { class: "fill" })), "Network");
  let identity = workbench.store.identity;
  return {
    refresh() {
      const network = workbench.network;
      if (!network?.node_count) return picture.say("Draw or type a network, and Graphviz will set it here.");
      if (network.identity !== identity) picture.fit();
      identity = network.identity;
      void picture.load({ body: network.text, parameters: { view: "network", "input-format": "hdnet" } });
    },
  };
};
