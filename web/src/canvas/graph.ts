import type { ElementDefinition } from "cytoscape";
import type { LinkName } from "../playground/pointing";
import type { Drawing, DrawnLink, Point } from "../types.gen";
import { distance } from "./curves";

const maxTitleLength = 28;

/** Past this many nodes and links, Cytoscape cannot redraw them all at the rate of the screen. */
const maxWholeElements = 600;
/** Past this many nodes a network is a map: seen whole it shows no route. */
const maxPlainNodes = 100;
/** Past this many one-way links, as in saved pictures, a label that has no room is left to the tooltip. */
const maxAlwaysLabelled = 60;

export interface LinkData extends LinkName {
  capacity: number;
  two_way: boolean;
}

export interface Box {
  x1: number;
  y1: number;
  x2: number;
  y2: number;
}

/** Some of a drawing's nodes and links, by index. */
export interface Part {
  nodes: Set<number>;
  links: Set<number>;
}

export const nodeId = (name: string) => `node ${name}`;
export const edgeId = ({ from, to, medium }: LinkName) => `link ${from.length} ${to.length} ${from}${to}${medium}`;

function within({ x, y }: Point, box: Box): boolean {
  return x >= box.x1 && x <= box.x2 && y >= box.y1 && y <= box.y2;
}

/** A drawing with its indexes. It describes any node or link as a Cytoscape element: a "network-node" or a "link". */
export class IndexedGraph {
  readonly nodes: Drawing["nodes"];
  readonly links: Drawing["links"];
  /** Whether Cytoscape can hold all of it. */
  readonly small: boolean;
  readonly isMap: boolean;
  /** Whether it has too many links to promise each a label. */
  readonly crowded: boolean;
  /** The median length of its links. */
  readonly usualLink: number;
  /** Which of "cable", "full-duplex" and "gateway" it has. */
  readonly kinds = new Set<string>();
  readonly #byName: Map<string, number>;
  readonly #linksAt: number[][];

  constructor({ nodes, links }: Drawing = { nodes: [], links: [] }) {
    this.nodes = nodes;
    this.links = links;
    this.small = nodes.length + links.length <= maxWholeElements;
    this.#byName = new Map(nodes.map((node, index) => [node.name, index]));
    this.#linksAt = nodes.map(() => []);
    links.forEach(({ from, to }, index) => {
      this.#linksAt[from]?.push(index);
      this.#linksAt[to]?.push(index);
    });
    this.isMap = nodes.length > maxPlainNodes;
    this.crowded = this.isMap || links.reduce((count, link) => count + (link.two_way ? 2 : 1), 0) > maxAlwaysLabelled;
    const lengths = Float64Array.from(links, (link) => distance(...this.endsOf(link))).sort();
    this.usualLink = lengths[lengths.length >> 1] ?? 0;
    if (links.some((link) => link.medium === "cable")) this.kinds.add("cable");
    if (nodes.some((node) => node.full_duplex)) this.kinds.add("full-duplex");
    if (nodes.some((node) => node.gateway)) this.kinds.add("gateway");
  }

  /** Where a link starts and ends. */
  endsOf({ from, to }: DrawnLink): [Point, Point] {
    const origin = { x: 0, y: 0 };
    return [this.nodes[from] ?? origin, this.nodes[to] ?? origin];
  }

  nameOf({ from, to, medium = "" }: DrawnLink): LinkName {
    return { from: this.nodes[from]?.name ?? "", to: this.nodes[to]?.name ?? "", medium };
  }

  whole(): Part {
    return { nodes: new Set(this.nodes.keys()), links: new Set(this.links.keys()) };
  }

  indexOf(name: string): number | undefined {
    return this.#byName.get(name);
  }

  /** The links that enter or leave a node. */
  linksAt(node: number): number[] {
    return this.#linksAt[node] ?? [];
  }

  /** The link that carries data from one node to another on a medium. Without one it is the fastest. */
  linkBetween(fromName: string, toName: string, medium?: string): number | undefined {
    const [from = -1, to] = [this.indexOf(fromName), this.indexOf(toName)];
    const carries = (link: DrawnLink) => {
      const forward = link.from === from && link.to === to;
      const words = (forward ? link.medium : (link.medium_back ?? link.medium)) ?? "";
      return (forward || (link.two_way && link.from === to && link.to === from)) && words === (medium ?? words);
    };
    let best: { index?: number; capacity: number } = { capacity: 0 };
    for (const index of this.linksAt(from)) {
      const link = this.links[index];
      if (link && link.capacity > best.capacity && carries(link)) best = { index, capacity: link.capacity };
    }
    return best.index;
  }

  /** The link of each hop of a route, where it has one. */
  linksAlong(names: string[], media?: string[]): (number | undefined)[] {
    return names.slice(1).map((to, hop) => this.linkBetween(names[hop] ?? "", to, media?.[hop]));
  }

  nodesIn(box: Box): number[] {
    return this.nodes.flatMap((node, index) => (within(node, box) ? [index] : []));
  }

  /** The name of the node of least finite cost. */
  cheapest(cost: (node: Point) => number): string | undefined {
    let best: { name?: string; cost: number } = { cost: Infinity };
    for (const node of this.nodes) {
      const own = cost(node);
      if (own < best.cost) best = { name: node.name, cost: own };
    }
    return best.name;
  }

  /** The part's nodes, the ends of its links, and then its links. Each element's data has its index. */
  define({ nodes, links }: Part): ElementDefinition[] {
    const ends = [...links].flatMap((index) => [this.links[index]?.from ?? -1, this.links[index]?.to ?? -1]);
    return [
      ...[...new Set([...nodes, ...ends])].flatMap((index) => this.#node(index)),
      ...[...links].flatMap((index) => this.#link(index)),
    ];
  }

  #node(index: number): ElementDefinition[] {
    const node = this.nodes[index];
    if (!node) return [];
    const data = { id: nodeId(node.name), index, name: node.name, title: shortened(node.title) };
    const classes = this.crowded ? "network-node unlabelled" : "network-node";
    return [{ group: "nodes", data, position: { x: node.x, y: node.y }, classes }];
  }

  #link(index: number): ElementDefinition[] {
    const arrow = this.links[index];
    if (!arrow) return [];
    const { capacity, label, radios, two_way = false } = arrow;
    const link = { ...this.nameOf(arrow), capacity, two_way };
    const ends = { source: nodeId(link.from), target: nodeId(link.to) };
    // A unit goes under its number, since the two side by side would cover a short arrow. Radios take that place.
    const caption = radios ? `${label}\n${radios}` : label.replace(" ", "\n");
    const data = { id: edgeId(link), index, ...ends, label, caption, link };
    return [{ group: "edges", data, classes: this.crowded ? "link unlabelled" : "link" }];
  }
}

/** Long names tend to begin alike and differ at the end, so it is the middle that goes. */
export function shortened(title: string): string {
  const letters = [...title];
  if (letters.length > maxTitleLength) letters.splice(maxTitleLength / 2, letters.length - maxTitleLength + 1, "…");
  return letters.join("");
}
