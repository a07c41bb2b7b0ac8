import type { CollectionReturnValue, Core, EdgeSingular, ElementDefinition, NodeSingular } from "cytoscape";
import type { Point, Sketch } from "../playground/model";
import { Backdrop } from "./backdrop";
import { Chart, type LinkData, type Part } from "./chart";
import { detailInView } from "./detail";
import { nodeSize } from "./style";

export const nameOf = (node: NodeSingular): string => node.data("name");
export const linkOf = (edge: EdgeSingular): LinkData => edge.data("link");

/** Elements that stay in Cytoscape wherever the camera is. */
const inUse = ".best, .widest, .fewest, .end, .link-start, :selected, :grabbed";
/** How long the camera rests before the detail catches up with it. */
const restMilliseconds = 150;
const reachPixels = 12;

/**
 * Shows a sketch. Cytoscape holds all of a small one. Of a map it holds only what is in use or can be read at the
 * present zoom, and the backdrop paints the rest. Asking for a node or a link brings it into Cytoscape.
 */
export class Scene {
  #sketch: Sketch | undefined;
  #chart = new Chart();
  #reached: Set<number> | undefined;
  readonly #backdrop: Backdrop;

  constructor(readonly cy: Core) {
    this.#backdrop = new Backdrop(cy, () => ({ chart: this.#chart, reached: this.#reached }));
    let timer: number | undefined;
    cy.on("viewport resize select unselect", () => {
      clearTimeout(timer);
      if (!this.#chart.small) timer = setTimeout(() => this.#sync(false), restMilliseconds);
    });
  }

  get sketch(): Sketch | undefined {
    return this.#sketch;
  }

  get chart(): Chart {
    return this.#chart;
  }

  /** The node of that name, or an empty collection. */
  node(name: string | undefined): CollectionReturnValue {
    const index = name === undefined ? undefined : this.#chart.indexOf(name);
    return this.hold({ nodes: new Set(index === undefined ? [] : [index]) });
  }

  /** The nearest node, if the point is on it or within a finger's reach of its centre. */
  nodeAt(at: Point): NodeSingular | undefined {
    const reach = Math.max(nodeSize / 2, reachPixels / this.cy.zoom());
    const name = this.#chart.cheapest(({ x, y }) => {
      const distance = Math.hypot(x - at.x, y - at.y);
      return distance <= reach ? distance : Infinity;
    });
    return this.node(name).nodes()[0];
  }

  /** The edge that carries data from one node to another, or an empty collection. */
  edge(from: string, to: string): CollectionReturnValue {
    const index = this.#chart.linkBetween(from, to);
    return this.hold({ links: new Set(index === undefined ? [] : [index]) }).filter("edge");
  }

  /** All of a node's edges. */
  edgesAt(node: NodeSingular): CollectionReturnValue {
    return this.hold({ links: new Set(this.#chart.linksAt(node.data("index"))) }).filter("edge");
  }

  /** The elements of a part, with the ends of its links. */
  hold({ nodes = new Set(), links = new Set() }: Partial<Part>): CollectionReturnValue {
    const wanted = this.#chart.define({ nodes, links });
    this.#add(wanted);
    const found = this.cy.collection();
    for (const { data } of wanted) found.merge(this.cy.getElementById(data.id ?? ""));
    return found;
  }

  /**
   * Draws a sketch. Drawing the same one again puts back any node that was dragged. aimCamera is called when the chart
   * is the new one, but before the detail in view is chosen.
   */
  draw(sketch: Sketch | undefined, aimCamera?: () => void): void {
    if (sketch !== this.#sketch) this.#chart = new Chart(sketch);
    this.#sketch = sketch;
    aimCamera?.();
    this.#sync(true);
  }

  /** Fades every node but these, by index. Without any, nothing is faded. */
  showReach(nodes: number[] | undefined): void {
    if (nodes?.length === this.#reached?.size && (nodes ?? []).every((node) => this.#reached?.has(node))) return;
    this.#reached = nodes && new Set(nodes);
    this.#fade(this.cy.$(".station, .link"));
    this.#backdrop.repaint();
  }

  get anyUnreached(): boolean {
    return this.#reached !== undefined && this.#reached.size < this.#chart.nodes.length;
  }

  /** Touches only the elements that differ. */
  #sync(sketchChanged: boolean): void {
    const wanted = this.#chart.define(this.#wanted());
    const byId = new Map(wanted.map((definition) => [definition.data.id, definition]));
    this.cy.batch(() => {
      const held = this.cy.$(".station, .link");
      held.filter((old) => !byId.has(old.id())).remove();
      if (sketchChanged) {
        for (const definition of wanted) update(this.cy.getElementById(definition.data.id ?? ""), definition);
        this.#fade(this.cy.$(".station, .link"));
      }
      this.#add(wanted);
    });
    this.#backdrop.repaint();
  }

  #wanted(): Part {
    const chart = this.#chart;
    if (chart.small) return chart.whole();
    const part = detailInView(chart, this.cy);
    // An element's own index may be of the sketch before, so these go by name.
    const used = this.cy.$(inUse);
    for (const edge of used.edges(".link")) part.links.add(chart.linkBetween(linkOf(edge).from, linkOf(edge).to) ?? -1);
    for (const node of used.nodes(".station")) {
      const index = chart.indexOf(nameOf(node)) ?? -1;
      part.nodes.add(index);
      if (node.selected()) for (const link of chart.linksAt(index)) part.links.add(link);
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
  const sameLink = was?.capacity === now?.capacity && was?.two_way === now?.two_way;
  if (sameLink && old.data("title") === data.title && old.data("index") === data.index) return;
  const { id, source, target, ...fields } = data;
  old
    .data(fields)
    .removeClass("long pill round two-way one-way")
    .addClass(classes as string[]);
}
