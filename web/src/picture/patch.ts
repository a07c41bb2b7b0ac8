import { parseSvg } from "./svg";

/** A box, an edge or a node, as internal/render/paint writes it. None holds another group. */
const partMarkup = /<g class="(?:box|edge|node) .*?<\/g>\n/gs;

/**
 * Turns one SVG element into each of a series of pictures. A part whose markup stays the same keeps its element, so the
 * browser parses and lays out only what changed.
 */
export class Patcher {
  #svg: SVGSVGElement | undefined;
  #parts = new Map<string, Element>();

  apply(text: string): SVGSVGElement {
    const wanted: { markup: string; kept?: Element }[] = [];
    const unused = new Map(this.#parts);
    const fresh = parseSvg(
      text.replace(partMarkup, (markup) => {
        const kept = unused.get(markup);
        unused.delete(markup);
        wanted.push({ markup, kept });
        return kept ? "" : markup;
      }),
    );
    const svg = this.#svg ?? fresh;
    const [graph, freshGraph] = [svg.querySelector(".graph"), fresh.querySelector(".graph")];
    if (!graph || !freshGraph) throw new Error("The picture is damaged.");
    const made = [...freshGraph.children].reverse();
    const parts = wanted.map(({ markup, kept }) => [markup, kept ?? made.pop()] as [string, Element]);
    if (svg !== fresh) {
      arrange(
        graph,
        parts.map(([, part]) => part),
      );
      arrange(
        svg,
        [...fresh.children].map((child) => (child === freshGraph ? graph : child)),
      );
      copyAttributes(freshGraph, graph);
      copyAttributes(fresh, svg);
    }
    [this.#svg, this.#parts] = [svg, new Map(parts)];
    return svg;
  }
}

/** Makes these the children, and leaves alone those that are in their place. */
function arrange(parent: Element, children: Element[]): void {
  const staying = new Set(children);
  for (const old of [...parent.children]) if (!staying.has(old)) old.remove();
  let next = parent.firstElementChild;
  for (const child of children) {
    if (child === next) next = child.nextElementSibling;
    else parent.insertBefore(child, next);
  }
}

function copyAttributes(from: Element, to: Element): void {
  for (const { namespaceURI, name, value } of from.attributes) {
    if (to.getAttribute(name) !== value) to.setAttributeNS(namespaceURI, name, value);
  }
}
