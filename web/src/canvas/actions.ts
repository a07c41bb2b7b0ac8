import type { CollectionReturnValue, EdgeSingular, NodeCollection, NodeSingular } from "cytoscape";
import { type EditOptions, newIdentity } from "../document/store";
import type { PlaygroundState } from "../playground/state";
import type { Drawing, Edit, End, Point } from "../types.gen";
import { attempt } from "../ui/attempt";
import { announce, notify } from "../ui/notice";
import type { Camera } from "./camera";
import { editInPlace } from "./inline-editor";
import { freeName } from "./names";
import { linkOf, nameOf, type Scene } from "./scene";

/** Everything that can be done to the network on the canvas, whether by mouse, touch or keyboard. */
export class Actions {
  readonly #playground: PlaygroundState;
  readonly #scene: Scene;
  readonly #camera: Camera;
  /** A new link starts with the capacity that was last typed. */
  #lastCapacity = 10;

  constructor(playground: PlaygroundState, scene: Scene, camera: Camera) {
    this.#playground = playground;
    this.#scene = scene;
    this.#camera = camera;
  }

  select(elements?: CollectionReturnValue): void {
    const selected = this.#scene.cy.$(":selected");
    (elements ? selected.difference(elements) : selected).unselect();
    elements?.select();
  }

