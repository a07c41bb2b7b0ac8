import type { Core } from "cytoscape";
import { wheelZooms } from "../picture/viewport";
import { byId } from "../ui/dom";
import { wheelReader } from "../ui/wheel";
import type { Camera } from "./camera";

/** Cytoscape zooms on every wheel event, so it gets none. It still follows Safari's pinch, which is no wheel event. */
export function connectWheel(cy: Core, camera: Camera): void {
  const read = wheelReader();
  const canvas = byId("canvas");
  const follow = (event: WheelEvent) => {
    if (!canvas.contains(event.target as Node)) return;
    event.stopPropagation();
    const gesture = read(event);
    if (!wheelZooms(event)) return;
    event.preventDefault();
    if ("pan" in gesture) return camera.pan(gesture.pan);
    const { x, y } = canvas.getBoundingClientRect();
    camera.release();
    cy.zoom({ level: cy.zoom() * gesture.zoom, renderedPosition: { x: event.clientX - x, y: event.clientY - y } });
  };
  byId("canvas-frame").addEventListener("wheel", follow, { capture: true, passive: false });
}
