import { Plot, type Point } from "../planning/plot";
import { onPointing } from "../planning/rows";
import { Search } from "../planning/search";
import type { LinkName, Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import type { CurvePlot, CurveStretch } from "../types.gen";
import { element, fill } from "../ui/dom";
import type { Range } from "./scale";

/** After a change of the link's own capacity, the curve is checked again once that has rested for this long. */
const restMilliseconds = 400;

/** Plots the best capacity against one link's, and lists the route of each stretch. */
export class CurveView {
  readonly figure = element("div", { class: "figure-place" });
  readonly routes = element("ul", { class: "stretches", "aria-label": "The best route at each capacity" });
  readonly #playground: PlaygroundState;
  readonly #pointing: Pointing;
  readonly #search: Search<"curve">;
  #range: Range = { low: 1, high: 10 };
  #capacity = 1;
  #drawn: { curve: CurvePlot; plot: Plot; mark?: SVGElement } | undefined;
  #rest: number | undefined;
  #likelySame = false;

  constructor(playground: PlaygroundState, pointing: Pointing) {
    this.#playground = playground;
    this.#pointing = pointing;
    this.#search = new Search(playground.workers, "curve");
    this.#search.changed.on(() => this.#show());
  }

  /** likelySame says that the link's own capacity has changed, which leaves the curve as it is unless more has. */
  plot(link: LinkName, range: Range, likelySame: boolean): void {
    const network = this.#playground.network;
    if (!network?.source || !network.destination) {
      this.clear();
      this.#say("Choose two ends to see what this link does to their route.");
      return;
    }
    const run = () => {
      this.#range = range;
      this.#likelySame = likelySame;
      void this.#search.run({ link, ...range }, network.text);
    };
    clearTimeout(this.#rest);
    if (likelySame) this.#rest = setTimeout(run, restMilliseconds);
    else run();
  }

  clear(): void {
    clearTimeout(this.#rest);
    this.#search.clear();
  }

  /** Moves the mark for the link's present capacity. */
  markAt(capacity: number): void {
    this.#capacity = capacity;
    const drawn = this.#drawn;
    if (!drawn) return;
    const stretches = drawn.curve.stretches;
    const current = stretches.findIndex(({ points }) => within(points, capacity));
    const points = stretches[current]?.points;
    drawn.mark?.remove();
    drawn.mark = points && drawn.plot.mark([capacity, heightAt(points, capacity)], "now");
    [...this.routes.children].forEach((item, index) => {
      item.setAttribute("aria-current", String(index === current));
    });
  }

  #show(): void {
    const { phase, result, outdated, error } = this.#search;
    if (phase === "starting" || (outdated && this.#likelySame)) return;
    if (phase === "idle") this.#say("");
    else if (phase === "failed") this.#say(error);
    else if (!result || outdated) this.#say("Working out the curve…");
    else if (result.stretches.length === 0) this.#say("There is no route at any capacity of this link.");
    else this.#draw(result);
  }

  #say(text: string): void {
    this.#drawn = undefined;
    this.#preview();
    fill(this.figure, element("p", { class: "muted note" }, text));
    fill(this.routes);
  }

  #draw(curve: CurvePlot): void {
    const { stretches, proven, x_ticks, y_ticks } = curve;
    const plot = new Plot(
      "The best capacity against this link's capacity",
      { title: "This link's capacity", ...this.#range, logarithmic: true, ticks: x_ticks },
      {
        title: proven ? "Best capacity" : "Best capacity found in time: not proven",
        low: 0,
        high: y_ticks.at(-1)?.at ?? 1,
        ticks: y_ticks,
      },
    );
    for (const { points } of stretches) plot.line(points, proven ? "best" : "best unproven");
    for (const { points } of stretches.slice(1)) if (points[0]) plot.mark(points[0], "change");
    this.#drawn = { curve, plot };
    this.#preview();
    fill(this.figure, plot.svg);
    fill(this.routes, ...stretches.map((stretch, index) => this.#item(stretch, stretches[index + 1], index === 0)));
    this.markAt(this.#capacity);
  }

  #item(stretch: CurveStretch, next: CurveStretch | undefined, first: boolean): HTMLElement {
    const when = !first ? `Above ${stretch.from}` : next ? `Up to ${next.from}` : "Throughout";
    const item = element(
      "li",
      { tabindex: 0 },
      element("span", {}, when),
      " ",
      element(
        "span",
        {},
        stretch.title,
        !stretch.uses_link && element("span", { class: "muted" }, ", without this link"),
      ),
    );
    onPointing(item, (on) => this.#preview(on ? stretch : undefined));
    return item;
  }

  #preview(stretch?: CurveStretch): void {
    const overlay = stretch && { hidesAnswer: true, routes: [{ look: "preview" as const, ...stretch.route }] };
    this.#pointing.overlay.emit({ owner: "dial", overlay });
  }
}

function within(points: Point[], x: number): boolean {
  return points.some(([at]) => at <= x) && points.some(([at]) => at >= x);
}

/** The height of the line through the points, at an x within them. */
function heightAt(points: Point[], x: number): number {
  const next = points.findIndex(([at]) => at >= x);
  const [x1, y1] = points[next] ?? [x, 0];
  const [x0, y0] = points[next - 1] ?? [x1, y1];
  return x1 > x0 ? y0 + ((y1 - y0) * Math.log(x / x0)) / Math.log(x1 / x0) : y1;
}
