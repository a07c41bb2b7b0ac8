import type { EventObject, NodeSingular } from "cytoscape";
import type { Point } from "../types.gen";
import { connectContextMenu } from "./context-menu";
import type { Editing } from "./editing";
import { linkOf, nameOf } from "./scene";
import { focusCanvas } from "./screen";

/** A second tap makes a double one if it comes this soon and this near. A mouse also counts by the system's setting. */
const double = { milliseconds: 300, pixels: 20 };

/** Clicks, taps and node drags. */
export function connectPointer(editing: Editing): void {
  const { actions, nodes, links, tools, trying } = editing;
  const { scene } = actions;
  const { cy } = scene;
  const openedMenu = connectContextMenu(editing);
  // Cytoscape takes the focus from whatever has it on each press, so the canvas claims it afterwards.
  cy.on("tapend", () => openedMenu() || focusCanvas());

  // The first tap's edit may move the picture, so the two are compared in the window.
  let last = { x: 0, y: 0, time: -Infinity };
  const isDouble = (press: MouseEvent | TouchEvent) => {
    const { clientX: x = 0, clientY: y = 0 } = ("changedTouches" in press ? press.changedTouches[0] : press) ?? {};
    const soon = press.detail > 1 || press.timeStamp - last.time <= double.milliseconds;
    const near = Math.hypot(x - last.x, y - last.y) <= double.pixels;
    last = { x, y, time: press.timeStamp };
    return soon && near;
  };

  /** A map's dots are no elements, and a small node is easily missed. */
  const nodeOf = ({ target, position }: EventObject): NodeSingular | undefined => {
    if (target !== cy) return target.hasClass("network-node") ? target : undefined;
    const forgiving = tools.current === "try" || (!scene.graph.small && tools.current !== "node");
    return forgiving ? scene.nodeAt(position) : undefined;
  };

  const tapNode = (node: NodeSingular, twice: boolean) => {
    const pending = tools.pending;
    if (pending) {
      tools.setPending(undefined);
      links.add(nameOf(pending.from), nameOf(node), pending.twoWay);
    } else if (tools.linking) tools.setPending({ from: node, twoWay: tools.current === "two-way" });
    else if (twice) nodes.rename(node);
  };
  const tapBackground = (at: Point, twice: boolean) => {
    cy.selectionType("single");
    if (tools.pending) tools.setPending(undefined);
    else if (tools.current === "node") nodes.placed = nodes.add(at);
    else if (tools.current === "select" && twice) nodes.name(nodes.add(at));
    else if (!scene.graph.small) {
      const index = scene.backdropLinkAt(at);
      if (index !== undefined) setTimeout(() => actions.select(scene.hold({ links: new Set([index]) }).edges()[0]));
    }
  };

  cy.on("tap", (event) => {
    if (openedMenu()) return;
    const { target, position } = event;
    const [node, twice] = [nodeOf(event), isDouble(event.originalEvent)];
    const link = target !== cy && target.hasClass("link") ? linkOf(target) : undefined;
    const { placed } = nodes;
    nodes.placed = undefined;
    if (placed && twice) nodes.name(placed);
    else if (tools.current === "try") {
      // The second half of a double click would take the node back.
      if (node && event.originalEvent.detail < 2) void trying.route.pick(nameOf(node));
      else if (link && !twice) trying.take(target);
    } else if (node) {
      tapNode(node, twice);
      // Cytoscape is about to clear the selection, if to it this was a tap on the background.
      if (target === cy) setTimeout(() => node.select());
    } else if (target === cy) tapBackground(position, twice);
    else if (link && twice && !tools.linking) links.editCapacity(link);
  });

  let corner: Point = { x: 0, y: 0 };
  cy.on("tapstart", ({ position }) => {
    corner = position;
  });
  cy.on("boxend", ({ position: { x, y } }) => {
    if (scene.graph.small) return;
    const [x1, x2] = [Math.min(x, corner.x), Math.max(x, corner.x)];
    const [y1, y2] = [Math.min(y, corner.y), Math.max(y, corner.y)];
    const boxed = new Set(scene.graph.nodesIn({ x1, y1, x2, y2 }));
    setTimeout(() => scene.hold({ nodes: boxed }).select());
  });

  cy.on("dragfreeon", "node.network-node", ({ target }) => {
    void nodes.keepPositions(target.selected() ? cy.nodes(":selected") : target);
  });
}
