import type { Actions } from "./actions";
import type { LinkData } from "./graph";
import { linkOf } from "./scene";

/**
 * The one link that is selected. A one-way link whose capacity passes that of its opposite joins it in one arrow, and then
 * parts from it again: the selection stays with the link, whichever arrow draws it.
 */
export class LinkSelection {
  readonly #actions: Actions;
  #link: LinkData | undefined;
  /** The link was one-way when it was selected, and only its capacity has made it two-way. */
  #joined = false;

  constructor(actions: Actions) {
    this.#actions = actions;
    actions.scene.cy.on("select unselect", () => this.#read());
  }

  get link(): LinkData | undefined {
    return this.#link;
  }

  /** To be called when the drawing has changed. */
  restore(): void {
    const before = this.#link;
    const edge = before && this.#actions.edgeOf(before).edges()[0];
    if (!before || !edge) {
      this.#read();
      return;
    }
    const now = linkOf(edge);
    const joined = now.two_way && !before.two_way && (this.#joined || now.capacity !== before.capacity);
    this.#actions.select(edge);
    this.#link = joined ? { ...before, capacity: now.capacity } : now;
    this.#joined = joined;
  }

  #read(): void {
    const { selected } = this.#actions;
    const edge = selected.length === 1 ? selected.edges()[0] : undefined;
    this.#link = edge && linkOf(edge);
    this.#joined = false;
  }
}
