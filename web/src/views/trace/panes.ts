import { Picture } from "../../picture/pane";
import { button, type Child, element, fill } from "../../ui/dom";
import { Counterparts } from "./counterparts";
import type { Unavailable } from "./loader";
import type { LoadedTrace } from "./model";
import { tally, walkNotes } from "./notes";
import { PaneLayout } from "./pane-layout";

/** While steps come faster than this, as from a dragged slider, only the last is drawn. */
const calmMilliseconds = 150;
/** Below this width the server draws from top to bottom. */
const narrowPane = 480;

/** What the Line digraph and Steps views share: the digraph, the network, and notes on the chosen path. */
export class TracePanes {
  readonly #host: HTMLElement;
  readonly #digraph: Picture;
  readonly #network: Picture;
  readonly #counterparts: Counterparts;
  readonly #content: HTMLElement;
  readonly #unavailable = element("div", { class: "trace-unavailable", role: "status" });
  readonly #notes = element("div");
  #shown: { loaded: LoadedTrace; walk: number } | undefined;
  #lastAsked = 0;
  #ticket = 0;

  /** The heading goes above the pictures. */
  constructor(host: HTMLElement, label: string, ...heading: Child[]) {
    this.#host = host;
    const digraphPane = element("div", { class: "trace-digraph" });
    const networkPane = element("div", { class: "trace-network" });
    const head = element("div", { class: "trace-head" });
    // A picture's pane must be in the page before it can pan and zoom.
    this.#content = host.appendChild(element("div", { class: "trace" }, head, digraphPane, networkPane));
    host.append(this.#unavailable);
    const layout = new PaneLayout(this.#content, head);
    head.append(element("div", {}, ...heading), layout.answerToggle);
    this.#digraph = new Picture(digraphPane, label);
    this.#network = new Picture(networkPane, "Network with the chosen path");
    this.#counterparts = new Counterparts(this.#network, this.#digraph);

    const inWords = element("p");
    this.#digraph.drawn.on((svg) => {
      fill(inWords, svg.querySelector("desc")?.textContent);
      layout.fit(svg);
    });
    const side = element(
      "section",
      { class: "trace-notes", tabindex: 0, "aria-label": "Notes on the chosen path" },
      this.#notes,
      this.#counterparts.control,
      element("details", {}, element("summary", {}, "The picture in words"), inWords),
    );
    this.#content.append(side);
  }

  /** Says why there is nothing to show. */
  explain({ message, retry }: Unavailable): void {
    this.#ticket++;
    this.#shown = undefined;
    this.#content.hidden = true;
    for (const picture of [this.#digraph, this.#network]) {
      picture.say("");
      picture.fit();
    }
    fill(this.#unavailable, element("p", {}, message), retry && button("Try again", retry));
  }

  /**
   * Shows a view of the digraph at a step, of a large one only the path's surroundings unless the whole is asked for.
   * It resolves once the pictures are in place, have failed or are outdated.
   */
  async show(loaded: LoadedTrace, view: "line" | "steps", step: number, whole = false): Promise<void> {
    const { trace, text: body } = loaded;
    const walk = trace.steps[step]?.walk ?? -1;
    if (loaded !== this.#shown?.loaded) this.#counterparts.hold([]);
    if (loaded !== this.#shown?.loaded || walk !== this.#shown.walk) {
      fill(this.#notes, tally(trace), ...walkNotes(trace, trace.walks[walk]));
    }
    this.#shown = { loaded, walk };
    this.#content.hidden = false;
    fill(this.#unavailable);

    if (!(await this.#calm())) return;
    const upright = this.#host.clientWidth < narrowPane;
    this.#content.classList.toggle("upright", upright);
    const walkStep = trace.steps.findIndex((other) => other.walk === walk);
    const reading = { "input-format": "hdnet", ...(!whole && { focus: "route" }) };
    await Promise.all([
      this.#digraph.load({ body, parameters: { ...reading, view, step: `${step}`, ...(upright && { width: "360" }) } }),
      this.#network.load({ body, parameters: { ...reading, view: "walk", step: `${walkStep}` } }),
    ]);
  }

  /** Waits if the last request was a moment ago, and reports whether this one is still the latest. */
  async #calm(): Promise<boolean> {
    const ticket = ++this.#ticket;
    const hurried = performance.now() - this.#lastAsked < calmMilliseconds;
    this.#lastAsked = performance.now();
    if (hurried) await new Promise((resolve) => setTimeout(resolve, calmMilliseconds));
    return ticket === this.#ticket;
  }
}
