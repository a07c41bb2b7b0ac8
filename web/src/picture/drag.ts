import type { Point } from "../types.gen";

/** A pointer that moves no further than this is clicking. */
const clickPixels = 5;

/**
 * Follows a mouse that drags, and one or two fingers. move gets how far they went, by what factor they spread, and
 * where they were, on the screen. The click that ends a drag reaches nobody.
 */
export function followDrags(surface: HTMLElement, move: (by: Point, spread: number, from: Point) => void): void {
  const pointers = new Map<number, Point>();
  let dragging = false;

  surface.addEventListener("pointerdown", (event) => {
    if (event.isPrimary) {
      pointers.clear();
      dragging = false;
    }
    if (event.button <= 1) pointers.set(event.pointerId, { x: event.x, y: event.y });
  });
  surface.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last || (event.pointerType === "mouse" && event.buttons === 0)) return;
    dragging ||= Math.hypot(event.x - last.x, event.y - last.y) > clickPixels;
    if (!dragging) return;
    surface.setPointerCapture(event.pointerId);
    const before = grip(pointers);
    pointers.set(event.pointerId, { x: event.x, y: event.y });
    const after = grip(pointers);
    move(
      { x: after.x - before.x, y: after.y - before.y },
      before.span && after.span ? after.span / before.span : 1,
      before,
    );
  });
  for (const end of ["pointerup", "pointercancel"] as const) {
    surface.addEventListener(end, (event) => pointers.delete(event.pointerId));
  }
  surface.addEventListener("click", (event) => dragging && event.stopImmediatePropagation(), { capture: true });
}

/** The middle of the first two pointers, and the distance between them. */
function grip(pointers: Map<number, Point>): Point & { span: number } {
  const [a = { x: 0, y: 0 }, b = a] = pointers.values();
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, span: Math.hypot(a.x - b.x, a.y - b.y) };
}
