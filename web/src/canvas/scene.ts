import type { CollectionReturnValue, Core, EdgeSingular, ElementDefinition, NodeSingular } from "cytoscape";
import { capacityText } from "../core/words";
import type { Sketch } from "../playground/model";
import { font, nodeSize } from "./style";

/** A longer title stands beneath its node. */
const maxPillWidth = 96;
const maxTitleLength = 28;

export interface LinkData {
  from: string;
  to: string;
  capacity: number;
  two_way: boolean;
}

export const nameOf = (node: NodeSingular): string => node.data("name");
export const linkOf = (edge: EdgeSingular): LinkData => edge.data("link");

const nodeId = (name: string) => `node ${name}`;
const edgeId = (from: string, to: string) => `link ${from.length} ${from}${to}`;

/** Keeps Cytoscape's elements equal to a sketch, touching only those that differ. Nodes are "station"s, edges "link"s. */
export class Scene {
  #sketch: Sketch | undefined;
  readonly #ruler = document.createElement("canvas").getContext("2d");

  constructor(readonly cy: Core) {
    if (this.#ruler) this.#ruler.font = `bold ${font.size}px ${font.family}`;
  }

  get sketch(): Sketch | undefined {
    return this.#sketch;
  }

  /** The node of that name, or an empty collection. */
  node(name: string): CollectionReturnValue {
    return this.cy.getElementById(nodeId(name));
  }

  /** The edge that carries data from one node to another, or an empty collection. */
  edge(from: string, to: string): CollectionReturnValue {
    const forward = this.cy.getElementById(edgeId(from, to));
    return forward.nonempty() ? forward : this.cy.getElementById(edgeId(to, from)).filter(".two-way");
  }

  /** Draws a sketch. Drawing the same one again puts back any node that was dragged. */
  draw(sketch: Sketch | undefined): void {
    this.#sketch = sketch;
    const wanted = new Map((sketch ? this.#define(sketch) : []).map((definition) => [definition.data.id, definition]));
    this.cy.batch(() => {
      this.cy
        .elements(".station, .link")
        .filter((old) => !wanted.has(old.id()))
        .remove();
      const fresh: ElementDefinition[] = [];
      for (const definition of wanted.values()) {
        const old = this.cy.getElementById(definition.data.id ?? "");
        if (old.empty()) fresh.push(definition);
        else update(old, definition);
      }
      this.cy.add(fresh);
    });
  }

  #define({ nodes, links }: Sketch): ElementDefinition[] {
    const stations = nodes.map(({ name, title, x, y }): ElementDefinition => {
      const letters = [...title];
      const shown = letters.length > maxTitleLength ? `${letters.slice(0, maxTitleLength - 1).join("")}…` : title;
      const width = (this.#ruler?.measureText(shown).width ?? 0) + 16;
      const shape = width > maxPillWidth ? "long" : width > nodeSize + 6 ? "pill" : "round";
      const data = { id: nodeId(name), name, title: shown, width: shape === "pill" ? width : undefined };
      return { group: "nodes", data, position: { x, y }, classes: ["station", shape] };
    });
    const edges = links.map(({ capacity, two_way = false, ...ends }): ElementDefinition => {
      const [from = "", to = ""] = [nodes[ends.from]?.name, nodes[ends.to]?.name];
      const link: LinkData = { from, to, capacity, two_way };
      const data = {
        id: edgeId(from, to),
        source: nodeId(from),
        target: nodeId(to),
        label: capacityText(capacity),
        link,
      };
      return { group: "edges", data, classes: ["link", two_way ? "two-way" : "one-way"] };
    });
    return [...stations, ...edges];
  }
}

function update(old: CollectionReturnValue, { data, position, classes }: ElementDefinition): void {
  if (position && (old.position("x") !== position.x || old.position("y") !== position.y)) old.position(position);
  const [was, now]: (LinkData | undefined)[] = [old.data("link"), data.link];
  if (old.data("title") === data.title && was?.capacity === now?.capacity && was?.two_way === now?.two_way) return;
  const { id, source, target, ...fields } = data;
  old
    .data(fields)
    .removeClass("long pill round two-way one-way")
    .addClass(classes as string[]);
}
