import type { Network } from "../playground/state";
import { byId, element, fill } from "../ui/dom";
import { countText } from "../ui/words";
import type { Highlights } from "./highlights";
import type { ToolName } from "./tools";

const legend = {
  end: "Ends",
  best: "Best route",
  widest: "Widest route",
  fewest: "Fewest hops",
  bottleneck: "Bottleneck",
  unreached: "Out of reach",
};

const hints: Record<ToolName, [mouse: string, touch: string]> = {
  select: ["Double-click to add or edit. Drag a node's + to link.", "Tap a node or a link to change it."],
  node: ["Click to add a node.", "Tap to add a node."],
  "one-way": ["Drag from the sender to the receiver.", "Tap the sender, then the receiver."],
  "two-way": ["Drag from one node to the other.", "Tap one node, then the other."],
};

/** Explains the marks that are on the canvas now. */
export function showLegend(highlights: Highlights): void {
  const present = Object.entries(legend).filter(([mark]) => highlights.has(mark));
  fill(
    byId("legend"),
    ...present.map(([mark, name]) => element("li", {}, element("span", { class: `swatch ${mark}` }), name)),
  );
}

/** Says what the tool does, or why the picture is partial, and describes the canvas to screen readers. */
export function showHint(tool: ToolName, network: Network | undefined): void {
  const size = network
    ? `${countText(network.node_count, "node")} and ${countText(network.link_count, "link")}`
    : "No network";
  const touch = matchMedia("(pointer: coarse)").matches;
  byId("canvas-hint").textContent = network?.too_large
    ? `${size} are too many to draw: this is the route and its surroundings.`
    : hints[tool][touch ? 1 : 0];
  byId("canvas-summary").textContent =
    `${size}, listed in the text pane. Arrow keys go from node to node, N adds one, and ? lists the other keys.`;
}
