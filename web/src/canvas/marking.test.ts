import assert from "node:assert/strict";
import { test } from "node:test";
import type { Route, Routes } from "../types.gen";
import { describeLink, describeNode, linkTitle } from "./describe";
import { IndexedGraph } from "./graph";
import { type Marked, Marking } from "./marking";

const graph = new IndexedGraph({
  nodes: ["S", "a", "D", "island"].map((name, index) => ({ name, title: name, x: 100 * index, y: 0 })),
  links: [
    { from: 0, to: 1, capacity: 10, label: "10", medium: "cable" },
    { from: 0, to: 1, capacity: 40, label: "40" },
    { from: 2, to: 1, capacity: 10, label: "10", two_way: true, medium: "on x y", medium_back: "on y x" },
    { from: 1, to: 0, capacity: 3, label: "3" },
  ],
});
const route = (first: string, limit: string) =>
  ({
    nodes: graph.nodes.slice(0, 3),
    media: [first, "on y x"],
    relays: [{ in: first ? "10" : "40", out: "10", limit }],
    bottleneck: 0,
  }) as unknown as Route;
const routes: Routes = { best: route("cable", "10"), widest: route("", "8"), fewest: route("", "8") };
const mark = (marked: Marked) => new Marking(graph, { ends: ["S", "D"], routes, reached: [0, 1, 2], ...marked });

test("a link is found by its ends and its medium in that direction, or else is the fastest", () => {
  const find = (from: string, to: string, medium?: string) => graph.linkBetween(from, to, medium);
  assert.deepEqual([find("S", "a"), find("S", "a", ""), find("S", "a", "cable")], [1, 1, 0]);
  assert.deepEqual(
    [find("a", "D", "on y x"), find("a", "D", "on x y"), find("a", "S", "cable")],
    [2, undefined, undefined],
  );
});

test("each route lights the parallel link that it takes, and a shared link is the best's", () => {
  const { links, limits } = mark({});
  assert.deepEqual(Object.fromEntries(links), { 0: ["best", "limiting"], 1: ["widest"], 2: ["best", "limiting"] });
  assert.deepEqual([...limits], [[1, [0, 2]]]);
  assert.deepEqual(mark({ pointed: "widest" }).limits.get(1), [1, 2]);
  assert.ok(
    mark({ played: ["best"] })
      .links.get(2)
      ?.includes("backwards"),
  );
});

test("an overlay hides the answer from the marks and from the tooltips, and passes over what is not there", () => {
  const into = { from: "S", to: "a", medium: "" };
  const turns = [
    { into, out: { from: "a", to: "D", medium: "on y x" }, note: "8" },
    { into, out: { from: "a", to: "nowhere", medium: "" } },
  ];
  const marking = mark({ overlays: [{ hidesAnswer: true }, { nodes: { region: ["S", "nobody"] }, turns }] });
  assert.deepEqual([...marking.present].sort(), ["end", "noted", "region", "unreached"]);
  assert.deepEqual([marking.turns.length, [...marking.notes]], [2, [[1, "8"]]]);
  assert.deepEqual(describeNode({ graph, marking }, 1), ["a", "4 links"]);
});

test("a node or a link says what it is", () => {
  const subject = { graph, marking: mark({ overlays: [{ describe: (name) => (name === "S" ? "far" : undefined) }] }) };
  assert.deepEqual(describeNode(subject, 0), ["S", "Source · 3 links", "far"]);
  assert.deepEqual(describeNode(subject, 1).slice(1), [
    "Bottleneck · 4 links",
    "Best route: 10 in, 10 out, limit 10",
    "Widest route: 40 in, 10 out, limit 8",
  ]);
  assert.equal(describeNode(subject, 3).at(-1), "The source cannot reach it");
  assert.deepEqual(describeLink(subject, 0), ["S → a", "Capacity 10 · cable", "Best route"]);
  assert.deepEqual(describeLink(subject, 1), ["S → a", "Capacity 40 · 3 back", "Widest route · Fewest hops"]);
});

test("right-to-left names do not turn a link round", () => {
  assert.equal(linkTitle("חיפה", "عكا"), "\u2068חיפה\u2069 → \u2068عكا\u2069");
  assert.equal(linkTitle("Ωμέγα", "東京", true), "Ωμέγα ↔ 東京");
});
