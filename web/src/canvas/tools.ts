import type { CollectionReturnValue, NodeSingular } from "cytoscape";
import type { TryMode } from "../playground/try-mode";
import { byId } from "../ui/dom";
import { Signal } from "../ui/signal";

export const toolNames = ["select", "node", "one-way", "two-way", "try"] as const;
export type ToolName = (typeof toolNames)[number];
type DrawingTool = Exclude<ToolName, "try">;

const hints: Record<ToolName, [mouse: string, touch: string]> = {
  select: ["Double-click to add or edit. Drag a node's + to link.", "Tap a node or a link to change it."],
  node: ["Click to add a node, and type to name it.", "Tap to add a node."],
  "one-way": ["Drag from the sender to the receiver.", "Tap the sender, then the receiver."],
  "two-way": ["Drag from one node to the other.", "Tap one node, then the other."],
  try: ["Click nodes in turn. The last one steps back.", "Tap nodes in turn. The last one steps back."],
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

/** What a press on the canvas does. While a route is being tried, that takes the place of the drawing tool. */
export class Tools {
  readonly changed = new Signal();
  #drawing: DrawingTool = "select";
  #tryMode: TryMode | undefined;
  #pending: PendingLink | undefined;
  readonly #buttons = [...byId("tools").querySelectorAll<HTMLElement>("[data-tool]")];

  constructor() {
    for (const button of this.#buttons)
      button.addEventListener("click", () => this.use(button.dataset.tool as ToolName));
  }

  get current(): ToolName {
    return this.#tryMode?.on ? "try" : this.#drawing;
  }

  get linking(): boolean {
    return this.current === "one-way" || this.current === "two-way";
  }

  get pending(): PendingLink | undefined {
    return this.#pending;
  }

  follow(tryMode: TryMode): void {
    this.#tryMode = tryMode;
    tryMode.changed.on(() => this.choose("select"));
    this.choose("select");
  }

  /** Switches to the tool that the user has asked for. */
  use(tool: ToolName): void {
    this.#tryMode?.set(tool === "try");
    if (tool !== "try") this.choose(tool);
  }

  /** Sets the drawing tool, and leaves a tried route as it is. */
  choose(tool: DrawingTool): void {
    this.#drawing = tool;
    for (const button of this.#buttons)
      button.setAttribute("aria-pressed", String(button.dataset.tool === this.current));
    byId("canvas").dataset.tool = this.current;
    this.setPending(undefined);
  }

  setPending(link: PendingLink | undefined): void {
    this.#pending?.from.removeClass("link-start");
    link?.from.addClass("link-start");
    this.#pending = link;
    this.changed.emit();
  }
}
