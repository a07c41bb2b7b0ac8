import type { Core, NodeSingular } from "cytoscape";
import { byId } from "../core/dom";
import type { Actions } from "./actions";
import { nameOf } from "./scene";
import type { Tools } from "./tools";

/** Clicks, taps and node drags. */
export function connectPointer(cy: Core, tools: Tools, actions: Actions): void {
  // Cytoscape takes the focus from whatever has it on each press, so the canvas claims it afterwards.
  cy.on("tapend", () => byId("canvas").focus({ preventScroll: true }));

  cy.on("tap", (event) => {
    if (event.target !== cy) return;
    cy.selectionType("single");
    if (tools.pending) tools.setPending(undefined);
    else if (tools.current === "node") void actions.addNode(event.position);
  });
  cy.on("tap", "node.station", (event) => {
    const node: NodeSingular = event.target;
    const pending = tools.pending;
    if (pending) {
      tools.setPending(undefined);
      void actions.link(nameOf(pending.from), nameOf(node), pending.twoWay);
    } else if (tools.linking) {
      tools.setPending({ from: node, twoWay: tools.current === "two-way" });
    }
  });

  // Cytoscape calls any two quick taps a double tap, however far apart they are.
  let taps: { x: number; y: number }[] = [];
  cy.on("tap", (event) => {
    taps = [event.renderedPosition, ...taps.slice(0, 1)];
  });
  cy.on("dbltap", ({ target, position }) => {
    const [second, first] = taps;
    if (!first || !second || Math.hypot(first.x - second.x, first.y - second.y) > 16 || tools.linking) return;
    if (target === cy) {
      if (tools.current === "select") void actions.addNode(position);
    } else if (target.hasClass("station")) actions.rename(target);
    else if (target.hasClass("link")) actions.editCapacity(target);
  });

  // A finger has no Shift key: after a long press, taps add to the selection until the background is tapped.
  cy.on("taphold", ".station, .link", ({ target, originalEvent }) => {
    if (!originalEvent?.type.startsWith("touch") || tools.linking) return;
    cy.selectionType("additive");
    target.select();
    cy.one("tapend", () => setTimeout(() => target.select()));
  });

  cy.on("dragfreeon", "node.station", ({ target }) => {
    void actions.keepPositions(target.selected() ? cy.nodes(":selected") : target);
  });
}
