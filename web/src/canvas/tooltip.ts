import type { EdgeSingular, EventObject, NodeSingular } from "cytoscape";
import type { Point } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { type Description, describeLink, describeNode } from "./describe";
import { labelAt, type Scene } from "./scene";

/** How long a pointer rests before a tooltip appears, and how long one stays after a tap or a key, in milliseconds. */
const timing = { rest: 300, stay: 5000 };
/** In screen pixels: how near a mouse must be to a dot, and how far the tooltip stands from what it is about. */
const pixels = { reach: 7, gap: 14, edge: 6 };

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
  /** Stands above a place of the network and something of that height there, or else beneath. */
  const show = ([heading, ...facts]: Description, at: Point, height = 0) => {
    hide();
    if (!heading || document.querySelector(".inline-editor, .menu:popover-open")) return;
    fill(tip, element("b", {}, heading), ...facts.map((fact) => element("span", {}, fact)));
    tip.hidden = false;
    const [zoom, pan] = [cy.zoom(), cy.pan()];
    const [x, y, gap] = [at.x * zoom + pan.x, at.y * zoom + pan.y, (height * zoom) / 2 + pixels.gap];
    const left = Math.max(pixels.edge, Math.min(x - tip.offsetWidth / 2, cy.width() - tip.offsetWidth - pixels.edge));
    const above = y - gap - tip.offsetHeight;
    tip.style.translate = `${Math.round(left)}px ${Math.round(above >= pixels.edge ? above : y + gap)}px`;
  };
  const showElement = (target: NodeSingular | EdgeSingular, at?: Point) => {
    if (target.removed()) hide();
    else if (target.isNode()) show(describeNode(scene, target.data("index")), target.position(), target.data("height"));
    else show(describeLink(scene, target.data("index")), at ?? labelAt(target), at ? 0 : scene.sizes.least);
  };
  const showBackdrop = (at: Point) => {
    const { graph } = scene;
    const name = scene.nameAt(at, pixels.reach);
    const node = name === undefined ? undefined : graph.indexOf(name);
    if (node !== undefined) show(describeNode(scene, node), graph.nodes[node] ?? at);
    else show(describeLink(scene, scene.backdropLinkAt(at) ?? -1), at);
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
