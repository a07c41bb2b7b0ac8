import assert from "node:assert/strict";
import { test } from "node:test";
import { setImmediate } from "node:timers/promises";
import type { Hop, Tried } from "../types.gen";
import { TriedRoute } from "./route";

const waysOn: Record<string, string[]> = { S: ["a", "b"], a: ["c"], b: ["D"], c: ["D"], D: [] };

/** A route whose judge is slow, with the hops that it stores. */
function slowlyJudged() {
  const stored: { hops: Hop[] } = { hops: [] };
  const route = new TriedRoute(async ({ hops }) => {
    await setImmediate();
    return { hops, next: waysOn[hops.at(-1)?.to ?? "S"]?.map((to) => ({ hop: { to } })) } as Tried;
  }, assert.ifError);
  route.moved.on((hops) => (stored.hops = hops));
  const names = async () => (await route.settled())?.hops.map(({ to }) => to).join(" ");
  return { route, stored, names };
}

test("a way on is chosen after the changes before it, and one that is not there changes nothing", async () => {
  const { route, names } = slowlyJudged();
  await route.show([{ to: "b" }]);
  void route.back();
  for (const to of ["a", "b", "c"]) void route.go((next) => next.find(({ hop }) => hop.to === to));
  assert.equal(await names(), "a c");
});

test("judging the stored hops again does not undo a change that is under way", async () => {
  const { route, stored, names } = slowlyJudged();
  await route.go({ to: "a" });
  void route.restart();
  void route.show(() => stored.hops);
  assert.equal(await names(), "");
});
