import { button, type Child, element, fill } from "../../core/dom";
import { Picture } from "../../core/picture";
import { Counterparts } from "./counterparts";
import type { Told } from "./model";
import { tally, walkNotes } from "./notes";
import { Room } from "./room";
import type { Obstacle } from "./teller";

/** While steps come faster than this, as from a dragged slider, only the last is drawn. */
const calmMilliseconds = 150;
/** Below this width the server draws from top to bottom. */
const narrowPane = 480;

/** What the Line digraph and Steps views share: the digraph, the network, and notes on the chosen path. */
export class Stage {
  readonly #host: HTMLElement;
  readonly #digraph: Picture;
  readonly #network: Picture;
  readonly #counterparts: Counterparts;
  readonly #content: HTMLElement;
  readonly #obstacle = element("div", { class: "story-obstacle", role: "status" });
  readonly #notes = element("div");
  #shown: { told: Told; walk: number } | undefined;
  #lastAsked = 0;
  #ticket = 0;

  /** The heading goes above the pictures. */
  constructor(host: HTMLElement, label: string, ...heading: Child[]) {
    this.#host = host;
    const digraphPane = element("div", { class: "story-digraph" });
    const networkPane = element("div", { class: "story-network" });
    const head = element("div", { class: "story-head" });
    // A picture's pane must be in the page before it can pan and zoom.
    this.#content = host.appendChild(element("div", { class: "story" }, head, digraphPane, networkPane));
    host.append(this.#obstacle);
    const room = new Room(this.#content, head);
    head.append(element("div", {}, ...heading), room.answerToggle);
    this.#digraph = new Picture(digraphPane, label);
    this.#network = new Picture(networkPane, "Network with the chosen path");
    this.#counterparts = new Counterparts(this.#network, this.#digraph);

    const inWords = element("p");
    this.#digraph.drawn.on((svg) => {
      fill(inWords, svg.querySelector("desc")?.textContent);
      room.fit(svg);
    });
    const side = element(
      "section",
      { class: "story-notes", tabindex: 0, "aria-label": "Notes on the chosen path" },
      this.#notes,
      this.#counterparts.control,
      element("details", {}, element("summary", {}, "The picture in words"), inWords),
    );
    this.#content.append(side);
  }

  /** Says why there is nothing to show. */
  explain({ message, retry }: Obstacle): void {
    this.#ticket++;
    this.#shown = undefined;
    this.#content.hidden = true;
    for (const picture of [this.#digraph, this.#network]) {
      picture.say("");
      picture.fit();
    }
    fill(this.#obstacle, element("p", {}, message), retry && button("Try again", retry));
  }

  /**
   * Shows a view of the digraph at a step, of a large one only the path's surroundings unless the whole is asked for.
   * It resolves once the pictures are in place, have failed or are outdated.
   */
  async show(told: Told, view: "line" | "steps", step: number, whole = false): Promise<void> {
    const { story, text: body } = told;
    const walk = story.steps[step]?.walk ?? -1;
    if (told !== this.#shown?.told) this.#counterparts.hold([]);
    if (told !== this.#shown?.told || walk !== this.#shown.walk) {
      fill(this.#notes, tally(story), ...walkNotes(story, story.walks[walk]));
    }
    this.#shown = { told, walk };
    this.#content.hidden = false;
    fill(this.#obstacle);

    if (!(await this.#calm())) return;
    const upright = this.#host.clientWidth < narrowPane;
    this.#content.classList.toggle("upright", upright);
    const walkStep = story.steps.findIndex((other) => other.walk === walk);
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
