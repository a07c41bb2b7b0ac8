import { element } from "../ui/dom";
import { Signal } from "../ui/signal";

const colourNames = [
  "paper",
  "ink",
  "muted",
  "line",
  "accent",
  "accent-wash",
  "best",
  "widest",
  "fewest",
  "bottleneck",
  "tried",
  "tried-wash",
  "changed",
] as const;
export type Palette = Record<(typeof colourNames)[number], string>;

/** Painting on a canvas needs the theme's custom properties as plain colours. */
export class Theme {
  readonly changed = new Signal();
  #palette = readPalette();

  constructor() {
    const read = () => {
      this.#palette = readPalette();
      this.changed.emit();
    };
    matchMedia("(prefers-color-scheme: dark)").addEventListener("change", read);
    new MutationObserver(read).observe(document.documentElement, { attributeFilter: ["data-theme"] });
  }

  get palette(): Palette {
    return this.#palette;
  }
}

function readPalette(): Palette {
  const probe = document.body.appendChild(element("span", { hidden: true }));
  const entries = colourNames.map((name) => {
    probe.style.color = `var(--${name})`;
    return [name, getComputedStyle(probe).color];
  });
  probe.remove();
  return Object.fromEntries(entries);
}
