import type { Picture } from "../../picture/pane";
import { element, fill } from "../../ui/dom";

/**
 * Lights a link or relay in both pictures at once. The mouse does so in passing; a tap, or a choice from the list that
 * serves the keyboard, does so until the next one.
 */
export class Counterparts {
  readonly control: HTMLElement;
  readonly #list = element("select");
  readonly #pictures: Picture[];
  #held: string[] = [];

  constructor(network: Picture, digraph: Picture) {
    this.#pictures = [network, digraph];
    this.control = element("label", { class: "trace-pointer" }, "Point at", this.#list);
    this.#list.addEventListener("change", () => this.hold(this.#list.value.split(" ").filter(Boolean)));
    network.drawn.on((svg) => this.#offer(svg));
    for (const picture of this.#pictures) {
      picture.pointed.on((keys) => this.#light(keys.length > 0 ? keys : this.#held));
      picture.clicked.on((keys) => this.hold(keys));
    }
  }

  hold(keys: string[]): void {
    this.#held = keys;
    this.#light(keys);
    const options = [...this.#list.options];
    const matches = (option: HTMLOptionElement) => option.value.split(" ").some((key) => keys.includes(key));
    this.#list.selectedIndex = Math.max(options.findIndex(matches), 0);
  }

  #light(keys: string[]): void {
    for (const picture of this.#pictures) picture.light(keys);
  }

  #offer(network: SVGSVGElement): void {
    const group = (label: string, selector: string) => {
      const options = [...network.querySelectorAll(selector)].map((part) => {
        const value = [...part.classList].filter((name) => name.startsWith("k-")).join(" ");
        return element("option", { value }, part.querySelector("title, text")?.textContent);
      });
      options.sort((a, b) => a.text.localeCompare(b.text, "en", { numeric: true }));
      return element("optgroup", { label }, ...options);
    };
    fill(
      this.#list,
      element("option", { value: "" }, "a relay or a link…"),
      group("Relays, which become turns", "g.node"),
      group("Links, which become vertices", "g.edge"),
    );
    this.hold(this.#held);
  }
}
