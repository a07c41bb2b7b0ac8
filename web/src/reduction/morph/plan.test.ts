import assert from "node:assert/strict";
import { test } from "node:test";
import { pairPoints } from "./lines";
import { planMorph } from "./plan";
import type { Line, Scene, Shape } from "./scene";

const part = (keys: string) => ({
  role: "plain",
  keys: keys.split(" ").map((key) => `k-${key}`),
  element: {} as SVGElement,
  framing: { x: 0, y: 0, scale: 1 },
});
const node = (x: number, y: number, keys: string): Shape => {
  return { ...part(keys), at: { x, y }, box: { x: x - 5, y: y - 5, width: 10, height: 10 } };
};
const line = (from: Shape, to: Shape, keys: string): Line => ({ ...part(keys), points: [from.at, to.at] });
const scene = (nodes: Shape[], edges: Line[] = []): Scene => ({ boxes: [], nodes, edges });

/** Each move as "start>end", with a star if it is what the stage is about. */
function ways(earlier: Scene, later: Scene): string[] {
  return planMorph(earlier, later).nodes.map(({ way: { start, end }, changes }) => {
    return `${start.x},${start.y}>${end.x},${end.y}${changes ? "*" : ""}`;
  });
}

test("a literal splits into its chain, which first travels as one node", () => {
  const earlier = scene([node(0, 0, "literal-0-0 pair-0 pair-1 vertex-4"), node(0, 50, "literal-1-0 pair-0 vertex-5")]);
  const later = scene([
    node(100, 0, "literal-0-0 pair-0 vertex-10"),
    node(200, 0, "literal-0-0 pair-1 vertex-17"),
    node(100, 50, "literal-1-0 pair-0 vertex-13"),
  ]);
  assert.deepEqual(ways(earlier, later), ["0,0>100,0*", "0,0>200,0*", "0,50>100,50"]);
  assert.deepEqual(
    planMorph(earlier, later).nodes.map(({ way }) => way.end.x + way.huddle.x),
    [150, 150, 100],
  );
});

const [top, bottom] = [node(50, 0, "literal-0-0 pair-0 vertex-10"), node(50, 80, "literal-1-0 pair-0 vertex-13")];
const [topPad, bottomPad] = [node(20, 0, "literal-0-0 pair-0 vertex-9"), node(20, 80, "literal-1-0 pair-0 vertex-12")];

test("pads come out from beneath their own node", () => {
  assert.deepEqual(ways(scene([top, bottom]), scene([top, topPad, bottom, bottomPad])), [
    "50,0>20,0*",
    "50,80>20,80*",
    "50,0>50,0",
    "50,80>50,80",
  ]);
});

test("a pair's two nodes merge, their links follow them, and the line between them shrinks", () => {
  const shared = node(50, 40, "pair-0 literal-0-0 literal-1-0 vertex-15");
  const links = (first: Shape, second: Shape) => [
    line(topPad, first, "literal-0-0"),
    line(bottomPad, second, "literal-1-0"),
  ];
  const earlier = scene([topPad, top, bottomPad, bottom], [...links(top, bottom), line(top, bottom, "pair-0")]);
  const later = scene([topPad, bottomPad, shared], links(shared, shared));
  assert.deepEqual(ways(earlier, later), ["20,0>20,0", "20,80>20,80", "50,0>50,40*", "50,80>50,40*"]);

  const [gone, ...kept] = planMorph(earlier, later).edges;
  assert.deepEqual(
    kept.map(({ before }) => before),
    earlier.edges.slice(0, 2),
  );
  assert.deepEqual(
    gone?.ways.map(({ end }) => end),
    [shared.at, shared.at],
  );
});

test("paired points keep the corners of both lines", () => {
  const straight = [
    { x: 0, y: 0 },
    { x: 40, y: 0 },
  ];
  const bent = [
    { x: 0, y: 0 },
    { x: 0, y: 10 },
    { x: 30, y: 10 },
  ];
  assert.deepEqual(pairPoints(straight, bent)[1], { along: 0.25, start: { x: 10, y: 0 }, end: { x: 0, y: 10 } });
});
