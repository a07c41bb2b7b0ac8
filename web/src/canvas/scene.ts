import type { CollectionReturnValue, Core, EdgeSingular, ElementDefinition, NodeSingular } from "cytoscape";
import type { Drawing, Point } from "../types.gen";
import { byId } from "../ui/dom";
import { Signal } from "../ui/signal";
import { type Appearance, applyAppearance, setData } from "./appearance";
import { clearance, distance } from "./curves";
import { detailInView } from "./detail";
import { edgeId, IndexedGraph, type LinkData, nodeId, type Part } from "./graph";
import { type Marked, Marking } from "./marking";
import { nodeSize, Sizes } from "./sizes";
import { stylesheet } from "./style";
import { Theme } from "./theme";

export const nameOf = (node: NodeSingular): string => node.data("name");
export const linkOf = (edge: EdgeSingular): LinkData => edge.data("link");

/** The middle of a link's label. */
export function labelAt(edge: EdgeSingular): Point {
  const [middle, shift = { x: 0, y: 0 }] = [edge.midpoint(), edge.data("shift") as Point | undefined];
  return { x: middle.x + shift.x, y: middle.y + shift.y };
}

const drawn = ".network-node, .link";
/** Elements that stay in Cytoscape wherever the camera is, beside the marked ones. */
const inUse = ".link-start, :selected, :grabbed";
/** How long the camera rests before the sizes and the detail catch up with it. */
const restMilliseconds = 120;
const reachPixels = { node: 12, link: 6 };

/**
 * Shows a drawing. Cytoscape holds all of a small one. Of a map it holds only what is in use or can be read at the
 * present zoom, and the backdrop paints the rest. Asking for a node or a link brings it into Cytoscape.
 */
export class Scene implements Appearance {
  /** What Cytoscape holds has changed, or how it looks, or what is in view of it. */
  readonly changed = new Signal();
  readonly theme = new Theme();
  readonly #marked: () => Marked;
  #drawing: Drawing | undefined;
  #graph = new IndexedGraph();
  #marking = new Marking(this.#graph);
  #sizes = new Sizes(1, 0, this.#graph);
  /** Whether the elements are yet to be compared with the drawing, and with the marks. */
  #redrawn = false;
  #remarked = false;
  #rest: number | undefined;

