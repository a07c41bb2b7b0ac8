/**
 * Cytoscape's render loop asks for every animation frame for as long as the page lives, which keeps an idle page busy. It
 * has no way to pause, so this reaches into the renderer. e2e/playback.spec.ts fails if an upgrade changes what it relies on.
 */
import type { Core } from "cytoscape";

type Queue = { size(): number };
type TextureCache = { getElementQueue(): Queue };

/** From cytoscape/src/extensions/renderer. */
interface Renderer {
  requestedFrame?: boolean;
  redraw(): void;
  /** Callbacks run in each frame, the lowest priority last. */
  beforeRender(callback: (willDraw: boolean) => void, priority: number): void;
  data: Record<`${"ele" | "lbl" | "slb" | "tlb"}TxrCache`, TextureCache> & { lyrTxrCache: { layersQueue: Queue } };
}

interface Internals {
  renderer(): Renderer;
  animation(): unknown;
  addToAnimationPool(): void;
}

/** Longer than the timers by which the texture caches pass work to each other. */
const idleFramesBeforeRest = 20;

/** Stops the loop when it has had nothing to do for some frames, and resumes it for a redraw or an animation. */
export function restWhenIdle(cy: Core): void {
  const core = cy as unknown as Internals;
  const renderer = core.renderer();
  let idleFrames = 0;
  let resume: FrameRequestCallback | undefined;

  renderer.beforeRender((willDraw) => {
    idleFrames = willDraw || renderer.requestedFrame || hasTexturesToDraw(renderer) ? 0 : idleFrames + 1;
    if (idleFrames < idleFramesBeforeRest) return;
    // In a frame without drawing, the loop's next statement asks for its next frame. That one request is kept for later.
    const request = window.requestAnimationFrame;
    window.requestAnimationFrame = (loop) => {
      window.requestAnimationFrame = request;
      resume = loop;
      return 0;
    };
  }, 0);

  const wake = () => {
    idleFrames = 0;
    if (resume) requestAnimationFrame(resume);
    resume = undefined;
  };
  callBefore(renderer, "redraw", wake);
  // These start an animation of the camera and of elements. Once running, it asks for a redraw in every frame.
  callBefore(core, "animation", wake);
  callBefore(core, "addToAnimationPool", wake);
}

/** Sharper textures are drawn in the frames that follow a redraw. */
function hasTexturesToDraw({ data }: Renderer): boolean {
  const caches = [data.eleTxrCache, data.lblTxrCache, data.slbTxrCache, data.tlbTxrCache];
  return data.lyrTxrCache.layersQueue.size() > 0 || caches.some((cache) => cache.getElementQueue().size() > 0);
}

function callBefore<Name extends string>(
  object: Record<NoInfer<Name>, (...values: unknown[]) => unknown>,
  method: Name,
  first: () => void,
): void {
  const original = object[method];
  object[method] = (...values) => {
    first();
    return original.apply(object, values);
  };
}
