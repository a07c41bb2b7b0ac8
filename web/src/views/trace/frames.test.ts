import assert from "node:assert/strict";
import { test } from "node:test";
import type { Trace } from "../../types.gen";
import { framesOf, placeOf } from "./frames";

const titled = (...titles: string[]) => titles.map((title) => ({ title }));
const trace = { steps: titled("built", "grown", "done"), growth: titled("first", "second") } as Trace;

test("a link's step means the same whether or not the tree grows vertex by vertex", () => {
  for (const frames of [framesOf(trace, false), framesOf(trace, true)]) {
    const titles = [0, 1, 2, 9].map((step) => frames[placeOf(frames, step, undefined)]?.words.title);
    assert.deepEqual(titles, ["built", "grown", "done", "done"]);
  }
});

test("the moves come before the whole tree, which stands in for one that is gone", () => {
  const frames = framesOf(trace, true);
  assert.deepEqual(
    [1, 2, 3].map((grown) => placeOf(frames, 1, grown)),
    [1, 2, 3],
  );
  assert.equal(frames[3]?.words.title, "grown");
  assert.equal(placeOf(frames, 2, 1), 4);
});