  /** marked is asked again for each drawing, and by mark. */
  constructor(
    readonly cy: Core,
    marked: () => Marked,
  ) {
    this.#marked = marked;
    this.#restyle();
    this.theme.changed.on(() => this.#restyle());
    cy.on("viewport resize select unselect", () => this.#settleAfterRest());
  }

  get drawing(): Drawing | undefined {
    return this.#drawing;
  }

  get graph(): IndexedGraph {
    return this.#graph;
  }

  get marking(): Marking {
    return this.#marking;
  }

  get sizes(): Sizes {
    return this.#sizes;
  }

  /** The smallest type on the screen, in pixels, which the style sheet raises for a presentation. */
  get leastPixels(): number {
    return Number(getComputedStyle(byId("canvas-frame")).getPropertyValue("--least-type"));
  }

  /** The node of that name, or an empty collection. */
  node(name: string | undefined): CollectionReturnValue {
    const index = name === undefined ? undefined : this.#graph.indexOf(name);
    return this.hold({ nodes: new Set(index === undefined ? [] : [index]) });
  }

  /** The name of the nearest node, if the point is on it or within a finger's reach of its centre. */
  nameAt(at: Point, pixels = reachPixels.node): string | undefined {
    const reach = Math.max(nodeSize / 2, pixels / this.cy.zoom());
    return this.#graph.cheapest((node) => (distance(node, at) <= reach ? distance(node, at) : Infinity));
  }

  nodeAt(at: Point): NodeSingular | undefined {
    return this.node(this.nameAt(at)).nodes()[0];
  }

  /** The index of the nearest link that only the backdrop paints, if the point is on it. */
  backdropLinkAt(at: Point): number | undefined {
    const graph = this.#graph;
    let best: { index?: number; gap: number } = { gap: reachPixels.link / this.cy.zoom() };
    graph.links.forEach((link, index) => {
      const gap = clearance(at, ...graph.endsOf(link));
      if (gap < best.gap && !this.#holdsLink(index)) best = { index, gap };
    });
    return best.index;
  }

  /** The edge that carries data from one node to another on a medium, or else the fastest; or an empty collection. */
  edge(from: string, to: string, medium?: string): CollectionReturnValue {
    const index = this.#graph.linkBetween(from, to, medium);
    return this.hold({ links: new Set(index === undefined ? [] : [index]) }).filter("edge");
  }

  /** All of a node's edges. */
  edgesAt(node: NodeSingular): CollectionReturnValue {
    return this.hold({ links: new Set(this.#graph.linksAt(node.data("index"))) }).filter("edge");
  }

  /** The elements of a part, with the ends of its links. */
  hold({ nodes = new Set(), links = new Set() }: Partial<Part>): CollectionReturnValue {
    const wanted = this.#graph.define({ nodes, links });
    const added = this.#add(wanted);
    for (const element of added) applyAppearance(element, this);
    if (added.nonempty()) this.changed.emit();
    const found = this.cy.collection();
    for (const { data } of wanted) found.merge(this.cy.getElementById(data.id ?? ""));
    return found;
  }

  /**
   * Draws a drawing. Drawing the same one again puts back any node that was dragged. aimCamera is called when the graph
   * is the new one, but before the detail in view is chosen.
   */
  draw(drawing: Drawing | undefined, aimCamera?: () => void): void {
    if (drawing !== this.#drawing) this.#graph = new IndexedGraph(drawing);
    this.#drawing = drawing;
    this.#marking = new Marking(this.#graph, this.#marked());
    this.#redrawn = true;
    aimCamera?.();
    if (this.#redrawn) this.settle();
  }

  /** Brings the marks up to date. aimCamera is called when the marking is the new one, as for draw. */
  mark(aimCamera?: () => void): void {
    this.#marking = new Marking(this.#graph, this.#marked());
    this.#remarked = true;
    aimCamera?.();
    if (this.#remarked) this.settle();
  }

  /**
   * Suits the sizes and the detail to the camera. It touches only the elements that differ. With marksFirst, a map's routes
   * do not wait for the detail around them, which takes several times as long to draw.
   */
  settle({ marksFirst = false } = {}): void {
    const { cy } = this;
    const before = this.#sizes;
    this.#sizes = new Sizes(cy.zoom(), this.leastPixels, this.#graph);
    const wanted = this.#graph.define(this.#wanted(marksFirst));
    const ids = new Set(wanted.map(({ data }) => data.id));
    cy.batch(() => {
      cy.$(drawn)
        .filter((old) => !ids.has(old.id()))
        .remove();
      if (this.#redrawn) for (const definition of wanted) update(cy, definition);
      this.#redrawn = this.#remarked = false;
      this.#add(wanted);
      for (const element of cy.$(drawn)) applyAppearance(element, this);
    });
    if (!before.equals(this.#sizes)) this.#restyle();
    if (marksFirst && !this.#graph.small) this.#settleAfterRest();
    this.changed.emit();
  }

  #settleAfterRest(): void {
    clearTimeout(this.#rest);
    this.#rest = setTimeout(() => this.settle(), restMilliseconds);
  }

  #restyle(): void {
    this.cy.style(stylesheet(this.theme.palette, this.#sizes));
  }

  #wanted(marksFirst: boolean): Part {
    const graph = this.#graph;
    if (graph.small) return graph.whole();
    const [inView, { held }] = [detailInView(graph, this.cy), this.#marking];
    const [nodes, links] = [new Set(held.nodes), new Set(held.links)];
    for (const node of inView.nodes) if (!marksFirst || this.#holdsNode(node)) nodes.add(node);
    for (const link of inView.links) if (!marksFirst || this.#holdsLink(link)) links.add(link);
    // An element's own index may be of the drawing before, so these go by name.
    const used = this.cy.$(inUse);
    for (const { from, to, medium } of used.edges(".link").map(linkOf))
      links.add(graph.linkBetween(from, to, medium) ?? -1);
    for (const node of used.nodes(".network-node")) {
      const index = graph.indexOf(nameOf(node)) ?? -1;
      nodes.add(index);
      if (node.selected()) for (const link of graph.linksAt(index)) links.add(link);
    }
    return { nodes, links };
  }

  #holdsNode(index: number): boolean {
    return this.cy.hasElementWithId(nodeId(this.#graph.nodes[index]?.name ?? ""));
  }

  #holdsLink(index: number): boolean {
    const link = this.#graph.links[index];
    return link !== undefined && this.cy.hasElementWithId(edgeId(this.#graph.nameOf(link)));
  }

  #add(definitions: ElementDefinition[]): CollectionReturnValue {
    const fresh = definitions.filter(({ data }) => !this.cy.hasElementWithId(data.id ?? ""));
    return fresh.length > 0 ? this.cy.add(fresh) : this.cy.collection();
  }
}

function update(cy: Core, { data: { id = "", source, target, ...fields }, position }: ElementDefinition): void {
  const old = cy.getElementById(id);
  if (old.empty()) return;
  if (position && (old.position("x") !== position.x || old.position("y") !== position.y)) old.position(position);
  setData(old, fields);
}
