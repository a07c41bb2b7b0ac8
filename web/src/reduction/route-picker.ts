/** Trying a route through the gadgets, for any page that has a formula and a picture of it. */
import { FigurePicker } from "../tried/picker";
import type { TriedRoute } from "../tried/route";
import type { TriedFormula } from "../types.gen";
import { key } from "./parts";

/** What the picker needs of a Picture. */
export interface PickablePicture {
  window: HTMLElement;
  interactive: boolean;
  drawn: { on(listener: () => void): void };
  reveal(selector: string): void;
}

/** What a route has reached, and what it can pick from there. */
export const routeEnd = ".tried-last, .tried-choice";

/** The last judgement of a route whose judge is the call "formula-try". */
export function triedFormula(route: TriedRoute): TriedFormula | undefined {
  return route.current as TriedFormula | undefined;
}

/** Lets the user pick such a route in a picture of any stage, and keeps its end in view. */
export class GadgetPicker {
  readonly #picture: PickablePicture;
  readonly #route: TriedRoute;
  readonly #picker: FigurePicker;
  #enabled = true;

  constructor(picture: PickablePicture, route: TriedRoute) {
    this.#picture = picture;
    this.#route = route;
    this.#picker = new FigurePicker(picture.window, route, { node: "vertex", link: "edge" });
    picture.interactive = true;
    picture.drawn.on(() => {
      if (!this.#enabled) return;
      this.#picker.mark();
      this.#mark();
    });
    route.judged.on(() => this.#mark());
  }

  /** While it is off, the picture is a plain one. */
  set enabled(enabled: boolean) {
    if (enabled === this.#enabled) return;
    this.#enabled = this.#picker.enabled = this.#picture.interactive = enabled;
    this.#mark();
  }

  #mark(): void {
    const tried = this.#enabled ? triedFormula(this.#route) : undefined;
    const all = (selector: string) => this.#picture.window.querySelectorAll(selector);
    const mark = (name: string, selectors: string[]) => {
      for (const marked of all(`.${name}`)) marked.classList.remove(name);
      for (const match of selectors.flatMap((selector) => [...all(selector)])) match.classList.add(name);
    };
    // An overview has none of the later stages' nodes, and its one node for a literal stands in for them.
    const literals = (tried?.literals ?? []).map((place) => {
      const nodes = `.node.${key("literal", ...place)}`;
      return all(`${nodes}.tried-on`).length > 0 ? `${nodes}.text` : nodes;
    });
    mark("tried-literal", literals);
    const slowest = tried?.nodes.findIndex((node) => node.bottleneck) ?? -1;
    const jump = slowest < 0 ? [] : (tried?.nodes.slice(slowest, slowest + 2) ?? []);
    mark(
      "tried-jump",
      jump.map(({ link }) => `.${key("edge", link)}`),
    );
    mark("tried-clash", [
      ...(tried?.clash === undefined ? [] : [`.edge.forbidden.${key("pair", tried.clash)}`]),
      ...(tried?.blocker === undefined ? [] : [`.${key("vertex", tried.blocker)}`]),
    ]);
    if (tried) this.#picture.reveal(routeEnd);
  }
}
