import type { NodeCollection, NodeSingular } from "cytoscape";
import { type EditOptions, newIdentity } from "../document/store";
import type { Drawing, Edit, End, Point } from "../types.gen";
import { attempt } from "../ui/attempt";
import type { Actions } from "./actions";
import { editInPlace } from "./inline-editor";
import { freeName } from "./names";
import { nameOf } from "./scene";
import { rectangleOf, spotAt, viewCentre } from "./screen";

const linkLength = 140;

/** A node that has been asked for, and that the worker may not have added yet. */
export interface NewNode {
  at: Point;
  /** Empty until the edits before it are made. */
  name: string;
  made: Promise<boolean>;
  options: EditOptions;
}

/** What can be done to nodes. */
export class NodeActions {
  /** The node that the Node tool has just added. A second tap names it, and so does typing. */
  placed: NewNode | undefined;
  readonly #actions: Actions;
  readonly #adding = new Set<NewNode>();

  constructor(actions: Actions) {
    this.#actions = actions;
  }

  /** The nodes that are not on the canvas yet, oldest first. */
  get adding(): NewNode[] {
    return [...this.#adding];
  }

  /** A place for a new node, one link's length from a point or else in the middle of the view, and clear of others. */
  freeSpot(centre = viewCentre(this.#actions.scene.cy)): Point {
    const taken = [...this.#actions.scene.graph.nodes, ...this.adding.map(({ at }) => at)];
    for (let ring = 0; ; ring++) {
      for (const sixths of [0, -1, 1, -2, 2, 3]) {
        const angle = (sixths * Math.PI) / 3;
        const spot = {
          x: centre.x + ring * linkLength * Math.cos(angle),
          y: centre.y + ring * linkLength * Math.sin(angle),
        };
        if (taken.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > 0.6 * linkLength)) return spot;
      }
    }
  }

  add(at: Point): NewNode {
    const { scene, camera } = this.#actions;
    const options = { merge: newIdentity() };
    const edits = (drawing?: Drawing): Edit[] => {
      node.name = freeName(drawing);
      return [{ op: "add-node", name: node.name, at }];
    };
    const made = this.#actions.edit(edits, options).then((done) => {
      this.#adding.delete(node);
      if (!done) return false;
      this.#actions.select(scene.node(node.name));
      camera.reveal(scene.node(node.name));
      return true;
    });
    const node: NewNode = { at, name: "", made, options };
    this.#adding.add(node);
    return node;
  }

  /** Asks for a new node's name. Adding and naming are one step to undo. */
  name(node: NewNode): void {
    const { scene, playground } = this.#actions;
    editInPlace(scene.cy, {
      label: "Name of the new node",
      value: "",
      placeholder: "Name",
      anchor: () => spotAt(scene.cy, node.at),
      made: node.made,
      apply: async (text) => {
        await playground.edit(() => [{ op: "rename-node", name: node.name, new_name: text.trim() }], node.options);
        this.#actions.select(scene.node(text.trim()));
      },
    });
  }

  /** Edits what the node shows: its label if it has one, and else its name. */
  rename(node: NodeSingular): void {
    const { scene, playground } = this.#actions;
    const name = nameOf(node);
    const title = scene.graph.nodes[node.data("index")]?.title ?? name;
    editInPlace(scene.cy, {
      label: `Name of ${title}`,
      value: title,
      anchor: () => rectangleOf(node),
      apply: async (text) => {
        const op = title === name ? "rename-node" : "label-node";
        await playground.edit([{ op, name, new_name: text.trim() }]);
        this.#actions.select(scene.node(op === "rename-node" ? text.trim() : name));
      },
    });
  }

  /** Writes down where the nodes now are on the canvas. */
  async keepPositions(nodes: NodeCollection): Promise<void> {
    const { scene } = this.#actions;
    const edits = nodes.map((node): Edit => ({ op: "move-node", name: nameOf(node), at: { ...node.position() } }));
    if (!(await this.#actions.edit(edits))) scene.draw(scene.drawing);
  }

  /** Moves nodes from where the text has them by then, so that no press of a repeating key is lost. */
  async nudge(nodes: NodeCollection, by: Point): Promise<void> {
    const { scene, camera } = this.#actions;
    const names = new Set(nodes.map(nameOf));
    const edits = (drawing?: Drawing) =>
      (drawing?.nodes ?? [])
        .filter(({ name }) => names.has(name))
        .map(({ name, x, y }): Edit => ({ op: "move-node", name, at: { x: x + by.x, y: y + by.y } }));
    if (await this.#actions.edit(edits, { merge: `nudge ${[...names]}` })) camera.reveal(scene.node([...names][0]));
  }

  mark(node: NodeSingular, as: "full-duplex" | "gateway", on: boolean): Promise<boolean> {
    return this.#actions.edit([{ op: `set-${as}`, name: nameOf(node), on }]);
  }

  setEnd(node: NodeSingular, end: End): Promise<boolean> {
    return attempt(this.#actions.playground.edit([{ op: `set-${end}`, name: nameOf(node) }]));
  }
}
