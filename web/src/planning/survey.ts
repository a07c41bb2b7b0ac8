import type { LegendEntry, Overlay, Pointing } from "../playground/pointing";
import type { Network, PlaygroundState } from "../playground/state";
import type { SurveyRow, SurveyTable } from "../types.gen";
import { attempt } from "../ui/attempt";
import { button, type Child, element, fill } from "../ui/dom";
import { saveFile } from "../ui/files";
import { countText } from "../ui/words";
import type { Panel } from ".";
import { Destinations } from "./destinations";
import { gainsFigure } from "./gains";
import { rankedRow } from "./rows";
import { Search } from "./search";
import { type CapacityClass, capacityClasses, limitedByRelay } from "./statistics";
import { searchStatus } from "./status";
import { bestText, colourDot, SurveyTableView } from "./survey-table";

const relaysListed = 5;
/** On a larger network the numbers would hide each other, and pointing at a node gives its own. */
const maxNodesNoted = 25;

/** The nodes that have no place on the scale. */
const offScale = [
  { status: "no-route", label: "No route", colour: "#9aa1ab" },
  { status: "stopped", label: "Not proven", colour: "#f3d9e8" },
] as const;

/** Every node's best capacity to the gateways or to chosen nodes: as colours on the canvas, in figures and as a table. */
export class SurveyPanel implements Panel {
  readonly #playground: PlaygroundState;
  readonly #pointing: Pointing;
  readonly #search: Search<"survey">;
  readonly #destinations: Destinations;
  readonly #table = new SurveyTableView(
    (row) => this.#point(row && routeOverlay(row)),
    (row) => this.#solveFrom(row),
  );
  readonly #scale = element("ul", { class: "keys", "aria-label": "Colours" });
  readonly #figures = element("div");
  readonly #results: HTMLElement;
  #shown = false;
  #surveyed: Network | undefined;
  #listed: SurveyTable | undefined;

  constructor(host: HTMLElement, playground: PlaygroundState, pointing: Pointing) {
    this.#playground = playground;
    this.#pointing = pointing;
    this.#search = new Search(playground.workers, "survey");
    this.#destinations = new Destinations(playground, () => this.#survey());
    const save = () =>
      saveFile(this.#listed?.csv ?? "", `${playground.store.document.title} survey`, "csv", "text/csv");
    const heading = element("div", { class: "actions" }, element("h3", {}, "Every node"), button("Save as CSV", save));
    this.#results = element(
      "div",
      { class: "results", hidden: true },
      this.#scale,
      heading,
      this.#table.element,
      this.#figures,
    );
    const words = { searching: "Surveying…", stopped: "The survey is incomplete: no node was surveyed yet." };
    fill(
      host,
      this.#destinations.element,
      searchStatus(this.#search, words, this.#results, () => this.#survey()),
      this.#results,
    );

    this.#search.changed.on(() => this.#show());
    playground.changed.on(() => this.#shown && this.#isOutdated() && this.#survey());
  }

  setShown(shown: boolean): void {
    this.#shown = shown;
    this.#survey();
  }

  /** The source plays no part in a survey, and the destination only where there is no other. */
  #isOutdated(): boolean {
    const [now, then, table] = [this.#playground.network, this.#surveyed, this.#listed];
    const hasOther = table && (table.chosen || table.gateways > 0);
    return (
      now?.identity !== then?.identity ||
      now?.drawing_id !== then?.drawing_id ||
      now?.doubts?.length !== then?.doubts?.length ||
      (!hasOther && now?.destination?.name !== then?.destination?.name)
    );
  }

  #survey(): void {
    const network = this.#playground.network;
    if (network?.identity !== this.#surveyed?.identity) {
      this.#destinations.forget();
      this.#search.clear();
    }
    this.#surveyed = network;
    if (this.#shown && network) void this.#search.run({ to: this.#destinations.names }, network.text);
    else this.#search.clear();
  }

  #show(): void {
    const { result, outdated, phase } = this.#search;
    if (phase === "starting") return;
    this.#destinations.show(outdated ? undefined : result);
    this.#point();
    if (outdated || !result) this.#pointing.overlay.emit({ owner: "survey" });
    if (outdated || result === this.#listed) return;
    this.#listed = result;
    this.#results.hidden = !result?.rows.length;
    if (!result) return;

    const classes = withUnscaled(capacityClasses(result.rows), result.rows);
    const colours = new Map(classes.flatMap(({ colour, rows }) => rows.map((row) => [row.name, colour])));
    this.#pointing.overlay.emit({ owner: "survey", overlay: surveyOverlay(result, classes, colours) });
    fill(this.#scale, ...classes.map(classKey));
    this.#table.show(result.rows, colours);
    fill(
      this.#figures,
      ...this.#limitingRelays(result.rows),
      ...(result.rows.some((row) => row.hops)
        ? [element("h3", {}, "What the best routes gain"), ...gainsFigure(result.rows)]
        : []),
    );
  }

  #limitingRelays(all: SurveyRow[]): Child[] {
    const groups = limitedByRelay(all).slice(0, relaysListed);
    const items = groups.map((rows) => {
      const { relay = "", bottleneck } = rows[0] ?? {};
      const limited = rows.map((row) => row.name);
      const overlay: Overlay = {
        hidesAnswer: true,
        nodes: { fault: [relay], region: limited },
        legend: [{ label: `Limited by ${bottleneck}`, swatch: "region" }],
      };
      return rankedRow({
        title: [bottleneck],
        value: [countText(rows.length, "node")],
        share: rows.length / (groups[0]?.length ?? 1),
        point: (on) => this.#point(on ? overlay : undefined),
        choose: () => this.#pointing.reveal.emit([relay, ...limited]),
      });
    });
    if (items.length === 0) return [];
    return [element("h3", {}, "Relays that limit the most nodes"), element("ol", { class: "ranked" }, ...items)];
  }

  #point(overlay?: Overlay): void {
    this.#pointing.overlay.emit({ owner: "survey-row", overlay: this.#search.outdated ? undefined : overlay });
  }

  /** Makes a node's route the playground's question, with its schedule and its upgrades. */
  async #solveFrom({ name, destination, route }: SurveyRow): Promise<void> {
    if (this.#search.outdated) return;
    if (destination) {
      const edited = this.#playground.edit([
        { op: "set-source", name },
        { op: "set-destination", name: destination.name },
      ]);
      await attempt(edited);
    }
    this.#pointing.reveal.emit(route?.nodes ?? [name]);
  }
}

