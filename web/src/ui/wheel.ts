type Wheel = Pick<WheelEvent, "deltaX" | "deltaY" | "deltaMode" | "ctrlKey" | "metaKey" | "shiftKey" | "timeStamp"> & {
  wheelDeltaY?: number;
};

export type WheelGesture = { zoom: number } | { pan: { x: number; y: number } };

/** Events closer together than this are one swipe, or one spin of the wheel. */
const gapMilliseconds = 250;
const linePixels = 33;
/** The zoom is e to this power for each pixel of a pinch, and a notch counts as no more than maxZoomPixels. */
const zoomRate = 0.01;
const maxZoomPixels = 20;
/** macOS gives a slow notch of a mouse wheel as a multiple of this many pixels. */
const macNotchPixels = 4.000244140625;

/**
 * Makes a reader of wheel events: two fingers on a trackpad pan, and a pinch or a mouse wheel zooms. Browsers do not name
 * the device, so the first event of each run decides by its numbers.
 */
export function wheelReader(): (event: Wheel) => WheelGesture {
  let run = { notched: false, last: -Infinity };
  return (event) => {
    // Firefox gives a mouse wheel in lines only if the mode is read before the deltas.
    const scale = event.deltaMode === 0 ? 1 : linePixels;
    const [x, y] = [event.deltaX * scale, event.deltaY * scale];
    const notched = event.timeStamp - run.last < gapMilliseconds ? run.notched && x === 0 : isNotch(event);
    run = { notched, last: event.timeStamp };
    if (event.ctrlKey || event.metaKey || (notched && !event.shiftKey)) {
      return { zoom: Math.exp(-zoomRate * Math.max(-maxZoomPixels, Math.min(y, maxZoomPixels))) };
    }
    return { pan: event.shiftKey && x === 0 ? { x: -y, y: 0 } : { x: -x, y: -y } };
  };
}

/** A swipe starts with a few pixels, often sideways too. A wheel starts with a whole notch, which is 120 in wheelDeltaY. */
function isNotch({ deltaMode, deltaX, deltaY, wheelDeltaY = 0 }: Wheel): boolean {
  if (deltaX !== 0 || deltaY === 0) return false;
  if (deltaMode !== 0 || deltaY % macNotchPixels === 0) return true;
  return Math.abs(deltaY) >= 50 || (wheelDeltaY !== 0 && wheelDeltaY % 120 === 0 && wheelDeltaY !== -3 * deltaY);
}
