import assert from "node:assert/strict";
import { test } from "node:test";
import { Sizes } from "./sizes";

test("no type is smaller on the screen than was asked for, and none grows needlessly", () => {
  for (const pixels of [11, 20]) {
    for (let zoom = 0.005; zoom < 4; zoom *= 1.03) {
      const smallest = new Sizes(zoom, pixels, { isMap: false, usualLink: 140 }).font("stacked");
      assert.ok(smallest * zoom >= pixels - 1e-6 && (smallest === 11 || smallest * zoom < 1.1 * pixels), `${zoom}`);
    }
  }
});

test("nodes keep their titles for as long as their links leave room", () => {
  const far = (zoom: number, usualLink: number, isMap = false) => new Sizes(zoom, 11, { isMap, usualLink }).far;
  assert.deepEqual([far(0.55, 140), far(0.25, 140), far(0.25, 600), far(0.55, 600, true)], [false, true, false, true]);
});