  /** Adds a node and resolves to its name. */
  async addNode(at: Point, options?: EditOptions): Promise<string | undefined> {
    let name = "";
    const edits = (drawing?: Drawing): Edit[] => {
      name = freeName(drawing);
      return [{ op: "add-node", name, at }];
    };
    if (!(await this.#edit(edits, options))) return undefined;
    this.select(this.#scene.node(name));
    this.#camera.reveal(this.#scene.node(name));
    return name;
  }

  /** Links a node to another, or to a new node at a point, and asks for the capacity. All of it is one step to undo. */
  async link(from: string, target: string | Point, twoWay: boolean): Promise<void> {
    const options = { merge: newIdentity() };
    const to = typeof target === "string" ? target : await this.addNode(target, options);
    if (to === undefined || to === from) return;
    const existing = this.#scene.edge(from, to);
    const capacity = existing.nonempty() ? linkOf(existing).capacity : this.#lastCapacity;
    const needed = existing.empty() || (twoWay && !linkOf(existing).two_way);
    if (needed && !(await this.#edit([{ op: "set-link", from, to, capacity, two_way: twoWay }], options))) return;

    const edge = this.#scene.edge(from, to);
    this.select(edge);
    // A new one-way link is drawn as two-way while it happens to equal its opposite, but the capacity is for it alone.
    if (edge.nonempty()) this.editCapacity(edge, needed ? { from, to, capacity, two_way: twoWay } : undefined, options);
  }

  editCapacity(edge: EdgeSingular, link = linkOf(edge), options?: EditOptions): void {
    const unit = this.#playground.network?.rate_unit;
    editInPlace({
      label: `Capacity from ${link.from} to ${link.to}`,
      // The label is rounded, and its prefix may not be the one that a bare number gets.
      value: unit ? `${link.capacity} ${unit}` : String(link.capacity),
      hint: unit && `A bare number is in ${unit}`,
      at: edge.renderedMidpoint(),
      numeric: !unit,
      apply: async (text) => {
        await this.#playground.edit([{ op: "set-link", ...link, capacity_text: capacityText(text) }], options);
        const edited = this.#scene.edge(link.from, link.to);
        if (edited.nonempty()) this.#lastCapacity = linkOf(edited).capacity;
        // The arrow may have split in two, or joined its opposite.
        if (edge.selected() || edge.removed()) this.select(edited);
      },
    });
  }

  /** Edits what the node shows: its label if it has one, and else its name. */
  rename(node: NodeSingular): void {
    const name = nameOf(node);
    const title = this.#scene.graph.nodes[node.data("index")]?.title ?? name;
    editInPlace({
      label: `Name of ${title}`,
      value: title,
      at: node.renderedPosition(),
      apply: async (text) => {
        const op = title === name ? "rename-node" : "label-node";
        await this.#playground.edit([{ op, name, new_name: text.trim() }]);
        this.select(this.#scene.node(op === "rename-node" ? text.trim() : name));
      },
    });
  }

  /** Writes down where the nodes now are on the canvas. */
  async keepPositions(nodes: NodeCollection): Promise<void> {
    const edits = nodes.map((node): Edit => ({ op: "move-node", name: nameOf(node), at: { ...node.position() } }));
    if (!(await this.#edit(edits))) this.#scene.draw(this.#scene.drawing);
  }

  /** Moves nodes from where the text has them by then, so that no press of a repeating key is lost. */
  async nudge(nodes: NodeCollection, by: Point): Promise<void> {
    const names = new Set(nodes.map(nameOf));
    const edits = (drawing?: Drawing) =>
      (drawing?.nodes ?? [])
        .filter(({ name }) => names.has(name))
        .map(({ name, x, y }): Edit => ({ op: "move-node", name, at: { x: x + by.x, y: y + by.y } }));
    if (await this.#edit(edits, { merge: `nudge ${[...names]}` })) this.#camera.reveal(this.#scene.node([...names][0]));
  }

  setEnd(node: NodeSingular, end: End): Promise<boolean> {
    return attempt(this.#playground.edit([{ op: `set-${end}`, name: nameOf(node) }]));
  }

  async toggleTwoWay(edge: EdgeSingular): Promise<void> {
    const { from, to, capacity, two_way } = linkOf(edge);
    const opposite = this.#scene.edge(to, from).difference(edge).edges()[0];
    const replaced =
      opposite && `The opposite link had capacity ${opposite.data("label")}, and now has ${edge.data("label")}.`;
    const edit: Edit = two_way
      ? { op: "remove-link", from: to, to: from, two_way: false }
      : { op: "set-link", from, to, capacity, two_way: true };
    if ((await this.#redirect([edit], from, to)) && replaced) notify(replaced);
  }

  /** Turns a one-way link round. If its opposite exists too, the two change places. */
  reverse(edge: EdgeSingular): Promise<boolean> {
    const { from, to, capacity } = linkOf(edge);
    const opposite = this.#scene.edge(to, from);
    const vacate: Edit = opposite.nonempty()
      ? { op: "set-link", from, to, capacity: linkOf(opposite).capacity, two_way: false }
      : { op: "remove-link", from, to, two_way: false };
    return this.#redirect([vacate, { op: "set-link", from: to, to: from, capacity, two_way: false }], to, from);
  }

  async removeSelection(): Promise<void> {
    const selected = this.#scene.cy.$(":selected");
    const links = selected.edges().map((edge): Edit => {
      const { from, to, two_way } = linkOf(edge);
      return { op: "remove-link", from, to, two_way };
    });
    const nodes = selected.nodes().map((node): Edit => ({ op: "remove-node", name: nameOf(node) }));
    if (selected.nonempty() && (await this.#edit([...links, ...nodes]))) announce("Deleted.");
  }

  async arrange(): Promise<void> {
    if (await attempt(this.#playground.arrange())) this.#camera.fit();
  }

  async #redirect(edits: Edit[], from: string, to: string): Promise<boolean> {
    const done = await this.#edit(edits);
    if (done) this.select(this.#scene.edge(from, to));
    return done;
  }

  /** The picture must not shift under the hand that is drawing it. */
  #edit(edits: Parameters<PlaygroundState["edit"]>[0], options?: EditOptions): Promise<boolean> {
    this.#camera.release();
    return attempt(this.#playground.edit(edits, options));
  }
}

/** What was typed, as native text spells it. The worker judges the number and its unit. */
function capacityText(typed: string): string {
  // Many phones offer only a comma. It is a decimal mark unless it could be grouping thousands.
  const text = typed.trim().replace(/^(\d+),(\d{1,2}|\d{4,})(?![\d.,])/, "$1.$2");
  if (!/^[+-]?\.?\d/.test(text)) throw new Error("Type a number, such as 54, 6.5 or 54 Mbps.");
  return text;
}
