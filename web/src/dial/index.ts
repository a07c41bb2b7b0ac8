import type { LinkName, Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import type { LinkFacts } from "../types.gen";
import { attempt } from "../ui/attempt";
import { byId, element } from "../ui/dom";
import { CurveView } from "./curve";
import { type Range, rangeAround } from "./scale";
import { CapacitySlider } from "./slider";

/** A slider for the selected link's capacity, above a plot of what that does to the best capacity. */
export class Dial {
  readonly #playground: PlaygroundState;
  readonly #title = element("h2", { id: "dial-title" });
  readonly #value = element("span", { class: "value" });
  readonly #slider = new CapacitySlider(() => this.#startChange());
  readonly #curve: CurveView;
  readonly #panel: HTMLElement;
  #link: LinkName | undefined;
  #facts: LinkFacts | undefined;
  #range: Range | undefined;
  #problem: string | undefined;
  #asked = 0;

  constructor(host: HTMLElement, playground: PlaygroundState, pointing: Pointing) {
    this.#playground = playground;
    this.#curve = new CurveView(playground, pointing);
    // On a phone the verdict is off the screen while the slider is on it.
    const best = element("span", { class: "best muted note" });
    const showBest = () => {
      const answer = playground.solver.answer;
      best.textContent = answer?.routes && !answer.bound ? `best route ${answer.routes.best.capacity} at` : "";
    };
    playground.solver.changed.on(showBest);
    showBest();
    this.#panel = element(
      "section",
      { id: "dial", class: "planning dial", "aria-labelledby": this.#title.id, hidden: true },
      element("div", { class: "actions" }, this.#title, best, this.#value),
      this.#slider.input,
      this.#curve.figure,
      this.#curve.routes,
    );
    host.append(this.#panel);
    this.#slider.released.on(() => this.#follow());
    playground.changed.on(() => playground.network?.problem_id !== this.#problem && this.#follow());
  }

  select(link: LinkName | undefined): void {
    if (sameLink(link, this.#link)) return;
    this.#link = link;
    this.#facts = undefined;
    this.#slider.forget();
    this.#curve.clear();
    void this.#follow();
  }

  /** The link may be one of a network too large for the page to hold, so the worker is asked for it. */
  async #follow(): Promise<void> {
    const { network, workers } = this.#playground;
    const link = this.#link;
    const ticket = ++this.#asked;
    const facts =
      link && network && (await workers.quick.call("link", link, { body: network.text }).catch(() => undefined));
    if (ticket !== this.#asked) return;
    const before = this.#facts;
    const changed = network?.problem_id !== this.#problem;
    this.#facts = facts?.capacity ? facts : undefined;
    this.#problem = network?.problem_id;
    this.#panel.hidden = !this.#facts;
    if (!link || !facts?.capacity) return this.#curve.clear();

    const { capacity, title, label } = facts;
    const old = before && this.#range;
    const keeps = old && (this.#slider.held || (capacity > old.low && capacity < old.high));
    const range = keeps ? old : rangeAround(capacity, this.#bestCapacity());
    this.#range = range;
    // Where the pane scrolls by itself, a newly selected link's dial may lie above what it shows.
    if (!before) byId("answer").scrollTo({ top: 0 });
    this.#title.textContent = `Link ${title}`;
    this.#value.textContent = label;
    this.#slider.show(facts, range);
    this.#curve.markAt(capacity);
    // The curve does not depend on the link's own capacity.
    if (changed || range !== old) this.#curve.plot(link, range, range === old && capacity !== before?.capacity);
  }

  #bestCapacity(): number | undefined {
    return (this.#playground.solver.answer?.report as { capacity: number } | undefined)?.capacity;
  }

  /** A two-way link is two-way for the whole of a drag, and a one-way link stays so when it passes its opposite. */
  #startChange(): (capacity: number) => Promise<unknown> {
    const change = this.#playground.liveEdit();
    const link = { ...this.#link, two_way: this.#facts?.two_way };
    return (capacity) => {
      this.#curve.markAt(capacity);
      return attempt(change([{ op: "set-link", ...link, capacity }]));
    };
  }
}

function sameLink(a: LinkName | undefined, b: LinkName | undefined): boolean {
  return a?.from === b?.from && a?.to === b?.to && a?.medium === b?.medium;
}
