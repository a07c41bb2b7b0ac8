import assert from "node:assert/strict";
import { test } from "node:test";
import { sameRoute } from "../playground/routes";
import type { Route } from "../types.gen";
import { stopsOf } from "./stops";

/** Nodes are "name" or "name=title". */
function route(nodes: string, fields: Partial<Route> = {}): Route {
  const named = nodes.split(" ").map((node) => ({ name: node.split("=")[0], title: node.split("=").at(-1) }));
  return { nodes: named, ...fields } as Route;
}

const texts = (routes: Route[]) =>
  routes.map((one) =>
    stopsOf(one, routes)
      .map((stop) => stop.text)
      .join(", "),
  );

test("only a link that has a parallel one is named", () => {
  const parallel = [true, false];
  const routes = ["cable", "", "on 5GHz"].map((medium) => route("S a D", { media: [medium, "cable"], parallel }));
  assert.deepEqual(texts(routes), ["S, a (by cable), D", "S, a (by radio), D", "S, a (on 5GHz), D"]);
  assert.deepEqual(
    routes.map((other) => routes.filter((one) => sameRoute(one, other)).length),
    [1, 1, 1],
  );
});

test("two nodes with one label are told apart", () => {
  assert.deepEqual(texts([route("S 7=Mast 1=Hall"), route("S 9=Mast 1=Hall")]), [
    "S, Mast [7], Hall",
    "S, Mast [9], Hall",
  ]);
});
