import type { LegendEntry } from "../playground/pointing";
import type { Network } from "../playground/state";
import { byId, element, fill } from "../ui/dom";
import { countText } from "../ui/words";
import { markNames } from "./describe";
import type { Scene } from "./scene";
import { type ToolName, toolHint } from "./tools";

/** Explains what is on the canvas now. */
export function showLegend({ graph, marking }: Scene): void {
  const own = Object.entries(markNames).filter(([mark]) => marking.present.has(mark) || graph.kinds.has(mark));
  const added = marking.marked.overlays?.flatMap((overlay) => overlay.legend ?? []) ?? [];
  const entries = [
    ...own.map(([mark, label]) => ({ label, sample: element("span", { class: `swatch ${mark}` }) })),
    ...added.map(({ label, swatch }) => ({ label, sample: sampleOf(swatch) })),
  ];
  const labels = entries.map(({ label }) => label);
  const distinct = entries.filter(({ label }, index) => labels.indexOf(label) === index);
  fill(byId("legend"), ...distinct.map(({ label, sample }) => element("li", {}, sample, label)));
}

function sampleOf(swatch: LegendEntry["swatch"]): HTMLElement {
  if (typeof swatch === "string") return element("span", { class: `swatch overlay-${swatch}` });
  const scale = swatch.colours.length > 1;
  const sample = element("span", { class: `swatch overlay-${scale ? "scale" : "colour"}` });
  sample.style.background = scale ? `linear-gradient(to right, ${swatch.colours})` : `${swatch.colours}`;
  return sample;
}

/** Says what the tool does, or why the picture is partial, and describes the canvas to screen readers. */
export function showHint(tool: ToolName, network: Network | undefined): void {
  const size = network
    ? `${countText(network.node_count, "node")} and ${countText(network.link_count, "link")}`
    : "No network";
  const hint = byId("canvas-hint");
  hint.textContent = network?.too_large
    ? `${size} are too many to draw: this is the route and its surroundings.`
    : toolHint(tool, matchMedia("(pointer: coarse)").matches);
  hint.dataset.about = network?.too_large ? "size" : tool;
  byId("canvas-summary").textContent =
    `${size}, listed in the text pane. Arrow keys go from node to node, N adds one, and ? lists the other keys.`;
}
