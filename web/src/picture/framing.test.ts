import assert from "node:assert/strict";
import { test } from "node:test";
import { cutSides, inSight, onPart, revealing, whole, withoutMargins, zoomed } from "./framing";

const room = { x: 10, y: 10, width: 400, height: 300 };
const large = { width: 2000, height: 1000 };

test("a whole picture is centred, and a small one at most doubled", () => {
  assert.deepEqual(whole(large, room), { x: 10, y: 60, scale: 0.2 });
  assert.deepEqual(whole({ width: 50, height: 50 }, room), { x: 160, y: 110, scale: 2 });
});

test("a large picture opens on the first part that fits, or on the start of the last", () => {
  const route = { x: 100, y: 400, width: 1800, height: 100 };
  const relay = { x: 980, y: 430, width: 40, height: 40 };
  assert.deepEqual(onPart(large, room, 1, [route, relay]), { x: -790, y: -290, scale: 1 });
  assert.deepEqual(onPart(large, room, 1, [route]), { x: -90, y: -290, scale: 1 });
  assert.deepEqual(onPart(large, room, 1, []), { x: 10, y: 10, scale: 1 });
});

test("a part in a corner leaves no room empty, and a low picture is centred", () => {
  const corner = { x: 1960, y: 60, width: 40, height: 40 };
  assert.deepEqual(onPart({ width: 2000, height: 100 }, room, 1, [corner]), { x: -1590, y: 110, scale: 1 });
});

test("a graph that fits across is not cut for the sake of its margins", () => {
  const extent = withoutMargins({ width: 500, height: 1000 }, { x: 60, y: 30, width: 380, height: 900 });
  const source = { x: 60, y: 30, width: 40, height: 40 };
  assert.deepEqual(onPart(extent, room, 1, [source]), { x: -40, y: -16, scale: 1 });
});

test("revealing moves only for what is out of view", () => {
  const at = { x: 0, y: 0, scale: 2 };
  assert.deepEqual(revealing(at, { x: 50, y: 50, width: 10, height: 10 }, room), at);
  assert.deepEqual(revealing(at, { x: 300, y: 50, width: 10, height: 10 }, room), { ...at, x: 386 - 620 });
});

test("zooming keeps the point under the pointer, and panning keeps the picture in sight", () => {
  assert.deepEqual(zoomed({ x: 0, y: 50, scale: 1 }, 2, { x: 100, y: 100 }), { x: -100, y: 0, scale: 2 });
  assert.deepEqual(inSight({ x: -100, y: -9999, scale: 1 }, large, room), { x: -100, y: -790, scale: 1 });
});

test("the sides that cut a picture are named", () => {
  assert.deepEqual(cutSides({ x: -100, y: 0, scale: 1 }, large, room), ["left", "right", "bottom"]);
  assert.deepEqual(cutSides(whole(large, room), large, { width: 420, height: 320 }), []);
});
