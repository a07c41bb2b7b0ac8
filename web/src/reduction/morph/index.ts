import { between } from "../../picture/framing";
import type { Stage } from "../../types.gen";
import { element } from "../../ui/dom";
import { stages } from "../parts";
import { type Progress, populate } from "./copies";
import { planMorph } from "./plan";
import { readScene, type Scene } from "./scene";

/** Leaving the first stage has two steps: the gadgets stack up, and then the literals split. */
const milliseconds = { oneStep: 900, twoSteps: 1900 };
/** As long as picture.css takes to fade the resting picture in. */
const fadeMilliseconds = 150;
/** Past this many nodes, frames come too slowly and the eye follows nothing. */
const maxNodes = 300;

/**
 * Turns the picture of one stage into that of another. It moves copies of their parts above the new picture, which is in
 * place all along, so a pointer, a screen reader or Save never meets a picture that is half made.
 */
export class Morph {
  readonly #host: HTMLElement;
  #left: { stage: Stage; scene: Scene } | undefined;
  #layer: HTMLElement | undefined;

  /** The host is a Picture's. */
  constructor(host: HTMLElement) {
    this.#host = host;
    for (const type of ["pointerdown", "wheel", "keydown"]) {
      host.addEventListener(type, () => this.#stop(), { capture: true, passive: true });
    }
    new ResizeObserver(() => this.#stop()).observe(host);
  }

  /** Notes the picture that is about to be replaced by another stage's. */
  leave(stage: Stage, svg: SVGSVGElement): void {
    this.#left = isWorthMoving(svg) ? { stage, scene: readScene(svg) } : undefined;
  }

  /** Moves from the picture that was left, if any, to one that has just been placed. */
  arrive(stage: Stage, svg: SVGSVGElement): void {
    const left = this.#left;
    this.#left = undefined;
    this.#stop();
    if (!left || left.stage === stage || !isWorthMoving(svg)) return;
    // Going back plays the way there in reverse.
    const forwards = stages.indexOf(stage) > stages.indexOf(left.stage);
    const plan = forwards ? planMorph(left.scene, readScene(svg)) : planMorph(readScene(svg), left.scene);
    const twoSteps = stage === "gadgets" || left.stage === "gadgets";

    const canvas = document.createElementNS("http://www.w3.org/2000/svg", "svg");
    canvas.setAttribute("font-family", svg.getAttribute("font-family") ?? "");
    const update = populate(canvas, plan);
    const layer = element("div", { class: "figure morph", "aria-hidden": "true" }, canvas);
    this.#layer = layer;
    svg.parentElement?.after(layer);
    this.#host.toggleAttribute("data-moving", true);

    // The animation changes nothing itself. It is the clock, which the browser's tools can pause and wind.
    const clock = layer.animate([], { duration: milliseconds[twoSteps ? "twoSteps" : "oneStep"], fill: "both" });
    const frame = () => {
      if (this.#layer !== layer) return;
      const time = clock.effect?.getComputedTiming().progress ?? 0;
      update(progressAt(forwards ? time : 1 - time, twoSteps));
      if (time < 1) requestAnimationFrame(frame);
      else this.#stop(fadeMilliseconds);
    };
    frame();
  }

  #stop(linger = 0): void {
    const layer = this.#layer;
    this.#layer = undefined;
    this.#host.removeAttribute("data-moving");
    if (linger > 0) setTimeout(() => layer?.remove(), linger);
    else layer?.remove();
  }
}

function isWorthMoving(svg: SVGSVGElement): boolean {
  return svg.querySelectorAll(".node").length <= maxNodes && !matchMedia("(prefers-reduced-motion: reduce)").matches;
}

function progressAt(time: number, twoSteps: boolean): Progress {
  const eased = (from: number, to: number) => (1 - Math.cos(Math.PI * between((time - from) / (to - from), 0, 1))) / 2;
  if (!twoSteps) return { travelled: { x: eased(0, 1), y: eased(0, 1) }, parted: eased(0, 1) };
  // Gadgets that stand side by side step down before they widen, or they would run through each other.
  return { travelled: { x: eased(0.2, 0.6), y: eased(0, 0.35) }, parted: eased(0.6, 1) };
}
