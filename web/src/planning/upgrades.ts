import type { Overlay, Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import type { FenceView, LimitRef, UpgradeList, UpgradeRow } from "../types.gen";
import { attempt } from "../ui/attempt";
import { button, type Child, element, fill } from "../ui/dom";
import { notify } from "../ui/notice";
import type { Panel } from ".";
import { rankedRow } from "./rows";
import { Search } from "./search";
import { searchStatus } from "./status";

const factors = [1.25, 1.5, 2, 4, 10];
const rowsAtFirst = 6;
const exitsListed = 4;

/** Ranks the single changes that raise the answer, and shows why nothing is better today. */
export class UpgradesPanel implements Panel {
  readonly #playground: PlaygroundState;
  readonly #pointing: Pointing;
  readonly #search: Search<"upgrades">;
  readonly #results = element("div", { class: "results" });
  readonly #factor = element(
    "select",
    {},
    ...factors.map((factor) => element("option", { value: factor, selected: factor === 2 }, `${factor}×`)),
  );
  readonly #status: HTMLElement;
  #shown = false;
  #expanded = false;
  #problem: string | undefined;
  #listed: UpgradeList | undefined;

  constructor(host: HTMLElement, playground: PlaygroundState, pointing: Pointing) {
    this.#playground = playground;
    this.#pointing = pointing;
    this.#search = new Search(playground.workers, "upgrades");
    const words = { searching: "Ranking…", stopped: "This ranking is incomplete: nothing was ranked yet." };
    this.#status = searchStatus(this.#search, words, this.#results, () => this.#rank());
    const choice = element("label", { class: "note" }, "A link ", this.#factor, " as fast, or a full-duplex relay");
    fill(host, choice, this.#status, this.#results);

    this.#factor.addEventListener("change", () => this.#rank());
    this.#search.changed.on(() => this.#show());
    playground.changed.on(() => this.#shown && playground.network?.problem_id !== this.#problem && this.#rank());
  }

  setShown(shown: boolean): void {
    this.#shown = shown;
    this.#rank();
  }

  #rank(): void {
    const network = this.#playground.network;
    this.#problem = network?.problem_id;
    if (!this.#shown || !network?.source || !network.destination) this.#search.clear();
    else void this.#search.run({ factor: Number(this.#factor.value) }, network.text);
  }

  #show(): void {
    const { result, outdated, phase } = this.#search;
    if (phase === "starting") return;
    this.#overlay();
    if (outdated || result === this.#listed) return;
    this.#listed = result;
    fill(this.#results, ...(result ? [...this.#upgrades(result), ...this.#fence(result.fence)] : []));
  }

  /** Lays what is pointed at over the canvas, or else the fence. */
  #overlay(pointed?: Overlay): void {
    const { result, outdated } = this.#search;
    const overlay = outdated ? undefined : (pointed ?? (result?.fence && fenceOverlay(result.fence)));
    this.#pointing.overlay.emit({ owner: "upgrades", overlay });
  }

  #preview(row: UpgradeRow): void {
    const { name, from, to } = row.edit;
    this.#overlay(upgradeOverlay(row));
    this.#pointing.reveal.emit([name, from, to].filter((node) => node !== undefined));
  }

  #upgrades({ rows, count }: UpgradeList): Child[] {
    const greatest = rows[0]?.gain;
    if (greatest === undefined) return [];
    const items = rows.map((row) =>
      rankedRow({
        title: [
          element("span", { class: "rank" }, String(row.rank)),
          " ",
          row.what,
          " ",
          element("small", {}, row.how),
        ],
        value: [row.capacity, " ", element("small", {}, `+${row.percent}`)],
        share: row.gain / greatest,
        point: (on) => (on ? this.#preview(row) : this.#overlay()),
        // The second click of a double click would land on the next ranking.
        choose: (event) => event.detail < 2 && this.#apply(row),
      }),
    );
    const folded = !this.#expanded && items.length > rowsAtFirst + 1;
    const list = element(
      "ol",
      { class: "ranked", "aria-label": "Upgrades" },
      ...(folded ? items.slice(0, rowsAtFirst) : items),
    );
    const more = button(count > rows.length ? `Show the first ${rows.length}` : `Show all ${count}`, () => {
      this.#expanded = true;
      fill(list, ...items);
      items[rowsAtFirst]?.querySelector("button")?.focus();
      more.remove();
    });
    const hint = matchMedia("(hover: none)").matches
      ? "Tap one to apply it."
      : "Point at one to preview it, and click to apply it.";
    return [list, element("p", { class: "muted note actions" }, hint, folded && more)];
  }

  #fence(fence: FenceView | undefined): Child[] {
    if (!fence) return [];
    const exits = fence.exits.slice(0, exitsListed).map((exit) =>
      rankedRow({
        title: [exit.title],
        value: [exit.capacity],
        point: (on) => this.#overlay(on ? fenceOverlay(fence, [exit]) : undefined),
        choose: () => this.#pointing.reveal.emit([exit.into?.from ?? exit.out.from, exit.out.from, exit.out.to]),
      }),
    );
    const label = fence.exits.length > exitsListed ? `The ${exitsListed} fastest ways out` : "Too slow";
    return [
      element("h3", {}, "Why nothing is better today"),
      element("p", {}, fence.sentence),
      !fence.walk && fence.exits.length > exitsListed && element("p", { class: "muted note" }, `${label}:`),
      !fence.walk && element("ul", { class: "ranked", "aria-label": label }, ...exits),
    ];
  }

  async #apply(row: UpgradeRow): Promise<void> {
    const playground = this.#playground;
    const ranked = this.#problem;
    if (this.#search.outdated) return;
    // The row is about to go, and the keyboard must not lose its place.
    this.#status.querySelector<HTMLElement>(".summary")?.focus({ preventScroll: true });
    const edits = () => {
      if (playground.network?.problem_id !== ranked) throw new Error("The network has changed since this ranking.");
      return [row.edit];
    };
    if (!(await attempt(playground.edit(edits)))) return;
    const action = { label: "Undo", run: () => playground.store.undo() };
    notify(`Upgraded ${row.what}: ${row.how}.`, { untilEdit: true, action });
  }
}

function upgradeOverlay({ edit, route, capacity, how }: UpgradeRow): Overlay {
  const { name, from = "", to = "", medium = "" } = edit;
  return {
    hidesAnswer: true,
    routes: [{ look: "preview", ...route }],
    ...(name === undefined ? { links: { changed: [{ from, to, medium }] } } : { nodes: { changed: [name] } }),
    notes: new Map(route.nodes.slice(-1).map((destination) => [destination, capacity])),
    legend: [
      { label: `Upgraded: ${how}`, swatch: "changed" },
      { label: `Best route then: ${capacity}`, swatch: "preview" },
    ],
  };
}

/** More numbers than this would hide the picture. */
const maxNotes = 8;

function fenceOverlay(fence: FenceView, exits: LimitRef[] = fence.exits): Overlay {
  const noted = new Set<string>();
  const turns = exits.flatMap(({ into, out, capacity }) => {
    if (!into) return [];
    // A relay's first exit is its fastest.
    const note = noted.has(out.from) || noted.size >= maxNotes ? undefined : capacity;
    noted.add(out.from);
    return [{ into, out, note }];
  });
  const links = exits.filter((exit) => !exit.into).map((exit) => exit.out);
  const overlay: Overlay = { turns, links: { fault: links }, nodes: { region: fence.reach }, legend: [] };
  if (fence.walk) overlay.routes = [{ look: "preview", ...fence.walk }];
  overlay.legend?.push(
    fence.walk
      ? { label: "Walk with a cycle", swatch: "preview" }
      : { label: "Reached at a higher rate", swatch: "region" },
    { label: "Too slow", swatch: turns.length > 0 ? "turn" : "fault" },
  );
  return overlay;
}
