import assert from "node:assert/strict";
import { test } from "node:test";
import { capacityAt, stepCapacity, stepOf, stepsPerDecade } from "./scale";

test("steps are rising round numbers, and lead back to themselves", () => {
  for (let step = -8 * stepsPerDecade; step < 12 * stepsPerDecade; step++) {
    const capacity = capacityAt(step);
    assert.equal(capacity, Number(capacity.toPrecision(3)));
    assert.equal(stepOf(capacity), step);
    const ratio = capacityAt(step + 1) / capacity;
    assert.ok(ratio > 1 && ratio < 1.051, `${capacity} is followed by ${capacityAt(step + 1)}`);
  }
});

test("a capacity between steps takes the nearer, and the scale ends where capacities do", () => {
  assert.deepEqual(
    [13.04, 99.9, 0.3, 54200].map((capacity) => capacityAt(stepOf(capacity))),
    [13, 100, 0.3, 55000],
  );
  assert.deepEqual([capacityAt(-1e6), capacityAt(1e6)], [1e-100, 1e100]);
});

test("a drag that comes back to its start restores the capacity", () => {
  assert.deepEqual(
    [-1, 0, 1].map((notches) => stepCapacity(13.04, notches)),
    [11.5, 13.04, 14.5],
  );
});
