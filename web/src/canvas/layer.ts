import type { Point } from "../types.gen";
import type { Scene } from "./scene";

/** Paints in the device's pixels. */
export type Paint = (pen: CanvasRenderingContext2D) => void;

/** Lists all that a picture depends on, besides the camera. While that stays the same, it is not painted again. */
type Basis = () => unknown[];

/** A canvas beneath Cytoscape's, which follows its camera. While there is nothing to paint it takes no time or memory. */
export class Layer {
  readonly #scene: Scene;
  readonly #canvas: HTMLCanvasElement;
  readonly #painter: () => Paint | undefined;
  readonly #basis: Basis | undefined;
  #painted: unknown[] | undefined;
  #queued = false;

  constructor(scene: Scene, canvas: HTMLCanvasElement, painter: () => Paint | undefined, basis?: Basis) {
    this.#basis = basis;
    this.#scene = scene;
    this.#canvas = canvas;
    this.#painter = painter;
    const repaint = () => this.repaint();
    scene.cy.on("viewport resize drag routed", repaint);
    scene.changed.on(repaint);
    scene.theme.changed.on(repaint);
    canvas.addEventListener("contextrestored", () => {
      this.#painted = undefined;
      repaint();
    });
  }

  /** Paints in the next frame, once. */
  repaint(): void {
    if (this.#queued || (this.#canvas.hidden && !this.#painter())) return;
    this.#queued = true;
    requestAnimationFrame(() => {
      this.#queued = false;
      this.paint();
    });
  }

  paint(): void {
    const [{ cy }, canvas, paint] = [this.#scene, this.#canvas, this.#painter()];
    const scale = paint ? devicePixelRatio : 0;
    const [width, height] = [Math.round(cy.width() * scale), Math.round(cy.height() * scale)];
    const own = paint && this.#basis?.();
    const [before, now] = [this.#painted, own && [width, height, scale, cy.zoom(), cy.pan().x, cy.pan().y, ...own]];
    if (now && now.length === before?.length && now.every((part, index) => part === before[index])) return;
    this.#painted = now;
    canvas.hidden = !paint;
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    const pen = paint && canvas.getContext("2d");
    if (!pen) return;
    pen.clearRect(0, 0, width, height);
    pen.save();
    paint(pen);
    pen.restore();
  }
}

/** From here on, the pen paints in the network's units. */
export function useNetworkUnits(pen: CanvasRenderingContext2D, { cy }: Scene): void {
  const [scale, zoom, pan] = [devicePixelRatio, cy.zoom(), cy.pan()];
  pen.setTransform(scale * zoom, 0, 0, scale * zoom, scale * pan.x, scale * pan.y);
}

/** Adds a line through some points to the pen's path. */
export function addLine(pen: CanvasRenderingContext2D, points: Point[]): void {
  points.forEach(({ x, y }, index) => {
    if (index === 0) pen.moveTo(x, y);
    else pen.lineTo(x, y);
  });
}
