import type { Picture } from "../picture/pane";
import type { Junction, Outline } from "../types.gen";
import { attempt } from "../ui/attempt";
import { button, byId, element, fill } from "../ui/dom";
import { announce } from "../ui/notice";
import type { Pane } from "../ui/pane";
import type { Highlighter } from "./highlighter";
import { focusOn, key } from "./parts";
import type { ReductionState } from "./state";
import { typeset } from "./typeset";

/** Explains one forbidden pair: at the last stage, by the four ways through its f-node. */
export class Turns {
  readonly #state: ReductionState;
  readonly #highlighter: Highlighter;
  readonly #host = byId("turns");
  readonly #draw = button("", () => this.#toggleFigure());
  readonly #picture: Picture;
  readonly #pane: Pane;
  #open: { pair: number; outline: Outline; merged: boolean } | undefined;
  /** The focus to return to from the figure of the turns. */
  #focusBefore = "";

  constructor(state: ReductionState, highlighter: Highlighter, picture: Picture, pane: Pane) {
    this.#picture = picture;
    this.#pane = pane;
    this.#state = state;
    this.#highlighter = highlighter;
    this.#host.addEventListener("keydown", (event) => event.key === "Escape" && this.#dismiss());
    state.changed.on(() => {
      const focus = state.focus;
      const outdated = this.#open?.outline !== state.reading?.outline;
      if (focus?.kind === "pair" && (outdated || focus.index !== this.#open?.pair)) void this.open(focus.index);
      else if (outdated && this.#open) this.close();
      else if (this.#open && this.#open.merged !== this.#merged) void this.open(this.#open.pair);
      if (this.#open) this.#showState();
    });
  }

  /** Shows a pair's turns. takeFocus moves the keyboard there. */
  async open(pair: number, takeFocus = false): Promise<void> {
    const outline = this.#state.reading?.outline;
    if (!outline) return;
    const opened = { pair, outline, merged: this.#merged };
    const isNew = pair !== this.#open?.pair;
    this.#open = opened;
    if (this.#drawn) this.#state.store.look({ focus: focusOn.pair(pair) });
    const list = async () => {
      const junction = await this.#state.junction(pair);
      if (this.#open !== opened) return;
      const focused = takeFocus || this.#host.contains(document.activeElement);
      if (opened.merged) this.#fill(junction, pair, outline);
      else this.#fillEarly(junction);
      this.#setShown(true);
      this.#showState();
      this.#highlighter.pin(this.#drawn ? [] : [key("pair", pair)]);
      if (isNew && !this.#pane.open) this.#pane.setOpen(true);
      if (isNew || focused) this.#host.scrollIntoView({ block: "nearest" });
      if (isNew && !this.#drawn) this.#picture.reveal(`.node.${key("pair", pair)}:not(.text)`);
      if (focused) this.#host.focus({ preventScroll: true });
      const turns = `Four turns at ${junction.node}. ${junction.turns.map(({ title }) => title).join(". ")}.`;
      announce(opened.merged ? turns : junction.conflict);
    };
    await attempt(list());
  }

  close(): void {
    this.#open = undefined;
    this.#setShown(false);
    this.#highlighter.pin([]);
  }

  #setShown(shown: boolean): void {
    this.#host.hidden = !shown;
    byId("formula-side").classList.toggle("explaining", shown);
  }

  get #drawn(): boolean {
    return this.#state.focus?.kind === "pair";
  }

  get #merged(): boolean {
    return this.#drawn || this.#state.store.document.stage === "merged";
  }

  #heading(text: string, action?: HTMLElement): HTMLElement {
    const close = button("Close the pair", () => this.#dismiss(), { icon: "close", iconOnly: true, look: "quiet" });
    return element("div", { class: "part-heading" }, element("h2", {}, ...typeset(text)), action, close);
  }

  #fillEarly({ conflict }: Junction): void {
    const onwards = button("See how the last stage enforces it", () => this.#state.goTo("merged"));
    fill(this.#host, this.#heading("One pair"), element("p", {}, ...typeset(conflict)), onwards);
  }

  #fill({ node, turns }: Junction, pair: number, outline: Outline): void {
    const rows = turns.map(({ ruling, title, nodes }, turn) => {
      const own = key("turn", pair, turn);
      const lights = ruling === "revisits" ? `${own} ${key("exit", outline.pairs[pair]?.[0] ?? -1)}` : own;
      const attributes = { class: `turn ${own}`, "data-ruling": ruling, "data-lights": lights, tabindex: 0 };
      return element("li", attributes, element("span", {}, ...typeset(nodes)), element("span", {}, ...typeset(title)));
    });
    fill(this.#host, this.#heading(`Four turns at ${node}`, this.#draw), element("ul", {}, ...rows));
  }

  #showState(): void {
    const action = this.#drawn ? "Back to the graph" : "Draw them";
    if (this.#draw.textContent !== action) fill(this.#draw, action);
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
