import type { ElementDefinition } from "cytoscape";
import type { Drawing, Point } from "../types.gen";

import { font, nodeSize } from "./style";

/** A longer title stands beneath its node. */
const maxPillWidth = 96;
const maxTitleLength = 28;

/** Past this many nodes and links, Cytoscape cannot redraw them all at the rate of the screen. */
const maxWholeElements = 600;

export interface LinkData {
  from: string;
  to: string;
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

const nodeId = (name: string) => `node ${name}`;
const edgeId = (from: string, to: string) => `link ${from.length} ${from}${to}`;

function within({ x, y }: Point, box: Box): boolean {
  return x >= box.x1 && x <= box.x2 && y >= box.y1 && y <= box.y2;
}

/** A drawing with its indexes. It describes any node or link as a Cytoscape element: a "network-node" or a "link". */
export class IndexedGraph {
  readonly nodes: Drawing["nodes"];
  readonly links: Drawing["links"];
  /** Whether Cytoscape can hold all of it. */
  readonly small: boolean;
  readonly #byName: Map<string, number>;
  readonly #linksAt: number[][];
  readonly #ruler = document.createElement("canvas").getContext("2d");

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
    if (this.#ruler) this.#ruler.font = `bold ${font.size}px ${font.family}`;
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

  /** The link that carries data from one node to another. */
  linkBetween(fromName: string, toName: string): number | undefined {
    const [from = -1, to] = [this.indexOf(fromName), this.indexOf(toName)];
    return this.linksAt(from).find((index) => {
      const link = this.links[index];
      return (link?.from === from && link.to === to) || (link?.two_way && link.from === to);
    });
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
    const letters = [...node.title];
    // Long names tend to begin alike and differ at the end, so it is the middle that goes.
    if (letters.length > maxTitleLength) letters.splice(maxTitleLength / 2, letters.length - maxTitleLength + 1, "…");
    const title = letters.join("");
    const width = (this.#ruler?.measureText(title).width ?? 0) + 16;
    const shape = width > maxPillWidth ? "long" : width > nodeSize + 6 ? "pill" : "round";
    const data = { id: nodeId(node.name), index, name: node.name, title, width: shape === "pill" ? width : undefined };
    return [{ group: "nodes", data, position: { x: node.x, y: node.y }, classes: ["network-node", shape] }];
  }

  #link(index: number): ElementDefinition[] {
    const arrow = this.links[index];
    if (!arrow) return [];
    const { capacity, label, two_way = false } = arrow;
    const [from = "", to = ""] = [this.nodes[arrow.from]?.name, this.nodes[arrow.to]?.name];
    const link: LinkData = { from, to, capacity, two_way };
    const ends = { source: nodeId(from), target: nodeId(to) };
    // A unit goes under its number, since the two side by side would cover a short arrow.
    const data = { id: edgeId(from, to), index, ...ends, label, caption: label.replace(" ", "\n"), link };
    return [{ group: "edges", data, classes: ["link", two_way ? "two-way" : "one-way"] }];
  }
}
