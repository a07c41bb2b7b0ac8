import type { EdgeSingular, EventObject } from "cytoscape";
import { stepCapacity } from "../dial/scale";
import type { Point } from "../types.gen";
import { attempt } from "../ui/attempt";
import { byId } from "../ui/dom";
import type { Actions } from "./actions";
import { linkOf } from "./scene";
import { rectangleOf, toWindow } from "./screen";
import type { Tools } from "./tools";

const notchPixels = 8;

/** Cytoscape's types leave out these two. */
type PannableEdge = EdgeSingular & { panify(): void; unpanify(): void };

/** Dragging a capacity up or to the right raises it, and the answer follows. Escape puts it back. */
export function connectCapacityDrag(actions: Actions, tools: Tools): void {
  const { cy } = actions.scene;
  const canvas = byId("canvas");
  const onLabel = ({ target, position }: EventObject): boolean => {
    if (target === cy || !target.hasClass("link") || tools.pending) return false;
    if (tools.current !== "select" && tools.current !== "try") return false;
    const [label, { x, y }] = [rectangleOf(target), toWindow(cy, position)];
    return x >= label.x && x <= label.x + label.width && y >= label.y && y <= label.y + label.height;
  };

  let dragging = false;
  cy.on("mousemove", (event) => canvas.classList.toggle("on-capacity", dragging || onLabel(event)));
  cy.on("tapstart", (event) => {
    const { shiftKey, ctrlKey, metaKey, type } = event.originalEvent;
    // A finger that means to pan lands anywhere, so it drags only the capacity of a selected link.
    const meant = type === "mousedown" ? !(shiftKey || ctrlKey || metaKey) : event.target.selected?.();
    if (meant && onLabel(event)) drag(event.target, toWindow(cy, event.position));
  });

  const drag = (edge: PannableEdge, start: Point) => {
    const link = linkOf(edge);
    const change = actions.playground.liveEdit();
    const held = new AbortController();
    const listening = { capture: true, signal: held.signal };
    let shown = 0;
    const end = () => {
      dragging = false;
      held.abort();
      edge.panify();
    };
    const turn = async (notches: number) => {
      if (notches === shown) return;
      shown = notches;
      actions.camera.release();
      if (!(await attempt(change([{ op: "set-link", ...link, capacity: stepCapacity(link.capacity, notches) }]))))
        end();
    };
    const move = ({ clientX, clientY }: PointerEvent) => {
      const notches = Math.trunc((clientX - start.x + start.y - clientY) / notchPixels);
      if (notches !== 0 && !dragging) {
        dragging = true;
        actions.select(edge);
      }
      void turn(notches);
    };
    const cancel = (event: Event) => {
      if (event instanceof KeyboardEvent && event.key !== "Escape") return;
      end();
      void turn(0);
    };
    edge.unpanify();
    addEventListener("pointermove", move, listening);
    addEventListener("pointerup", end, listening);
    // A second finger means a pinch.
    for (const type of ["keydown", "pointercancel", "pointerdown"]) addEventListener(type, cancel, listening);
  };
}
