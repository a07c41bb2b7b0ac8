import assert from "node:assert/strict";
import { test } from "node:test";
import type { SurveyRow } from "../types.gen";
import { capacityClasses, gainsOver, limitedByRelay, routeIndex } from "./statistics";

function row(best: number, more: Partial<SurveyRow> = {}): SurveyRow {
  return { name: "", title: "", status: "optimal", capacities: [best, best], labels: [best.toFixed(2)], ...more };
}

const sizes = (capacities: number[]) => capacityClasses(capacities.map((c) => row(c))).map(({ rows }) => rows.length);

test("classes are of about equal size, and keep equal capacities together", () => {
  assert.deepEqual(sizes(Array.from({ length: 60 }, (_, index) => 60 - index)), [10, 10, 10, 10, 10, 10]);
  assert.deepEqual(sizes([1, 2, 3, 4, 5, ...Array(100).fill(6), 7]), [2, 1, 1, 1, 100, 1]);
  assert.deepEqual(sizes([1, 1.001, 5]), [2, 1]);
  assert.deepEqual(sizes([]), []);
});

test("a few classes span the whole scale, and leave out what is not proven", () => {
  const classes = capacityClasses([row(3), row(1), row(2, { status: "stopped" }), row(0, { status: "no-route" })]);
  assert.deepEqual(
    classes.map(({ colour, from, to }) => [colour, from, to]),
    [
      ["#453781", "1.00", "1.00"],
      ["#fde725", "3.00", "3.00"],
    ],
  );
});

test("relays are ranked by the proven nodes that they limit", () => {
  const rows = [row(1, { relay: "a" }), row(1, { relay: "b" }), row(1), row(1, { relay: "b" })];
  const groups = limitedByRelay([...rows, row(1, { relay: "a", status: "stopped" })]);
  assert.deepEqual(groups, [[rows[1], rows[3]], [rows[0]]]);
});

test("gains leave out rounding, and nodes without a route", () => {
  const rows = [[6, 4], [6, 3], [0.1 + 0.2, 0.3], []].map((capacities) => row(0, { capacities }));
  assert.deepEqual(gainsOver(rows, routeIndex.widest), [2, 1.5]);
});
