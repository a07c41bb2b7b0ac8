import type { PlaygroundState } from "../playground/state";
import type { NamedNode, SurveyTable } from "../types.gen";
import { attempt } from "../ui/attempt";
import { button, element, fill } from "../ui/dom";
import { countText } from "../ui/words";

/** Chooses the nodes that a survey leads to. While none is chosen, it names those that the survey took. */
export class Destinations {
  readonly element: HTMLElement;
  #chosen: NamedNode[] = [];
  readonly #playground: PlaygroundState;
  readonly #changed: () => void;
  readonly #chips = element("span", { class: "chosen" });
  readonly #options = element("datalist", { id: "survey-options" });
  readonly #input = element("input", {
    id: "survey-to",
    list: this.#options.id,
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    placeholder: "Choose a node",
  });

  constructor(playground: PlaygroundState, changed: () => void) {
    this.#playground = playground;
    this.#changed = changed;
    const label = element("label", { for: this.#input.id }, "To");
    this.element = element("div", { class: "destinations note" }, label, this.#chips, this.#input, this.#options);
    this.#input.addEventListener("input", (event) => {
      // Picking from the list is no typing, so it has no input type of that kind.
      const picked = !(event instanceof InputEvent) || event.inputType === "insertReplacementText";
      void attempt(picked ? this.#add() : this.#suggest());
    });
    this.#input.addEventListener("focus", () => attempt(this.#suggest()));
    this.#input.addEventListener("keydown", (event) => event.key === "Enter" && attempt(this.#add()));
  }

  get names(): string[] {
    return this.#chosen.map((node) => node.name);
  }

  forget(): void {
    this.#chosen = [];
  }

  /** Takes the survey that was made for the chosen nodes, if there is one. */
  show(table: SurveyTable | undefined): void {
    if (table) this.#chosen = table.chosen ? table.destinations : [];
    const taken = table && (table.gateways > 1 ? countText(table.gateways, "gateway") : table.destinations[0]?.title);
    const chips = this.#chosen.map((node) => {
      const chip = button(node.title, () => this.#choose(this.#chosen.filter((other) => other !== node)), {
        icon: "close",
      });
      chip.setAttribute("aria-label", `Remove ${node.title}`);
      return chip;
    });
    fill(this.#chips, ...(chips.length > 0 ? chips : [taken && element("strong", {}, taken)]));
    this.#input.placeholder = chips.length > 0 ? "Add a node" : taken ? "or choose a node" : "Choose a node";
  }

  #find(query: string): Promise<NamedNode[]> {
    const body = this.#playground.network?.text;
    return this.#playground.workers.quick.call("search", { query, end: "source" }, { body });
  }

  async #suggest(): Promise<void> {
    const found = await this.#find(this.#input.value);
    fill(this.#options, ...found.map(({ name, title }) => element("option", { value: name }, title !== name && title)));
  }

  async #add(): Promise<void> {
    const query = this.#input.value;
    if (query.trim() === "") return;
    const [found] = await this.#find(query);
    if (!found) throw new Error(`No node is called “${query}”.`);
    this.#input.value = "";
    this.#choose([...this.#chosen, found]);
  }

  #choose(nodes: NamedNode[]): void {
    this.#chosen = nodes;
    this.#input.focus();
    this.#changed();
  }
}
