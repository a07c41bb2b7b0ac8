import type { CollectionReturnValue, NodeSingular } from "cytoscape";
import { byId } from "../ui/dom";
import { Signal } from "../ui/signal";

export const toolNames = ["select", "node", "one-way", "two-way"] as const;
export type ToolName = (typeof toolNames)[number];

const hints: Record<ToolName, [mouse: string, touch: string]> = {
  select: ["Double-click to add or edit. Drag a node's + to link.", "Tap a node or a link to change it."],
  node: ["Click to add a node.", "Tap to add a node."],
  "one-way": ["Drag from the sender to the receiver.", "Tap the sender, then the receiver."],
  "two-way": ["Drag from one node to the other.", "Tap one node, then the other."],
};

/** Says how a tool is used. */
export function toolHint(tool: ToolName, touch: boolean): string {
  return hints[tool][touch ? 1 : 0];
}

/** A link that has its first node and waits for its second. */
export interface PendingLink {
  from: CollectionReturnValue | NodeSingular;
  twoWay: boolean;
}

/** What a press on the canvas does. */
export class Tools {
  readonly changed = new Signal();
  #current: ToolName = "select";
  #pending: PendingLink | undefined;
  readonly #buttons = [...byId("tools").querySelectorAll<HTMLElement>("[data-tool]")];

  constructor() {
    for (const button of this.#buttons)
      button.addEventListener("click", () => this.choose(button.dataset.tool as ToolName));
    this.choose("select");
  }

  get current(): ToolName {
    return this.#current;
  }

  get linking(): boolean {
    return this.#current === "one-way" || this.#current === "two-way";
  }

  get pending(): PendingLink | undefined {
    return this.#pending;
  }

  choose(tool: ToolName): void {
    this.#current = tool;
    for (const button of this.#buttons) button.ariaPressed = String(button.dataset.tool === tool);
    byId("canvas").dataset.tool = tool;
    this.setPending(undefined);
  }

  setPending(link: PendingLink | undefined): void {
    this.#pending?.from.removeClass("link-start");
    link?.from.addClass("link-start");
    this.#pending = link;
    this.changed.emit();
  }
}
