import type { EdgeSingular, NodeSingular, StylesheetJson } from "cytoscape";
import { fontFamily, type Sizes } from "./sizes";
import type { Palette } from "./theme";

/** A later rule wins, whatever its selector. */
type Rules = [selector: string, style: object][];

export function stylesheet(palette: Palette, sizes: Sizes): StylesheetJson {
  const rules = [...linkRules(palette, sizes), ...nodeRules(palette, sizes), ...editingRules(palette, sizes)];
  return rules.map(([selector, style]) => ({ selector, style }));
}

const text = { "font-family": fontFamily, "text-wrap": "wrap", "text-max-width": 1e6, "overlay-opacity": 0 };

/** A label that stands among lines, on a patch of paper, where its "shift" puts it. */
function freeLabel(paper: string, sizes: Sizes, unshifted: (target: NodeSingular) => number = () => 0): object {
  return {
    "text-background-color": paper,
    "text-background-opacity": 0.92,
    "text-background-padding": 2 * sizes.boost,
    "text-background-shape": "roundrectangle",
    "text-margin-x": (target: NodeSingular | EdgeSingular) => target.data("shift")?.x ?? 0,
    "text-margin-y": (target: NodeSingular) => target.data("shift")?.y ?? unshifted(target),
  };
}

function stroke(colour: string): object {
  return { "line-color": colour, "source-arrow-color": colour, "target-arrow-color": colour };
}

/** Cytoscape sizes an arrowhead by its line's width, but keeps it above some least size. */
const arrowSize = (width: number) => Math.max(width, 3.15) ** 0.9;

function linkRules(palette: Palette, sizes: Sizes): Rules {
  const { paper, ink, muted, line } = palette;
  const { boost } = sizes;
  /** A cable is a double line: the outline of one in the colour of the paper. */
  const pen = (selector: string, colour: string, width: number, more: object = {}): Rules => [
    [selector, { ...stroke(colour), width, "line-style": "solid", ...more }],
    [
      `${selector}.cable`,
      {
        "line-color": paper,
        "line-outline-color": colour,
        width: Math.max(1.75, 0.4 * width),
        "line-outline-width": Math.max(2.5, 1.2 * width),
        "arrow-scale": arrowSize(1.3 * width) / arrowSize(0.4 * width),
      },
    ],
  ];
  const route = (layer: number, dash?: number, gap = 0) => ({
    color: ink,
    "z-index": layer,
    ...(dash && { "line-style": "dashed", "line-dash-pattern": [dash * boost, gap * boost] }),
  });
  const band = (colour: string, opacity: number) => ({
    "underlay-color": colour,
    "underlay-opacity": opacity,
    "underlay-padding": 7 * boost,
  });
  return [
    ["edge", { ...text, "curve-style": "bezier", "control-point-step-size": 48, "target-arrow-shape": "triangle" }],
    [
      "edge.link",
      {
        label: "data(caption)",
        "text-events": "yes",
        color: muted,
        "font-size": sizes.font("capacity"),
        ...freeLabel(paper, sizes),
      },
    ],
    ["edge.stacked", { "font-size": sizes.font("stacked") }],
    ["edge.two-way, edge.eh-two-way", { "source-arrow-shape": "triangle" }],
    ["edge.straight", { "curve-style": "straight" }],
    [
      "edge.bent",
      {
        "curve-style": "unbundled-bezier",
        "edge-distances": "node-position",
        "control-point-weights": "data(weights)",
        "control-point-distances": "data(distances)",
      },
    ],
    ["edge.unlabelled", { label: "" }],
    ["edge.limiting, edge.link:selected", { label: "data(caption)" }],
    ["edge.cramped", { label: "" }],
    ...pen("edge", line, Math.max(1.5, 0.9 * boost)),
    ...pen("edge.region", palette.accent, Math.max(1.5, boost)),
    ...pen("edge.fewest", palette.fewest, 3 * boost, route(1, 2.5, 4)),
    ...pen("edge.airtime", ink, 3 * boost, route(1, 14, 4)),
    ...pen("edge.widest", palette.widest, 3 * boost, route(2, 8, 5)),
    ...pen("edge.best", palette.best, 4.5 * boost, { ...route(3), "font-weight": "bold" }),
    ...pen("edge.widest.played", palette.widest, 1.5 * boost),
    ...pen("edge.best.played", palette.best, 1.5 * boost),
    // A two-way link shows only the direction in which it is used.
    ["edge.played", { "source-arrow-shape": "none", "target-arrow-shape": "none" }],
    ["edge.forwards", { "target-arrow-shape": "triangle" }],
    ["edge.backwards", { "source-arrow-shape": "triangle" }],
    ...pen("edge.candidate", palette.tried, 2 * boost, route(4, 5, 4)),
    ...pen("edge.preview", palette.best, 4.5 * boost, { ...route(5, 10, 4), "font-weight": "bold" }),
    // The tried route is a band with a thin line in it, so that it differs from the best by more than colour.
    ...pen("edge.tried", palette.tried, 2 * boost, { ...route(5), ...band(palette.tried, 0.3), "font-weight": "bold" }),
    ...pen("edge.tried.best", palette.best, 4.5 * boost),
    ...pen("edge.fault", palette.bottleneck, 3.5 * boost, route(6)),
    // Between nodes that touch, Cytoscape finds no line from border to border, and then draws no label either.
    [
      "edge.buried",
      {
        "source-endpoint": "inside-to-node",
        "target-endpoint": "inside-to-node",
        "source-arrow-shape": "none",
        "target-arrow-shape": "none",
      },
    ],
    ["edge.changed", { ...band(palette.changed, 0.5), "z-index": 7 }],
    ["edge.limiting", { "z-index": 8, "font-weight": "bold", ...(sizes.far && { color: palette.bottleneck }) }],
    ["edge.unreached, edge.aside", { "line-opacity": 0.35, "text-opacity": 0.6 }],
  ];
}

