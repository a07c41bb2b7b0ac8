import assert from "node:assert/strict";
import { test } from "node:test";
import type { Drawing, Outline } from "../types.gen";
import { formulaThumbnail, networkThumbnail } from "./thumbnail";

function drawing(places: Record<string, [number, number]>, ...links: [number, number][]): Drawing {
  const nodes = Object.entries(places).map(([name, [x, y]]) => ({ name, title: name, x, y }));
  return { nodes, links: links.map(([from, to]) => ({ from, to })) } as Drawing;
}

test("a network fills its thumbnail, with its route and its ends", () => {
  const triangle = drawing({ S: [-500, 100], a: [0, -100], D: [500, 100] }, [0, 1], [1, 2], [0, 2]);
  const { links, route, ends } = networkThumbnail(triangle, ["S", "D"], ["S", "a", "D"]);
  assert.deepEqual([route, ends], ["M7 40 48 24M48 24 89 40", "M7 40 7 40M89 40 89 40"]);
  assert.equal(links, `${route}M7 40 89 40`);
});

test("a lone node is in the middle, and no nodes draw nothing", () => {
  assert.equal(networkThumbnail(drawing({ S: [3, 4] }), ["S"], []).ends, "M48 32 48 32");
  assert.equal(Object.values(networkThumbnail(drawing({}), [], [])).join(""), "");
});

test("a formula's route takes a true literal of each clause, and none without values", () => {
  const [p, q] = [0, 1].map((variable) => ({ variable, negated: false, text: "" }));
  const outline = { clauses: [[p, q], [{ ...p, negated: true }]], pairs: [[0, 0, 1, 0]] } as Outline;
  const { route, pairs } = formulaThumbnail(outline, [false, true]);
  assert.equal(route, "M7 32 28 44M28 44 48 32M48 32 69 32M69 32 89 32");
  assert.equal(pairs, "M28 20 69 32");
  assert.equal(formulaThumbnail(outline).route, "");
});
