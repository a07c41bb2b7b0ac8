import type { EdgeSingular, NodeSingular, StylesheetJson } from "cytoscape";
import { element } from "../ui/dom";

const colourNames = ["paper", "ink", "muted", "line", "accent", "best", "widest", "fewest", "bottleneck"] as const;
type Palette = Record<(typeof colourNames)[number], string>;

export const nodeSize = 36;
const markerSize = 26;
const maxTextBoost = 3;
export const font = { family: "Helvetica, Arial, sans-serif", size: 15 };

/** Painting on a canvas needs the theme's custom properties as plain colours. */
export function readPalette(): Palette {
  const probe = document.body.appendChild(element("span", { hidden: true }));
  const entries = colourNames.map((name) => {
    probe.style.color = `var(--${name})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(entries);
}

export function onThemeChange(listener: () => void): void {
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", listener);
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ["data-theme"] });
}

/** A size that grows with the element's "boost", which keeps routes and ends visible when zoomed far out. */
function boosted(size: number): (target: NodeSingular | EdgeSingular) => number {
  return (target) => size * (target.data("boost") ?? 1);
}

function dashes(dash: number, gap: number): (edge: EdgeSingular) => number[] {
  return (edge) => [boosted(dash)(edge), boosted(gap)(edge)];
}

/** Text on a route grows too, until the route's nodes are so close on the screen that it would hide them. */
function boostedText(size: number): (target: NodeSingular | EdgeSingular) => number {
  return (target) => ((target.data("boost") ?? 1) <= maxTextBoost ? boosted(size)(target) : size);
}

export function stylesheet(): StylesheetJson {
  const { paper, ink, muted, line, accent, best, widest, fewest, bottleneck } = readPalette();
  const stroke = (colour: string) => ({
    "line-color": colour,
    "source-arrow-color": colour,
    "target-arrow-color": colour,
  });
  const backed = {
    "text-background-color": paper,
    "text-background-opacity": 0.92,
    "text-background-padding": "2px",
    "text-background-shape": "roundrectangle",
  };
  const text = { "font-family": font.family, "min-zoomed-font-size": 6, "overlay-opacity": 0 };
  const rules: Record<string, object> = {
    core: {
      "selection-box-color": accent,
      "selection-box-border-color": accent,
      "selection-box-opacity": 0.15,
      "active-bg-opacity": 0,
    },
    node: {
      ...text,
      width: nodeSize,
      height: nodeSize,
      "background-color": paper,
      "border-color": ink,
      "border-width": 1.5,
      color: ink,
      "font-size": font.size,
      "text-valign": "center",
    },
    "node.network-node": { label: "data(title)" },
    "node.pill": { shape: "round-rectangle", "corner-radius": nodeSize / 2, width: "data(width)" },
    edge: {
      ...text,
      ...stroke(line),
      width: 1.5,
      "curve-style": "bezier",
      "control-point-step-size": 48,
      "target-arrow-shape": "triangle",
      color: muted,
      "font-size": font.size - 1,
    },
    "edge.link": { label: "data(caption)", "text-events": "yes", ...backed },
    "edge.link[label *= ' ']": { "text-wrap": "wrap", "font-size": font.size - 4 },
    "edge.two-way, edge.eh-two-way": { "source-arrow-shape": "triangle" },
    "edge.fewest": {
      ...stroke(fewest),
      width: boosted(3),
      "line-style": "dashed",
      "line-dash-pattern": dashes(2.5, 4),
      color: ink,
      "z-index": 1,
    },
    "edge.widest": {
      ...stroke(widest),
      width: boosted(3),
      "line-style": "dashed",
      "line-dash-pattern": dashes(8, 5),
      color: ink,
      "z-index": 2,
    },
    "edge.best": { ...stroke(best), width: boosted(4.5), "line-style": "solid", color: ink, "z-index": 3 },
    "edge.best.link": { "font-weight": "bold", "font-size": boostedText(font.size - 1) },
    "edge.best.link[label *= ' ']": { "font-size": boostedText(font.size - 3) },
    // So far out, a link is hardly longer than its arrowheads.
    [`edge[boost > ${maxTextBoost}]`]: { "source-arrow-shape": "none", "target-arrow-shape": "none" },
    "node.best": { "border-color": best, "border-width": boosted(2.5), "z-index": 1 },
    "node.bottleneck": { "border-color": bottleneck, "border-width": 5, "z-index": 2 },
    "node.end": { "background-color": ink, "border-color": ink, color: paper, "font-weight": "bold", "z-index": 3 },
    // Far out, the ends and the bottleneck become markers, with their names beneath them.
    "node.marker": { shape: "ellipse", width: boosted(markerSize), height: boosted(markerSize) },
    "node.marker.bottleneck": { "border-width": boosted(5) },
    "node.long, node.marker": { ...backed, color: ink, "text-valign": "bottom", "text-margin-y": 4 },
    "node.long": { "font-size": font.size - 3 },
    "node.long.best": { "font-size": boostedText(font.size - 2) },
    "node.marker.network-node": { "font-size": boosted(18), "text-margin-y": boosted(5) },
    "node.unreached": { "border-color": line, "border-style": "dashed", "border-opacity": 0.7, "text-opacity": 0.6 },
    "edge.unreached": { "line-opacity": 0.35, "text-opacity": 0.6 },
    ":selected, .eh-target, .link-start": { "underlay-color": accent, "underlay-opacity": 0.25, "underlay-padding": 8 },
    "node[!width]": { "underlay-shape": "ellipse" },
    "node.handle": {
      width: boosted(18),
      height: boosted(18),
      "background-color": accent,
      "border-color": paper,
      label: "+",
      color: paper,
      "font-size": boosted(15),
      "z-index": 9,
    },
    ".eh-preview, .eh-ghost-edge": { ...stroke(accent), width: 2.5 },
    ".eh-ghost-edge.eh-preview-active": { opacity: 0 },
  };
  return Object.entries(rules).map(([selector, style]) => ({ selector, style }));
}
