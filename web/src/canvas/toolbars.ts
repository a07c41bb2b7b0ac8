import { byId } from "../ui/dom";
import type { Box } from "./graph";

/** The toolbars that a network must keep clear of, in pixels from the canvas's corner. The selection's bar moves by itself. */
export function toolbarBoxes(): Box[] {
  const frame = byId("canvas-frame");
  const { x, y } = frame.getBoundingClientRect();
  return [...frame.querySelectorAll(".floating:not(.selection-bar)")]
    .map((bar) => bar.getBoundingClientRect())
    .filter((bar) => bar.width > 0)
    .map((bar) => ({ x1: bar.left - x, y1: bar.top - y, x2: bar.right - x, y2: bar.bottom - y }));
}
