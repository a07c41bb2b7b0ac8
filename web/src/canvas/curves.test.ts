import assert from "node:assert/strict";
import { test } from "node:test";
import type { Point } from "../types.gen";
import { between, clearance, controlPoints, placeOf, trace } from "./curves";

const [from, to] = [
  { x: 0, y: 0 },
  { x: 400, y: 0 },
];

test("a link bends to its left, which is up when it runs east", () => {
  assert.deepEqual(trace(from, to, [40, 40])[12], { x: 200, y: -30 });
  assert.deepEqual(trace(to, from, undefined, { end: 0.5, shift: 10 }).at(-1), { x: 200, y: 10 });
});

test("Cytoscape's quadratic pieces stay within two pixels of the cubic", () => {
  const asides: [number, number][] = [
    [17, 17],
    [-120, -120],
    [150, 0],
    [-130, 130],
  ];
  for (const aside of asides) {
    const controls = controlPoints(aside, 400, [18, 18]).map((control) => placeOf(control, from, to));
    const border = (centre: Point, toward = centre) =>
      between(centre, toward, 18 / Math.hypot(toward.x - centre.x, toward.y - centre.y));
    const cubic = trace(from, to, aside);
    controls.forEach((control, index) => {
      const [before, after] = [controls[index - 1], controls[index + 1]];
      const start = before ? between(before, control, 0.5) : border(from, control);
      const end = after ? between(control, after, 0.5) : border(to, control);
      for (const t of [0, 0.25, 0.5, 0.75, 1]) {
        const point = between(between(start, control, t), between(control, end, t), t);
        const gap = Math.min(...cubic.slice(1).map((next, piece) => clearance(point, cubic[piece] ?? next, next)));
        assert.ok(gap < 2, `${aside} is off by ${gap}`);
      }
    });
  }
});
