import type { Core } from "cytoscape";
import type { IndexedGraph, Part } from "./graph";
import { nodeSize } from "./sizes";

/** Further out, too few names and capacities have room. */
export const minDetailZoom = 0.38;
const maxNodes = 200;
const maxLinks = 300;

/** The part of a map that is worth drawing in full: what is in view, if it can be read and is not too much. */
export function detailInView(graph: IndexedGraph, cy: Core): Part {
  const { x1, y1, x2, y2 } = cy.extent();
  const view = { x1: x1 - nodeSize, y1: y1 - nodeSize, x2: x2 + nodeSize, y2: y2 + nodeSize };
  const inView = cy.zoom() < minDetailZoom ? [] : graph.nodesIn(view);
  const nodes = new Set(inView.length > maxNodes ? [] : inView);
  const touching = [...new Set([...nodes].flatMap((node) => graph.linksAt(node)))];
  const inner = touching.filter((index) => {
    const link = graph.links[index];
    return link && nodes.has(link.from) && nodes.has(link.to);
  });
  // A link that leaves the view brings its far node with it, so it counts twice.
  if (2 * touching.length - inner.length <= maxLinks) return { nodes, links: new Set(touching) };
  return { nodes, links: new Set(inner.length <= maxLinks ? inner : []) };
}
