import type { Core } from "cytoscape";

/** From cytoscape/src/extensions/renderer/canvas. A cache that has no texture for an element has it drawn directly. */
interface Internals {
  renderer(): { data: Record<"eleTxrCache" | "lblTxrCache", { getElement(): unknown }> };
}

/**
 * Cytoscape draws each new node and label on a shared texture and copies it from there, and the browser then copies that
 * whole texture before the next one is added. Drawing them directly is faster and sharper. Pans still use its layers.
 */
export function drawWithoutTextures(cy: Core): void {
  const { data } = (cy as unknown as Internals).renderer();
  for (const cache of [data.eleTxrCache, data.lblTxrCache]) cache.getElement = () => null;
}
