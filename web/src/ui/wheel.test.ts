import assert from "node:assert/strict";
import { test } from "node:test";
import { wheelReader } from "./wheel";

const still = { deltaX: 0, deltaY: 0, deltaMode: 0, ctrlKey: false, metaKey: false, shiftKey: false };

/** What a run of events does, each a frame after the last unless it says when. */
function effects(...events: (Partial<typeof still> & { wheelDeltaY?: number; timeStamp?: number })[]): string {
  const read = wheelReader();
  const gestures = events.map((event, index) => read({ ...still, timeStamp: 16 * index, ...event }));
  return gestures
    .map((one) => ("pan" in one ? `${one.pan.x + 0},${one.pan.y + 0}` : one.zoom > 1 ? "in" : "out"))
    .join(" ");
}

test("a mouse wheel zooms, in pixels, in lines and on a Mac", () => {
  assert.equal(effects({ deltaY: 100, wheelDeltaY: -120 }, { deltaY: -100, wheelDeltaY: 120 }), "out in");
  assert.equal(effects({ deltaY: 33.3, wheelDeltaY: -120 }), "out");
  assert.equal(effects({ deltaY: -3, deltaMode: 1 }), "in");
  assert.equal(effects({ deltaY: 4.000244140625 }, { deltaY: 37.5 }), "out out");
});

test("two fingers pan, however fast the swipe becomes", () => {
  assert.equal(effects({ deltaY: 2, wheelDeltaY: -6 }, { deltaY: 120, wheelDeltaY: -360 }), "0,-2 0,-120");
  assert.equal(effects({ deltaY: 40, wheelDeltaY: -120 }), "0,-40");
  assert.equal(effects({ deltaX: -3, deltaY: 80 }), "3,-80");
});

test("a pinch zooms, Shift with the wheel pans sideways, and each run is judged anew", () => {
  assert.equal(effects({ deltaY: -1.5, ctrlKey: true }), "in");
  assert.equal(effects({ deltaY: 100, shiftKey: true }), "-100,0");
  assert.equal(effects({ deltaY: 2 }, { deltaY: 100, timeStamp: 900 }), "0,-2 out");
});
