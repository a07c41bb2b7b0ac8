import type { EdgeSingular } from "cytoscape";
import { stepCapacity } from "../dial/scale";
import { type EditOptions, newIdentity } from "../document/store";
import { mediumBack } from "../playground/medium";
import type { Drawing, Edit, Point } from "../types.gen";
import { notify } from "../ui/notice";
import type { Actions } from "./actions";
import type { LinkData } from "./graph";
import { editInPlace } from "./inline-editor";
import { freeName } from "./names";
import { linkOf } from "./scene";

/** A link that the worker is still adding. */
export interface NewLink {
  /** Where its receiver will be, if that is new too. */
  end?: Point;
  made: Promise<boolean>;
  options: EditOptions;
}

/** What can be done to links. */
export class LinkActions {
  readonly #actions: Actions;
  /** A new link starts with the capacity that was last typed. */
  #lastCapacity = 10;

  constructor(actions: Actions) {
    this.#actions = actions;
  }

  /** Links a node to another, or to a new node at a point, and asks for the capacity. All of it is one step to undo. */
  add(from: string, target: string | Point, twoWay: boolean, medium = ""): void {
    if (target === from) return;
    const { scene } = this.#actions;
    const isNew = typeof target !== "string";
    const to = isNew ? freeName(scene.drawing) : target;
    const link: LinkData = { from, to, medium, capacity: this.#lastCapacity, two_way: twoWay };
    const existing = this.#actions.edgeOf(link).edges()[0];
    if (existing && (!twoWay || linkOf(existing).two_way)) {
      this.#actions.select(existing);
      this.editCapacity(linkOf(existing));
      return;
    }
    if (existing) link.capacity = linkOf(existing).capacity;

    const options = { merge: newIdentity() };
    const edits = (drawing?: Drawing): Edit[] => {
      if (isNew) link.to = freeName(drawing);
      const node: Edit[] = isNew ? [{ op: "add-node", name: link.to, at: target }] : [];
      return [...node, { op: "set-link", ...link }];
    };
    const made = this.#actions.edit(edits, options).then((done) => {
      // The keyboard goes on from the node that was selected last.
      if (done && isNew) this.#actions.select(scene.node(link.to));
      if (done) this.#actions.select(this.#actions.edgeOf(link));
      return done;
    });
    this.editCapacity(link, { end: isNew ? target : undefined, made, options });
  }

  /** A one-way link is drawn as two-way while it happens to equal its opposite, but the capacity is for it alone. */
  editCapacity(link: LinkData, fresh?: NewLink): void {
    const { scene, playground } = this.#actions;
    const unit = playground.network?.rate_unit;
    editInPlace(scene.cy, {
      label: `Capacity from ${link.from} to ${link.to}`,
      // The label is rounded, and its prefix may not be the one that a bare number gets.
      value: unit ? `${link.capacity} ${unit}` : String(link.capacity),
      hint: unit && `A bare number is in ${unit}`,
      numeric: !unit,
      anchor: () => this.#actions.rectangleOfLink(link, fresh?.end),
      made: fresh?.made,
      apply: async (text) => {
        const capacity_text = capacityText(text);
        await playground.edit(() => [{ op: "set-link", ...link, capacity_text }], fresh?.options);
        const edited = this.#actions.edgeOf(link);
        if (edited.nonempty()) this.#lastCapacity = linkOf(edited).capacity;
        // The arrow may have split in two, and left the selection with the other half.
        if (edited.parallelEdges(":selected").nonempty()) this.#actions.select(edited);
      },
    });
  }

  /** Raises or lowers a capacity from what the text has by then, so that no press of a repeating key is lost. */
  step(link: LinkData, notches: number): Promise<boolean> {
    const edits = (): Edit[] => {
      const edge = this.#actions.edgeOf(link).edges()[0];
      return edge ? [{ op: "set-link", ...link, capacity: stepCapacity(linkOf(edge).capacity, notches) }] : [];
    };
    return this.#actions.edit(edits, { merge: `step ${link.from} ${link.to} ${link.medium}`, dragging: true });
  }

  async toggleTwoWay(edge: EdgeSingular): Promise<void> {
    const link = linkOf(edge);
    const opposite = this.#actions.edgeOf(reversed(link)).difference(edge).edges()[0];
    const replaced =
      opposite && `The opposite link had capacity ${opposite.data("label")}, and now has ${edge.data("label")}.`;
    const edit: Edit = link.two_way
      ? { op: "remove-link", ...reversed(link), two_way: false }
      : { op: "set-link", ...link, two_way: true };
    if ((await this.#change([edit], link)) && replaced) notify(replaced);
  }

  /** Turns a one-way link round. If its opposite exists too, the two change places. */
  reverse(edge: EdgeSingular): Promise<boolean> {
    const link = linkOf(edge);
    const opposite = this.#actions.edgeOf(reversed(link)).edges()[0];
    const vacate: Edit = opposite
      ? { op: "set-link", ...link, capacity: linkOf(opposite).capacity }
      : { op: "remove-link", ...link };
    return this.#change([vacate, { op: "set-link", ...reversed(link) }], reversed(link));
  }

  /** Makes edits, and selects the link that they leave. */
  async #change(edits: Edit[], result: LinkData): Promise<boolean> {
    const done = await this.#actions.edit(edits);
    if (done) this.#actions.select(this.#actions.edgeOf(result));
    return done;
  }
}

function reversed(link: LinkData): LinkData {
  return { ...link, from: link.to, to: link.from, medium: mediumBack(link.medium) };
}

/** What was typed, as native text spells it. The worker judges the number and its unit. */
function capacityText(typed: string): string {
  // Many phones offer only a comma. It is a decimal mark unless it could be grouping thousands.
  const text = typed.trim().replace(/^(\d+),(\d{1,2}|\d{4,})(?![\d.,])/, "$1.$2");
  if (!/^[+-]?\.?\d/.test(text)) throw new Error("Type a number, such as 54, 6.5 or 54 Mbps.");
  return text;
}
