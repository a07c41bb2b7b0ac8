import type { SurveyRow } from "../types.gen";
import { button, element, fill } from "../ui/dom";
import { onPointing } from "./rows";
import { capacityOf, routeIndex } from "./statistics";

interface Column {
  heading: string;
  text: (row: SurveyRow) => string;
  /** A column without one is sorted by its text. */
  number?: (row: SurveyRow) => number;
}

const capacityColumn = (heading: string, index: number): Column => ({
  heading,
  text: (row) => row.labels?.[index] ?? "",
  number: (row) => capacityOf(row, index),
});

/** A node's best capacity, with what is known of it. */
export function bestText(row: SurveyRow): string {
  const label = row.labels?.[routeIndex.best];
  if (row.status === "no-route") return "no route";
  return row.status === "optimal" ? (label ?? "") : `≥ ${label ?? 0}`;
}

const best: Column = { ...capacityColumn("Best", routeIndex.best), text: bestText };
const columns: Column[] = [
  { heading: "Node", text: (row) => row.title },
  best,
  { heading: "Bottleneck", text: (row) => row.bottleneck ?? "" },
  capacityColumn("Widest", routeIndex.widest),
  capacityColumn("Fewest hops", routeIndex.fewest),
  capacityColumn("Least air time", routeIndex.airtime),
  { heading: "Hops", text: (row) => String(row.hops ?? ""), number: (row) => row.hops ?? 0 },
  { heading: "To", text: (row) => row.destination?.title ?? "" },
];

const rowsPerPage = 10;
const collator = new Intl.Collator("en", { numeric: true });

/** Every node of a survey, sorted and filtered, a page at a time. It keeps its place when the survey is made again. */
export class SurveyTableView {
  readonly element: HTMLElement;
  readonly #point: (row?: SurveyRow) => void;
  readonly #choose: (row: SurveyRow) => void;
  readonly #filter = element("input", {
    type: "search",
    placeholder: "Filter",
    "aria-label": "Filter by node or bottleneck",
  });
  readonly #headings = columns.map((column) => this.#heading(column));
  readonly #body = element("tbody");
  readonly #range = element("span", { class: "muted", role: "status" });
  readonly #earlier = button("Previous", () => this.#turn(-1));
  readonly #later = button("Next", () => this.#turn(1));
  readonly #pager = element("p", { class: "actions note" }, this.#range, this.#earlier, this.#later);
  #rows: SurveyRow[] = [];
  #matching: SurveyRow[] = [];
  #colours: ReadonlyMap<string, string> = new Map();
  #sort = { column: best, direction: 1 };
  #page = 0;

  constructor(point: (row?: SurveyRow) => void, choose: (row: SurveyRow) => void) {
    this.#point = point;
    this.#choose = choose;
    const table = element("table", {}, element("thead", {}, element("tr", {}, ...this.#headings)), this.#body);
    const scroller = element("div", { class: "survey-table", role: "group", "aria-label": "Every node" }, table);
    const hint = element("p", { class: "muted note" }, "Choose a row to make its node the source.");
    this.element = element("div", {}, this.#filter, scroller, this.#pager, hint);
    this.#filter.addEventListener("input", () => this.#arrange(0));
  }

  show(rows: SurveyRow[], colours: ReadonlyMap<string, string>): void {
    this.#rows = rows;
    this.#colours = colours;
    this.#filter.hidden = this.#pager.hidden = rows.length <= rowsPerPage;
    if (this.#filter.hidden) this.#filter.value = "";
    this.#arrange(this.#page);
  }

  #heading(column: Column): HTMLElement {
    const sort = element("button", { type: "button" }, column.heading);
    sort.addEventListener("click", () => {
      this.#sort = { column, direction: column === this.#sort.column ? -this.#sort.direction : 1 };
      this.#arrange(0);
    });
    return element("th", { scope: "col", class: column.number && "number" }, sort);
  }

  #arrange(page: number): void {
    const { column, direction } = this.#sort;
    const { text, number } = column;
    const query = this.#filter.value.trim().toLowerCase();
    const matches = (row: SurveyRow) =>
      [row.title, row.name, row.bottleneck].some((t) => t?.toLowerCase().includes(query));
    const compare = (a: SurveyRow, b: SurveyRow) =>
      number ? number(a) - number(b) : collator.compare(text(a), text(b));
    // Nodes without a route come last either way: a map has hundreds, and they would hide the slowest routes.
    const last = (row: SurveyRow) => Number(column !== columns[0] && !row.hops);
    this.#matching = this.#rows.filter(matches).sort((a, b) => last(a) - last(b) || direction * compare(a, b));
    this.#headings.forEach((heading, index) => {
      if (columns[index] === column) heading.setAttribute("aria-sort", direction > 0 ? "ascending" : "descending");
      else heading.removeAttribute("aria-sort");
    });
    this.#page = page;
    this.#turn(0);
  }

  #turn(by: number): void {
    const count = this.#matching.length;
    const lastPage = Math.max(0, Math.ceil(count / rowsPerPage) - 1);
    this.#page = Math.max(0, Math.min(lastPage, this.#page + by));
    const first = this.#page * rowsPerPage;
    const rows = this.#matching.slice(first, first + rowsPerPage);
    fill(this.#body, ...rows.map((row) => this.#row(row)));
    const [from, to, all] = [first + 1, first + rows.length, count].map((n) => n.toLocaleString("en"));
    this.#range.textContent = count > 0 ? `${from}–${to} of ${all}` : "No node matches";
    this.#earlier.setAttribute("aria-disabled", String(this.#page === 0));
    this.#later.setAttribute("aria-disabled", String(this.#page === lastPage));
  }

  #row(row: SurveyRow): HTMLElement {
    const cells = columns
      .slice(1)
      .map(({ text, number }) => element("td", { class: number && "number", title: text(row) }, text(row)));
    const name = element(
      "button",
      { type: "button", title: row.title },
      colourDot(this.#colours.get(row.name)),
      row.title,
    );
    const line = element("tr", {}, element("th", { scope: "row" }, name), ...cells);
    onPointing(line, (on) => this.#point(on ? row : undefined));
    line.addEventListener("click", () => this.#choose(row));
    return line;
  }
}

export function colourDot(colour = "transparent"): HTMLElement {
  const dot = element("span", { class: "dot" });
  dot.style.background = colour;
  return dot;
}
