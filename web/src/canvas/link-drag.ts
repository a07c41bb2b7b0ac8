import type { CollectionReturnValue, Core, EventObject, NodeSingular } from "cytoscape";
import type { Point } from "../types.gen";
import type { LinkActions } from "./link-actions";
import { nameOf, type Scene } from "./scene";
import { nodeSize } from "./sizes";
import type { Tools } from "./tools";

/** Nodes smaller than this on screen get no handle, which would hide them. */
const minHandleZoom = 0.5;

/** Dragging out a link: from any node with a link tool, or from the handle of the node under the pointer. */
export function connectLinkDrag(scene: Scene, tools: Tools, links: LinkActions): void {
  const { cy } = scene;
  const drag = cy.edgehandles({
    canConnect: (from, to) => to.hasClass("network-node") && !from.same(to),
    edgeParams: () => ({ data: {} }),
    snap: false,
    hoverDelay: 0,
  });
  let handle: { element: CollectionReturnValue; owner: NodeSingular } | undefined;
  let dragging: { from: NodeSingular; twoWay: boolean } | undefined;

  const hideHandle = () => {
    if (dragging) return;
    handle?.element.remove();
    handle = undefined;
  };
  const showHandle = (owner: NodeSingular) => {
    if (dragging || handle?.owner.same(owner)) return;
    hideHandle();
    if (tools.current !== "select" || tools.pending || cy.zoom() < minHandleZoom) return;
    const { x, y } = owner.position();
    const position = { x: x + owner.width() / 2 + 3, y: y - nodeSize / 3 };
    const data = { boost: Math.max(1, 1 / cy.zoom()) };
    const element = cy.add({ group: "nodes", classes: "handle", data, position, selectable: false, grabbable: false });
    handle = { element, owner };
  };
  const start = (from: NodeSingular, twoWay: boolean) => {
    dragging = { from, twoWay };
    drag.start(from);
  };

  cy.on("mousemove", "node.network-node", (event) => showHandle(event.target));
  cy.on("mousemove", ({ position }) => {
    const reach = handle ? handle.owner.width() / 2 + nodeSize : 0;
    if (handle && distance(position, handle.owner.position()) > reach) hideHandle();
  });
  cy.on("position remove", "node.network-node", hideHandle);
  tools.changed.on(() => {
    hideHandle();
    cy.autoungrabify(tools.linking);
  });

  cy.on("tapstart", "node", (event: EventObject) => {
    const node: NodeSingular = event.target;
    if (handle && node.same(handle.element)) start(handle.owner, Boolean(event.originalEvent?.shiftKey));
    else if (tools.linking && node.hasClass("network-node")) start(node, tools.current === "two-way");
  });
  cy.on(
    "add",
    "edge",
    (event) => dragging?.twoWay && !event.target.hasClass("link") && event.target.addClass("eh-two-way"),
  );

  // Edgehandles only previews. The link itself comes from the text, like every other.
  cy.on("ehcomplete", (_event, ...extra) => (extra[2] as CollectionReturnValue).remove());
  cy.on("tapend", ({ target, position }) => {
    if (!dragging) return;
    const { from, twoWay } = dragging;
    dragging = undefined;
    drag.stop();
    hideHandle();
    // A touch ends with the target that it began on, so the node is looked for where the finger is.
    const to = target !== cy && target.hasClass("network-node") && !from.same(target) ? target : scene.nodeAt(position);
    if (to) {
      if (!from.same(to)) links.add(nameOf(from), nameOf(to), twoWay);
    } else if (distance(position, from.position()) > from.width() / 2 + nodeSize && inView(cy, position)) {
      links.add(nameOf(from), position, twoWay);
    }
  });
}

function distance(a: Point, b: Point): number {
  return Math.hypot(a.x - b.x, a.y - b.y);
}

function inView(cy: Core, { x, y }: Point): boolean {
  const view = cy.extent();
  return x > view.x1 && x < view.x2 && y > view.y1 && y < view.y2;
}