function withUnscaled(classes: CapacityClass[], all: SurveyRow[]): CapacityClass[] {
  const unscaled = offScale.map(({ status, label, colour }) => {
    return { colour, from: label, to: label, rows: all.filter((row) => row.status === status) };
  });
  return [...classes, ...unscaled.filter(({ rows }) => rows.length > 0)];
}

function classKey({ colour, from, to, rows }: CapacityClass): HTMLElement {
  const range = element("span", { class: "title" }, from === to ? from : `${from} to ${to}`);
  return element("li", {}, colourDot(colour), range, element("span", {}, countText(rows.length, "node")));
}

function surveyOverlay(table: SurveyTable, classes: CapacityClass[], colours: ReadonlyMap<string, string>): Overlay {
  const byName = new Map(table.rows.map((row) => [row.name, row]));
  const scaled = classes.filter(({ rows }) => rows[0]?.status === "optimal");
  const legend = classes
    .slice(scaled.length)
    .map(({ from, colour }): LegendEntry => ({ label: from, swatch: { colours: [colour] } }));
  const [low, high] = [scaled[0]?.from, scaled.at(-1)?.to];
  if (low)
    legend.unshift({
      label: low === high ? low : `${low} to ${high}`,
      swatch: { colours: scaled.map(({ colour }) => colour) },
    });
  return {
    colours,
    notes: new Map(table.rows.length <= maxNodesNoted ? table.rows.map((row) => [row.name, bestText(row)]) : []),
    nodes: { candidate: table.destinations.map((node) => node.name) },
    legend: [...legend, { label: "Survey's destination", swatch: "candidate" }],
    describe: (name) => {
      const row = byName.get(name);
      if (!row?.destination) return row?.status === "no-route" ? "No route to a destination of the survey" : undefined;
      return `${bestText(row)} to ${row.destination.title}, limited by ${row.bottleneck}`;
    },
  };
}

function routeOverlay(row: SurveyRow): Overlay {
  if (!row.route) return { nodes: { region: [row.name] } };
  return {
    hidesAnswer: true,
    routes: [{ look: "preview", ...row.route, bottleneck: row.relay }],
    legend: [{ label: `From ${row.title}: ${bestText(row)}`, swatch: "preview" }],
  };
}
