import type { EdgeSingular, EventObject, NodeSingular } from "cytoscape";
import type { Point } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { leastCovering, moveTo, type Rectangle, sidesOf, weighed } from "../ui/placement";
import { type Description, describeLink, describeNode } from "./describe";
import type { Scene } from "./scene";
import { obstacles, rectangleOf, spotAt } from "./screen";

/** How long a pointer rests before a tooltip appears, and how long one stays after a tap or a key, in milliseconds. */
const timing = { rest: 300, stay: 4000 };
/** How near a mouse must be to a dot. */
const reachPixels = 7;
/** How many of a node's neighbours and capacities a tooltip tries not to cover. */
const maxKeptClear = 24;

/** Says what the node or link under the mouse is, or the one that a finger or a key has selected. */
export function mountTooltip(scene: Scene): void {
  const { cy } = scene;
  const frame = byId("canvas-frame");
  const tip = frame.appendChild(
    element("div", { id: "canvas-tip", class: "canvas-tip", role: "tooltip", hidden: true }),
  );
  let timer: number | undefined;
  let byMouse = true;

  const hide = () => {
    clearTimeout(timer);
    tip.hidden = true;
  };
  /** Stands beside its anchor and clear of the others. For a selection, the pane's top or bottom will do too. */
  const show = ([heading, ...facts]: Description, anchor: Rectangle, others: Rectangle[] = []) => {
    hide();
    if (!heading || document.querySelector(".inline-editor, .menu:popover-open")) return;
    fill(tip, element("b", {}, heading), ...facts.map((fact) => element("span", {}, fact)));
    tip.hidden = false;
    const [size, pane] = [tip.getBoundingClientRect(), frame.getBoundingClientRect()];
    const { above, below, right, left } = sidesOf(anchor, size, pane);
    const rim = sidesOf(pane, size, pane);
    const clear = [...weighed(10_000, [anchor]), ...weighed(500, others), ...obstacles(cy, [])];
    moveTo(tip, leastCovering(size, [above, below, right, left, ...(byMouse ? [] : [rim.above, rim.below])], clear));
  };
  const showElement = (target: NodeSingular | EdgeSingular, at?: Point) => {
    if (target.removed()) return hide();
    const [index, bar] = [target.data("index"), byId("selection-bar").getBoundingClientRect()];
    const about = target.isNode() ? target.neighborhood(".network-node, .link") : target.connectedNodes();
    const others = [...about.slice(0, maxKeptClear).map(rectangleOf), bar];
    if (target.group() === "nodes") show(describeNode(scene, index), rectangleOf(target), others);
    else show(describeLink(scene, index), at ? spotAt(cy, at) : rectangleOf(target), others);
  };
  const showBackdrop = (at: Point) => {
    const { graph } = scene;
    const name = scene.nameAt(at, reachPixels);
    const node = name === undefined ? undefined : graph.indexOf(name);
    if (node !== undefined) show(describeNode(scene, node), spotAt(cy, graph.nodes[node] ?? at));
    else show(describeLink(scene, scene.backdropLinkAt(at) ?? -1), spotAt(cy, at));
  };

  cy.on("mousemove", ({ target, position, originalEvent }: EventObject) => {
    if (originalEvent?.buttons || !byMouse) return;
    const point = () => {
      if (target !== cy && target.is(".network-node, .link")) showElement(target, position);
      else if (target === cy && !scene.graph.small) showBackdrop(position);
      else hide();
    };
    clearTimeout(timer);
    if (tip.hidden) timer = setTimeout(point, timing.rest);
    else point();
  });
  cy.on("select", () => {
    if (byMouse) return;
    hide();
    // By then the camera has brought the selection into view.
    timer = setTimeout(() => {
      const [only, other] = cy.$(":selected").toArray();
      if (!only || other) return;
      showElement(only);
      timer = setTimeout(hide, timing.stay);
    }, timing.rest);
  });
  cy.on("viewport", () => tip.hidden || hide());
  cy.on("taphold drag", hide);
  scene.cy.on("data remove", ".network-node, .link", () => tip.hidden || !byMouse || hide());

  const input = (event: Event) => {
    byMouse = event instanceof PointerEvent && event.pointerType === "mouse";
    if (event.type !== "pointermove") hide();
  };
  for (const type of ["pointerdown", "pointermove", "keydown"]) frame.addEventListener(type, input, { capture: true });
  byId("canvas").addEventListener("pointerleave", () => byMouse && hide());
  byId("canvas").addEventListener("blur", () => tip.hidden || hide());
  document.addEventListener("keydown", (event) => event.key === "Escape" && hide());
}
