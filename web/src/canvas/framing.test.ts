import assert from "node:assert/strict";
import { test } from "node:test";
import { centred, clearRoom } from "./framing";

const pane = { x1: 0, y1: 0, x2: 900, y2: 500 };
const tools = { x1: 260, y1: 0, x2: 640, y2: 60 };
const zoomButtons = { x1: 840, y1: 330, x2: 900, y2: 500 };
const box = (width: number, height: number) => ({ x1: 0, y1: 0, x2: width, y2: height });

test("a network gets the room between the toolbars that suits its shape", () => {
  assert.deepEqual(clearRoom(pane, [tools, zoomButtons], box(400, 300)), { x1: 0, y1: 60, x2: 840, y2: 500 });
  assert.deepEqual(clearRoom(pane, [zoomButtons], box(100, 900)), { ...pane, x2: 840 });
  // The strip beside the tools is a little higher, but not enough to leave the middle for.
  assert.equal(clearRoom(pane, [tools], box(100, 900)).y1, 60);
});

test("it stands in the middle of the pane, unless that would take it out of its room", () => {
  const room = { x1: 0, y1: 60, x2: 840, y2: 500 };
  assert.deepEqual(centred(box(100, 100), 2, pane, room), { x: 350, y: 150 });
  assert.deepEqual(centred(box(420, 220), 2, pane, room), { x: 0, y: 60 });
});
