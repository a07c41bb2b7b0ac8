import { Picture } from "../../picture/pane";
import { phoneWidth } from "../../picture/source";
import { networkPicture } from "../../playground/pictures";
import type { PictureOptions } from "../../types.gen";
import { button, type Child, element, fill } from "../../ui/dom";
import { Counterparts } from "./counterparts";
import type { LoadedTrace, Unavailable } from "./loader";
import { tally, walkNotes } from "./notes";
import { PaneLayout } from "./pane-layout";

/** What the Line digraph and Steps views share: the digraph, the network, and notes on the chosen path. */
export class TracePanes {
  readonly #host: HTMLElement;
  readonly #digraph: Picture;
  readonly #network: Picture;
  readonly #counterparts: Counterparts;
  readonly #content: HTMLElement;
  readonly #unavailable = element("div", { class: "trace-unavailable", role: "status" });
  readonly #notes = element("div");
  #shown: { loaded: LoadedTrace; walk: number; layout?: string } | undefined;

  /** The heading goes above the pictures. backToAuto is for a view that has a choice of layouts. */
  constructor(host: HTMLElement, label: string, heading: Child[], backToAuto?: () => void) {
    this.#host = host;
    const digraphPane = element("div", { class: "trace-digraph" });
    const networkPane = element("div", { class: "trace-network" });
    const head = element("div", { class: "trace-head" });
    // A picture's pane must be in the page before it can pan and zoom.
    this.#content = host.appendChild(element("div", { class: "trace" }, head, digraphPane, networkPane));
    host.append(this.#unavailable);
    const layout = new PaneLayout(this.#content, head);
    head.append(element("div", {}, ...heading), layout.answerToggle);
    this.#digraph = new Picture(digraphPane, label, backToAuto);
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
  async show(loaded: LoadedTrace, options: PictureOptions & { step: number }, whole = false): Promise<void> {
    const { trace, text, worker } = loaded;
    const walk = trace.steps[options.step]?.walk ?? -1;
    if (loaded !== this.#shown?.loaded) this.#counterparts.hold([]);
    if (loaded !== this.#shown?.loaded || walk !== this.#shown.walk) {
      fill(this.#notes, tally(trace), ...walkNotes(loaded, walk));
    }
    if (options.layout !== this.#shown?.layout) this.#digraph.fit();
    this.#shown = { loaded, walk, layout: options.layout };
    this.#content.hidden = false;
    fill(this.#unavailable);

    const width = phoneWidth(this.#host);
    this.#content.classList.toggle("upright", width !== undefined);
    const walkStep = trace.steps.findIndex((other) => other.walk === walk);
    const focus = whole ? "" : "route";
    await Promise.all([
      this.#digraph.load(networkPicture(worker, text, { ...options, focus, width }, options.view === "line")),
      this.#network.load(networkPicture(worker, text, { view: "walk", step: walkStep, focus })),
    ]);
  }
}
