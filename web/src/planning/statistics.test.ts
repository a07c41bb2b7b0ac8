import assert from "node:assert/strict";
import { test } from "node:test";
import type { SurveyRow } from "../types.gen";
import { capacityClasses, gainsOver, limitedByRelay, routeIndex } from "./statistics";

function row(best: number, more: Partial<SurveyRow> = {}): SurveyRow {
  return { name: "", title: "", status: "optimal", capacities: [best, best], labels: [best.toFixed(2)], ...more };
}

const sizes = (capacities: number[]) => capacityClasses(capacities.map((c) => row(c))).map(({ rows }) => rows.length);

test("classes are equal steps of a logarithmic scale, which one extreme node hardly stretches", () => {
  assert.deepEqual(sizes([1, 1.9, 2.1, 5, 9, 17, 33, 64]), [2, 1, 1, 1, 1, 2]);
  const crowd = Array.from({ length: 100 }, (_, index) => 100 * 8 ** (index / 99));
  assert.equal(sizes([0.01, ...crowd]).length, 6);
});

test("capacities that read the same share a class", () => {
  assert.deepEqual(sizes([1, 1.001, 1.002]), [3]);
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