function nodeRules(palette: Palette, sizes: Sizes): Rules {
  const { paper, ink, line, far, boost } = { ...palette, ...sizes };
  const border = (colour: string, width: number) => ({ "border-color": colour, "border-width": width * boost });
  const beneath = (node: NodeSingular) => node.data("height") / 2 + 0.75 * sizes.font("name");
  return [
    ["node", { ...text, "background-color": paper, color: ink, "text-valign": "center", "underlay-shape": "ellipse" }],
    ["node.network-node", { label: "data(title)", ...(far ? border(palette.muted, 0.9) : border(ink, 1.5)) }],
    ["node.inside, node.outside", { width: "data(width)", height: "data(height)", "font-size": sizes.font("title") }],
    ["node.pill, node.gateway", { shape: "round-rectangle", "underlay-shape": "round-rectangle" }],
    ["node.pill", { "corner-radius": (node: NodeSingular) => node.data("height") / 2 }],
    ["node.gateway", { "corner-radius": (node: NodeSingular) => node.data("height") / 6 }],
    ["node.region", { "background-color": palette["accent-wash"], "border-color": palette.accent }],
    ["node.widest", border(palette.widest, 2.5)],
    ["node.best, node.preview", { ...border(palette.best, 2.5), "z-index": 1 }],
    ["node.played", { "background-opacity": 0, "z-index": 1 }],
    ["node.candidate", { ...border(palette.tried, 2), "border-style": "dashed" }],
    ["node.tried", { ...border(palette.tried, 2), "background-color": palette["tried-wash"], "z-index": 1 }],
    ["node.fault", { ...border(palette.bottleneck, 3), "z-index": 1 }],
    ["node.end", { "background-color": ink, "border-color": ink, color: paper, "font-weight": "bold", "z-index": 2 }],
    ["node.end.candidate", { ...border(palette.tried, 4), "border-style": "dashed" }],
    ["node.coloured", { "background-color": "data(colour)", color: "#000" }],
    ["node.coloured.dark", { color: "#fff" }],
    ["node.full-duplex", { "border-style": "double", "border-width": (far ? 3 : 5) * boost }],
    ["node.bottleneck", { ...border(palette.bottleneck, 5), "z-index": 3 }],
    ["node.bottleneck.full-duplex", { "border-width": 7 * boost }],
    ["node.changed", { "underlay-color": palette.changed, "underlay-opacity": 0.5, "underlay-padding": 9 * boost }],
    ["node.outside", { ...freeLabel(paper, sizes, beneath), color: ink, "font-size": sizes.nameFont("plain") }],
    ["node.outside.unlabelled", { label: "" }],
    ["node.outside.end, node.outside.bottleneck", { label: "data(caption)", "font-size": sizes.nameFont("marker") }],
    ["node.with-limits", { color: palette.bottleneck, "font-weight": "bold", "z-index": 4 }],
    ["node.unreached", { "border-color": line, "border-style": "dashed", "border-opacity": 0.7, "text-opacity": 0.6 }],
    ["node.aside", { "border-color": line, "border-opacity": 0.6, "text-opacity": 0.6 }],
    [
      "node.note",
      {
        ...freeLabel(paper, sizes),
        label: "data(note)",
        width: 1,
        height: 1,
        "background-opacity": 0,
        "font-size": sizes.font("note"),
        "font-weight": "bold",
        events: "no",
        "z-index": 4,
      },
    ],
    ["node.note.slow", { color: palette.bottleneck }],
  ];
}

function editingRules({ paper, accent }: Palette, { boost }: Sizes): Rules {
  /** The handle's own "boost" keeps its size on the screen. */
  const ofHandle = (size: number) => (handle: NodeSingular) => size * (handle.data("boost") ?? 1);
  return [
    [
      "core",
      {
        "selection-box-color": accent,
        "selection-box-border-color": accent,
        "selection-box-opacity": 0.15,
        "active-bg-opacity": 0,
      },
    ],
    [
      ":selected, .eh-target, .link-start",
      { "underlay-color": accent, "underlay-opacity": 0.25, "underlay-padding": 8 * boost },
    ],
    [
      "node.handle",
      {
        width: ofHandle(18),
        height: ofHandle(18),
        "background-color": accent,
        "border-color": paper,
        "border-width": 1.5,
        label: "+",
        color: paper,
        "font-size": ofHandle(15),
        "z-index": 9,
      },
    ],
    [".eh-preview, .eh-ghost-edge", { ...stroke(accent), width: 2.5 }],
    [".eh-ghost-edge.eh-preview-active", { opacity: 0 }],
  ];
}
