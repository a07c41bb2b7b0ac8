import type { EdgeSingular, NodeSingular } from "cytoscape";
import { distance } from "./curves";
import type { IndexedGraph } from "./graph";
import type { Marking } from "./marking";
import type { Prominence, Sizes } from "./sizes";

/** What decides how an element looks. */
export interface Appearance {
  graph: IndexedGraph;
  marking: Marking;
  sizes: Sizes;
}

type Element = NodeSingular | EdgeSingular;
type Look = { classes: (string | false | undefined)[]; data?: Record<string, unknown> };

/** In sizes of type. */
const leastLabelledLink = 4;

export function prominenceOf(marks: string[] = []): Prominence {
  if (marks.some((mark) => mark === "end" || mark === "bottleneck")) return "marker";
  return marks.some((mark) => mark !== "region") ? "marked" : "plain";
}

/** Gives a node or a link the classes and the size that are due to it. Classes from elsewhere stay. */
export function applyAppearance(element: Element, appearance: Appearance): void {
  const { classes, data = {} } = (element.group() === "nodes" ? nodeLook : linkLook)(
    element.data("index"),
    element,
    appearance,
  );
  const [before = "", wanted] = [element.scratch("_classes") as string | undefined, classes.filter(Boolean).join(" ")];
  if (before !== wanted) element.removeClass(before).addClass(wanted).scratch("_classes", wanted);
  setData(element, data);
}

/** Cytoscape restyles an element whenever its data is set, so this sets only what differs. */
export function setData(element: Element, data: Record<string, unknown>): void {
  const differs = ([key, value]: [string, unknown]) => JSON.stringify(element.data(key)) !== JSON.stringify(value);
  if (Object.entries(data).some(differs)) element.data(data);
}

/** A bottleneck's two capacities in words, where a link is too short on the screen to show its own. */
function crampedLimits(relay: number, { graph, marking, sizes }: Appearance): string | undefined {
  const links = marking.limits.get(relay)?.flatMap((index) => graph.links[index] ?? []) ?? [];
  const cramped = sizes.far && links.some((link) => distance(...graph.endsOf(link)) < leastLabelledLink * sizes.least);
  return cramped && links.length === 2 ? `${links[0]?.label} in, ${links[1]?.label} out` : undefined;
}

function nodeLook(index: number, element: Element, appearance: Appearance): Look {
  const { graph, marking, sizes } = appearance;
  const limits = crampedLimits(index, appearance);
  const [node, marks = [], colour] = [graph.nodes[index], marking.nodes.get(index), marking.colours.get(index)];
  const prominence = prominenceOf(colour ? [...marks, "coloured"] : marks);
  const { x: width, y: height, inside } = sizes.node(element.data("title"), prominence);
  const classes = [
    ...marks,
    inside ? "inside" : "outside",
    width > height && "pill",
    limits && "with-limits",
    node?.full_duplex && "full-duplex",
    node?.gateway && "gateway",
    colour && (isDark(colour) ? "coloured dark" : "coloured"),
    marking.unreached(index) && "unreached",
    marking.marked.played && prominence === "plain" && "aside",
  ];
  return { classes, data: { width, height, colour, caption: element.data("title") + (limits ? `\n${limits}` : "") } };
}

function linkLook(index: number, element: Element, appearance: Appearance): Look {
  const { graph, marking } = appearance;
  const relays = [...marking.limits].filter(([, links]) => links.includes(index));
  const [link, marks = []] = [graph.links[index], marking.links.get(index)];
  const classes = [
    ...marks,
    link?.two_way ? "two-way" : "one-way",
    link?.medium === "cable" && "cable",
    relays.length > 0 && relays.every(([relay]) => crampedLimits(relay, appearance)) && "cramped",
    element.data("caption").includes("\n") && "stacked",
    marking.unreached(link?.from ?? -1) && "unreached",
    marking.marked.played && marks.length === 0 && "aside",
  ];
  return { classes };
}

/** Whether white text reads better than black on a colour "#rrggbb". */
function isDark(colour: string): boolean {
  const channel = (at: number) => (Number.parseInt(colour.slice(at, at + 2), 16) / 255) ** 2.2;
  return 0.2126 * channel(1) + 0.7152 * channel(3) + 0.0722 * channel(5) < 0.18;
}
