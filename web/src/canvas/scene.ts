import type { CollectionReturnValue, Core, EdgeSingular, ElementDefinition, NodeSingular } from "cytoscape";
import type { Drawing, Point } from "../types.gen";
import { Backdrop } from "./backdrop";
import { detailInView } from "./detail";
import { IndexedGraph, type LinkData, type Part } from "./graph";
import { nodeSize } from "./style";

export const nameOf = (node: NodeSingular): string => node.data("name");
export const linkOf = (edge: EdgeSingular): LinkData => edge.data("link");

/** Elements that stay in Cytoscape wherever the camera is. */
const inUse = ".best, .widest, .fewest, .end, .link-start, :selected, :grabbed";
/** How long the camera rests before the detail catches up with it. */
const restMilliseconds = 150;
const reachPixels = 12;

/**
 * Shows a drawing. Cytoscape holds all of a small one. Of a map it holds only what is in use or can be read at the
 * present zoom, and the backdrop paints the rest. Asking for a node or a link brings it into Cytoscape.
 */
export class Scene {
  #drawing: Drawing | undefined;
  #graph = new IndexedGraph();
  #reached: Set<number> | undefined;
  readonly #backdrop: Backdrop;

  constructor(readonly cy: Core) {
    this.#backdrop = new Backdrop(cy, () => ({ graph: this.#graph, reached: this.#reached }));
    let timer: number | undefined;
    cy.on("viewport resize select unselect", () => {
      clearTimeout(timer);
      if (!this.#graph.small) timer = setTimeout(() => this.#sync(false), restMilliseconds);
    });
  }

  get drawing(): Drawing | undefined {
    return this.#drawing;
  }

  get graph(): IndexedGraph {
    return this.#graph;
  }

  /** The node of that name, or an empty collection. */
  node(name: string | undefined): CollectionReturnValue {
    const index = name === undefined ? undefined : this.#graph.indexOf(name);
    return this.hold({ nodes: new Set(index === undefined ? [] : [index]) });
  }

  /** The nearest node, if the point is on it or within a finger's reach of its centre. */
  nodeAt(at: Point): NodeSingular | undefined {
    const reach = Math.max(nodeSize / 2, reachPixels / this.cy.zoom());
    const name = this.#graph.cheapest(({ x, y }) => {
      const distance = Math.hypot(x - at.x, y - at.y);
      return distance <= reach ? distance : Infinity;
    });
    return this.node(name).nodes()[0];
  }

  /** The edge that carries data from one node to another, or an empty collection. */
  edge(from: string, to: string): CollectionReturnValue {
    const index = this.#graph.linkBetween(from, to);
    return this.hold({ links: new Set(index === undefined ? [] : [index]) }).filter("edge");
  }

  /** All of a node's edges. */
  edgesAt(node: NodeSingular): CollectionReturnValue {
    return this.hold({ links: new Set(this.#graph.linksAt(node.data("index"))) }).filter("edge");
  }

  /** The elements of a part, with the ends of its links. */
  hold({ nodes = new Set(), links = new Set() }: Partial<Part>): CollectionReturnValue {
    const wanted = this.#graph.define({ nodes, links });
    this.#add(wanted);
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
    aimCamera?.();
    this.#sync(true);
  }

  /** Fades every node but these, by index. Without any, nothing is faded. */
  showReach(nodes: number[] | undefined): void {
    if (nodes?.length === this.#reached?.size && (nodes ?? []).every((node) => this.#reached?.has(node))) return;
    this.#reached = nodes && new Set(nodes);
    this.#fade(this.cy.$(".network-node, .link"));
    this.#backdrop.repaint();
  }

  get anyUnreached(): boolean {
    return this.#reached !== undefined && this.#reached.size < this.#graph.nodes.length;
  }

  /** Touches only the elements that differ. */
  #sync(drawingChanged: boolean): void {
    const wanted = this.#graph.define(this.#wanted());
    const byId = new Map(wanted.map((definition) => [definition.data.id, definition]));
    this.cy.batch(() => {
      const held = this.cy.$(".network-node, .link");
      held.filter((old) => !byId.has(old.id())).remove();
      if (drawingChanged) {
        for (const definition of wanted) update(this.cy.getElementById(definition.data.id ?? ""), definition);
        this.#fade(this.cy.$(".network-node, .link"));
      }
      this.#add(wanted);
    });
    this.#backdrop.repaint();
  }

  #wanted(): Part {
    const graph = this.#graph;
    if (graph.small) return graph.whole();
    const part = detailInView(graph, this.cy);
    // An element's own index may be of the drawing before, so these go by name.
    const used = this.cy.$(inUse);
    for (const edge of used.edges(".link")) part.links.add(graph.linkBetween(linkOf(edge).from, linkOf(edge).to) ?? -1);
    for (const node of used.nodes(".network-node")) {
      const index = graph.indexOf(nameOf(node)) ?? -1;
      part.nodes.add(index);
      if (node.selected()) for (const link of graph.linksAt(index)) part.links.add(link);
    }
    return part;
  }

  #add(definitions: ElementDefinition[]): void {
    const fresh = definitions.filter(({ data }) => !this.cy.hasElementWithId(data.id ?? ""));
    if (fresh.length === 0) return;
    this.#fade(this.cy.add(fresh));
    this.#backdrop.repaint();
  }

  #fade(elements: CollectionReturnValue): void {
    for (const element of elements) {
      const sender = element.isEdge() ? element.source() : element;
      element.toggleClass("unreached", this.#reached?.has(sender.data("index")) === false);
    }
  }
}

function update(old: CollectionReturnValue, { data, position, classes }: ElementDefinition): void {
  if (old.empty()) return;
  if (position && (old.position("x") !== position.x || old.position("y") !== position.y)) old.position(position);
  const [was, now]: (LinkData | undefined)[] = [old.data("link"), data.link];
  const sameLink = was?.capacity === now?.capacity && was?.two_way === now?.two_way && old.data("label") === data.label;
  if (sameLink && old.data("title") === data.title && old.data("index") === data.index) return;
  const { id, source, target, ...fields } = data;
  old
    .data(fields)
    .removeClass("long pill round two-way one-way")
    .addClass(classes as string[]);
}
