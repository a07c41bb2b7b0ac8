import type { NodeSingular } from "cytoscape";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import type { Actions } from "./actions";
import { nameOf, type Scene } from "./scene";
import type { Tools } from "./tools";

/** Clicks, taps and node drags. */
export function connectPointer(scene: Scene, tools: Tools, actions: Actions): void {
  const { cy } = scene;
  // Cytoscape takes the focus from whatever has it on each press, so the canvas claims it afterwards.
  cy.on("tapend", () => byId("canvas").focus({ preventScroll: true, focusVisible: false }));

  const backdropNodeAt = (at: Point) => (scene.graph.small ? undefined : scene.nodeAt(at));
  const tapNode = (node: NodeSingular) => {
    const pending = tools.pending;
    if (pending) {
      tools.setPending(undefined);
      void actions.link(nameOf(pending.from), nameOf(node), pending.twoWay);
    } else if (tools.linking) {
      tools.setPending({ from: node, twoWay: tools.current === "two-way" });
    }
  };
  cy.on("tap", "node.network-node", (event) => tapNode(event.target));
  cy.on("tap", ({ target, position }) => {
    if (target !== cy) return;
    const near = tools.current === "node" ? undefined : backdropNodeAt(position);
    if (near) {
      tapNode(near);
      // Cytoscape is about to clear the selection, since to it this was a tap on the background.
      setTimeout(() => near.select());
      return;
    }
    cy.selectionType("single");
    if (tools.pending) tools.setPending(undefined);
    else if (tools.current === "node") void actions.addNode(position);
  });

  let corner: Point = { x: 0, y: 0 };
  cy.on("tapstart", ({ position }) => {
    corner = position;
  });
  cy.on("boxend", ({ position: { x, y } }) => {
    if (scene.graph.small) return;
    const [x1, x2, y1, y2] = [
      Math.min(x, corner.x),
      Math.max(x, corner.x),
      Math.min(y, corner.y),
      Math.max(y, corner.y),
    ];
    const boxed = new Set(scene.graph.nodesIn({ x1, y1, x2, y2 }));
    setTimeout(() => scene.hold({ nodes: boxed }).select());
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
      if (tools.current === "select" && !backdropNodeAt(position)) void actions.addNode(position);
    } else if (target.hasClass("network-node")) actions.rename(target);
    else if (target.hasClass("link")) actions.editCapacity(target);
  });

  // A finger has no Shift key: after a long press, taps add to the selection until the background is tapped.
  cy.on("taphold", ".network-node, .link", ({ target, originalEvent }) => {
    if (!originalEvent?.type.startsWith("touch") || tools.linking) return;
    cy.selectionType("additive");
    target.select();
    cy.one("tapend", () => setTimeout(() => target.select()));
  });

  cy.on("dragfreeon", "node.network-node", ({ target }) => {
    void actions.keepPositions(target.selected() ? cy.nodes(":selected") : target);
  });
}
