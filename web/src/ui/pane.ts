import { WebStorage } from "../saving/web-storage";
import { page } from "./page";
import { type PaneSize, Splitter } from "./splitter";

interface Remembered extends PaneSize {
  open?: boolean;
}

/** An embed must leave the visitor's storage alone, so it remembers only while it is open. */
const memory = page.embed ? new Map<string, Remembered>() : new WebStorage<Remembered>("browser", "pane");

export interface PaneOptions {
  /** The key under which the pane's size and fold are remembered. */
  name: string;
  /** Completes "Resize …" for screen readers: "the text". */
  label: string;
  /** The button that folds and unfolds the pane. */
  toggle: HTMLElement;
  startsOpen: boolean;
}

/**
 * A pane beside a picture, which the user can resize and fold. The element must have an id and be an item of a grid.
 * panes.css says what its styles must provide.
 */
export class Pane {
  readonly #pane: HTMLElement;
  readonly #toggle: HTMLElement;
  readonly #splitter: Splitter;
  #name = "";

  constructor(pane: HTMLElement, { name, label, toggle, startsOpen }: PaneOptions) {
    this.#pane = pane;
    this.#toggle = toggle;
    pane.classList.add("pane");
    toggle.classList.add("pane-toggle");
    toggle.setAttribute("aria-controls", pane.id);
    toggle.addEventListener("click", () => this.setOpen(!this.open));
    this.#splitter = new Splitter(pane, label, {
      resized: (size) => this.#remember(size),
      fold: () => {
        this.setOpen(false);
        toggle.focus({ preventScroll: true });
      },
    });
    this.recall(name, startsOpen);
  }

  get open(): boolean {
    return !this.#pane.classList.contains("folded");
  }

  /** Folds or unfolds the pane as the user's choice, which is remembered. */
  setOpen(open: boolean): void {
    this.#show(open);
    this.#remember({ open });
    if (open) this.#pane.scrollIntoView({ block: "nearest" });
  }

  /** Takes the size and fold that are remembered under a name. A pane can thus have one state for each kind of view. */
  recall(name: string, startsOpen: boolean): void {
    if (name === this.#name) return;
    this.#name = name;
    const remembered = memory.get(name) ?? {};
    this.#splitter.resize(remembered);
    this.#show(remembered.open ?? startsOpen);
  }

  #show(open: boolean): void {
    this.#pane.classList.toggle("folded", !open);
    this.#toggle.ariaExpanded = String(open);
  }

  #remember(change: Remembered): void {
    memory.set(this.#name, { ...memory.get(this.#name), ...change });
  }
}
