import { Picture } from "../../picture/pane";
import { phoneWidth } from "../../picture/source";
import { networkPicture } from "../../playground/pictures";
import type { PictureOptions } from "../../types.gen";
import { button, type Child, element, fill } from "../../ui/dom";
import { Pane } from "../../ui/pane";
import { Counterparts } from "./counterparts";
import { DrawnAhead } from "./drawn-ahead";
import type { LoadedTrace, Unavailable } from "./loader";
import { tally, walkNotes } from "./notes";

/** What a picture opens on if it is too large: the path with all marks, what the step changes, or the very place. */
const changes = ".graph > :is(.forbidden, .subpath, .replica, .removed), .graph .ring";
const digraphParts = [`.graph > :is(.end, .best, .walk), ${changes}`, changes, ".graph :is(.removed, .ring.tree)"];
const networkParts = [".graph > :is(.best, .walk, .subpath)", ".graph :is(.subpath, .ring.forbidden)"];

/** The network's pane is always as narrow as a phone. */
const networkWidth = 360;

type StepOptions = PictureOptions & { step: number };

/** What a view puts around the pictures. */
interface Surroundings {
  controls: HTMLElement;
  words: Child[];
  outline?: HTMLElement;
  /** Goes above the notes on the chosen path. */
  key?: HTMLElement;
  /** For a view that has a choice of layouts. */
  backToAuto?: () => void;
}

/** What the Line digraph and Steps views share: the digraph, and beside it the network with notes on the chosen path. */
export class TracePanes {
  readonly #host: HTMLElement;
  readonly #digraph: Picture;
  readonly #network: Picture;
  readonly #counterparts: Counterparts;
  readonly #content = element("div", { class: "trace" });
  readonly #unavailable = element("div", { class: "trace-unavailable", role: "status" });
  readonly #notes = element("div");
  readonly #ahead = new DrawnAhead();
  #shown: { loaded: LoadedTrace; walk: number; layout?: string; width?: number; again(): unknown } | undefined;

  constructor(host: HTMLElement, label: string, { controls, words, outline, key, backToAuto }: Surroundings) {
    this.#host = host;
    const digraphPane = element("div", { class: "trace-digraph" });
    const networkPane = element("div", { class: "trace-network" });
    const side = element("div", { id: `${host.id}-side`, class: "trace-side" }, networkPane);
    const toggle = button("Network and notes", () => {}, { icon: "side-pane", iconOnly: true, look: "quiet" });
    const bar = element("div", { class: "trace-top" }, controls, toggle);
    fill(this.#content, bar, element("div", { class: "trace-words" }, ...words), outline, digraphPane, side);
    host.append(this.#content, this.#unavailable);
    new Pane(side, { name: host.id, label: "the network and notes", toggle, startsOpen: true });
    this.#digraph = new Picture(digraphPane, label, backToAuto);
    this.#network = new Picture(networkPane, "Network with the chosen path");
    this.#digraph.openOn(...digraphParts);
    this.#network.openOn(...networkParts);
    this.#counterparts = new Counterparts(this.#network, this.#digraph);

    const inWords = element("p");
    this.#digraph.drawn.on((svg) => fill(inWords, svg.querySelector("desc")?.textContent));
    side.append(
      element(
        "section",
        { class: "trace-notes", tabindex: 0, "aria-label": "Notes on the chosen path" },
        key,
        this.#notes,
        this.#counterparts.control,
        element("details", {}, element("summary", {}, "The picture in words"), inWords),
      ),
    );
    // Turning a phone changes the shape that suits the digraph.
    new ResizeObserver(() => {
      if (!host.hidden && digraphWidth(host) !== this.#shown?.width) this.#shown?.again();
    }).observe(host);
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
   * It resolves once the pictures are in place, have failed or are outdated. Then the next one is drawn ahead.
   */
  async show(loaded: LoadedTrace, options: StepOptions, extra: { whole?: boolean; next?: StepOptions }): Promise<void> {
    const { trace, text, worker } = loaded;
    const walk = options.grown ? -1 : (trace.steps[options.step]?.walk ?? -1);
    const width = digraphWidth(this.#host);
    const before = this.#shown;
    if (loaded !== before?.loaded) this.#counterparts.hold([]);
    if (loaded !== before?.loaded || walk !== before.walk) fill(this.#notes, tally(trace), ...walkNotes(loaded, walk));
    if (options.layout !== before?.layout || width !== before?.width) this.#digraph.fit();
    const shown = { loaded, walk, layout: options.layout, width, again: () => this.show(loaded, options, extra) };
    this.#shown = shown;
    this.#content.hidden = false;
    fill(this.#unavailable);

    const step = trace.steps.findIndex((other) => other.walk === walk);
    const focus = extra.whole ? "" : "route";
    const digraph = (options: StepOptions) =>
      networkPicture(worker, text, { ...options, focus, width }, options.view === "line");
    await Promise.all([
      this.#digraph.load(this.#ahead.serve(digraph(options))),
      this.#network.load(networkPicture(worker, text, { view: "walk", step, focus, width: networkWidth })),
    ]);
    if (extra.next && this.#shown === shown) this.#ahead.prepare(digraph(extra.next));
  }
}

/** The digraph stands upright in a view that is narrow, and higher than it is wide. */
function digraphWidth(host: HTMLElement): number | undefined {
  return host.clientHeight > host.clientWidth ? phoneWidth(host) : undefined;
}
