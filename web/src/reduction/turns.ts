import type { Junction, Outline } from "../types.gen";
import { attempt } from "../ui/attempt";
import { button, byId, element, fill } from "../ui/dom";
import { announce } from "../ui/notice";
import type { Highlighter } from "./highlighter";
import { focusOn, key } from "./parts";
import type { ReductionState } from "./state";
import { typeset } from "./typeset";

/** The strip under the picture that lists the four ways through one f-node. */
export class Turns {
  readonly #state: ReductionState;
  readonly #highlighter: Highlighter;
  readonly #host = byId("turns");
  readonly #draw = button("", () => this.#toggleFigure());
  #open: { pair: number; outline: Outline } | undefined;
  /** The focus to return to from the figure of the turns. */
  #focusBefore = "";

  constructor(state: ReductionState, highlighter: Highlighter) {
    this.#state = state;
    this.#highlighter = highlighter;
    this.#host.addEventListener("keydown", (event) => event.key === "Escape" && this.#dismiss());
    state.changed.on(() => {
      const focus = state.focus;
      const outdated = this.#open?.outline !== state.reading?.outline;
      if (focus?.kind === "pair" && (outdated || focus.index !== this.#open?.pair)) void this.open(focus.index);
      else if (outdated && this.#open) this.close();
      this.#showState();
    });
  }

  /** Shows a pair's turns. takeFocus moves the keyboard there. */
  async open(pair: number, takeFocus = false): Promise<void> {
    const outline = this.#state.reading?.outline;
    if (!outline) return;
    const opened = { pair, outline };
    this.#open = opened;
    if (this.#drawn) this.#state.store.look({ focus: focusOn.pair(pair) });
    const list = async () => {
      const junction = await this.#state.junction(pair);
      if (this.#open !== opened) return;
      this.#fill(junction, pair, outline);
      if (takeFocus) this.#host.focus();
      announce(`Four turns at ${junction.node}. ${junction.turns.map(({ title }) => title).join(". ")}.`);
    };
    await attempt(list());
  }

  close(): void {
    this.#open = undefined;
    this.#host.hidden = true;
    this.#highlighter.pin([]);
  }

  get #drawn(): boolean {
    return this.#state.focus?.kind === "pair";
  }

  #fill({ node, turns }: Junction, pair: number, outline: Outline): void {
    const rows = turns.map(({ ruling, title, nodes }, turn) => {
      const own = key("turn", pair, turn);
      const lights = ruling === "revisits" ? `${own} ${key("exit", outline.pairs[pair]?.[0] ?? -1)}` : own;
      const attributes = { class: `turn ${own}`, "data-ruling": ruling, "data-lights": lights, tabindex: 0 };
      return element("li", attributes, element("span", {}, ...typeset(nodes)), element("span", {}, ...typeset(title)));
    });
    const close = button("Close the turns", () => this.#dismiss(), { icon: "close", iconOnly: true, look: "quiet" });
    const heading = element("h2", {}, ...typeset(`Four turns at ${node} in G•`));
    fill(this.#host, element("div", { class: "part-heading" }, heading, this.#draw, close), element("ul", {}, ...rows));
    this.#host.hidden = false;
    this.#showState();
    this.#highlighter.pin(this.#drawn ? [] : [key("pair", pair)]);
  }

  #showState(): void {
    this.#host.classList.toggle("drawn", this.#drawn);
    fill(this.#draw, this.#drawn ? "Back to the graph" : "Draw them");
  }

  #toggleFigure(): void {
    if (!this.#open) return;
    const { store } = this.#state;
    const leaving = this.#drawn;
    if (!leaving) this.#focusBefore = store.document.focus;
    store.look(leaving ? { focus: this.#focusBefore } : { focus: focusOn.pair(this.#open.pair), stage: "merged" });
    this.#highlighter.pin(leaving ? [key("pair", this.#open.pair)] : []);
  }

  #dismiss(): void {
    if (this.#drawn) this.#toggleFigure();
    const origin = this.#open && byId("pairs").querySelector<HTMLElement>(`.${key("pair", this.#open.pair)}`);
    this.close();
    origin?.focus({ preventScroll: true });
  }
}
