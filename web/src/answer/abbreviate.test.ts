import assert from "node:assert/strict";
import { test } from "node:test";
import { placesToShow, type Stop } from "./abbreviate";

const route = (names: string): Stop[] => names.split(" ").map((name) => ({ key: name, text: name }));

function written(stops: Stop[], all: Stop[][], characters: number): string {
  const places = placesToShow(stops, all, characters);
  return places.map((place, i) => (place - (places[i - 1] ?? -1) > 1 ? "… " : "") + stops[place]?.text).join(" ");
}

test("a route that fits is whole, and so is one that is a single node too long", () => {
  assert.equal(written(route("S a b D"), [], 16), "S a b D");
  assert.equal(written(route("S a b c D"), [], 16), "S a b c D");
});

test("a route alone keeps its two ends", () => {
  assert.equal(written(route("S a b c d e f D"), [], 16), "S a … f D");
});

test("routes that differ only in the middle show where they part and meet", () => {
  const all = ["S a b c X Y d e f D", "S a b c Z d e f D"].map(route);
  assert.deepEqual(
    all.map((stops) => written(stops, all, 20)),
    ["S … c X Y … D", "S a … c Z … D"],
  );
});

test("a short cut shows the two nodes that it joins", () => {
  const all = ["S a b c X d e f D", "S a b c d e f D"].map(route);
  assert.deepEqual(
    all.map((stops) => written(stops, all, 0)),
    ["S … c X … D", "S … c d … D"],
  );
});

test("no two routes look the same, however little room there is", () => {
  // Every route through a row of relays, of which any may be left out.
  const relays = [..."abcdef"];
  const all = Array.from({ length: 2 ** relays.length }, (_, bits) =>
    route(["S", ...relays.filter((_, i) => bits & (1 << i)), "D"].join(" ")),
  );
  for (const [index, a] of all.entries()) {
    for (const b of all.slice(0, index)) {
      for (const characters of [0, 20]) assert.notEqual(written(a, [a, b], characters), written(b, [a, b], characters));
    }
  }
});
