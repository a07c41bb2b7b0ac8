import assert from "node:assert/strict";
import { test } from "node:test";
import { networkDocument } from "../document";
import { Store } from "../document/store";
import type { Network } from "./state";
import { TryMode } from "./try-mode";

/** Tries a route from S through networks such as "S a 5, a D 7 cable", and returns its hops after each edit. */
function routeThrough(route: string, texts: string[], { putAside = false } = {}): string[] {
  const tried = route.split(", ").map((hop) => ({ to: hop.split(" ")[0] ?? "", medium: hop.split(" ")[1] }));
  const store = new Store(networkDocument({ tried }), ["tried"]);
  const mode = new TryMode(store);
  const networks = texts.map((text) => {
    const rows = text.split(", ").map((link) => link.split(" "));
    const names = [...new Set(rows.flatMap((row) => row.slice(0, 2)))];
    const links = rows.map(([from = "", to = "", capacity, medium]) => {
      return { from: names.indexOf(from), to: names.indexOf(to), capacity: Number(capacity), medium };
    });
    const nodes = names.map((name) => ({ name }));
    return { identity: store.identity, source: nodes[0], drawing: { nodes, links } } as Network;
  });
  return networks.slice(1).map((network, index) => {
    if (putAside) mode.set(false);
    mode.followRenames(network, networks[index]);
    mode.set(true);
    return (store.document.tried ?? []).map(({ to, medium }) => (medium ? `${to} ${medium}` : to)).join(", ");
  });
}

test("a tried route follows a new name and its undoing, also while another tool is in use", () => {
  const texts = ["S a 5, a D 7", "S x 5, x D 7", "S a 5, a D 7", "Start a 5, a End 7", "Start p 5, p q 7"];
  for (const putAside of [false, true])
    assert.deepEqual(routeThrough("a, D", texts, { putAside }), ["x, D", "a, D", "a, End", "p, q"]);
});

test("it follows a name that is retyped line by line", () => {
  const texts = ["S a 5, a D 7", "S ab 5, a D 7", "S abc 5, a D 7", "S abc 5, ab D 7", "S abc 5, abc D 7"];
  assert.equal(routeThrough("a, D", texts).at(-1), "abc, D");
});

test("it follows a link to another medium, but not to a parallel link that was there", () => {
  const texts = ["S D 5, S D 5 on", "S D 5 cable, S D 5 on", "S D 5, S D 5 on", "S D 5 on"];
  assert.deepEqual(routeThrough("D", texts), ["D cable", "D", "D"]);
});

test("a deleted node is not taken for its copy, nor for a new node with other links", () => {
  assert.deepEqual(routeThrough("a, D", ["S a 5, a D 7, S b 5, b D 7", "S b 5, b D 7"]), ["a, D"]);
  assert.deepEqual(routeThrough("a, D", ["S a 5, a D 7", "S b 5, b D 8"]), ["a, D"]);
});
