import assert from "node:assert/strict";
import { test } from "node:test";
import { afterAsking, afterTry, Progress, type Standing, untried } from "./progress";

function progressIn(values: Map<string, Partial<Standing>>, full = false): Progress {
  return new Progress({
    get: (key) => values.get(key),
    set: (key, value) => !full && Boolean(values.set(key, value)),
    delete: (key) => values.delete(key),
    keys: () => [...values.keys()],
  });
}

const task = (number: number) => ({ kind: "route", level: "1", number: String(number) });

test("wrong tries get the reason, the hint and the solution in turn", () => {
  const first = afterTry(afterTry(untried, "ungraded"), "wrong");
  const second = afterTry(first, "wrong");
  assert.deepEqual([first.help, second.help, afterTry(second, "wrong").help], ["none", "hint", "solution"]);
  assert.equal(afterTry(afterAsking(untried), "wrong").help, "hint");
  assert.equal(afterAsking(afterAsking(untried)).help, "solution");
});

for (const full of [false, true]) {
  test(`progress counts each task once, with storage ${full ? "full" : "working"}`, () => {
    const progress = progressIn(new Map(), full);
    progress.record(task(1), afterTry(untried, "right"));
    progress.record(task(1), afterTry(untried, "wrong"));
    progress.record(task(2), afterAsking(afterAsking(untried)));
    progress.record(task(2), afterTry(untried, "right"));
    progress.record(task(3), afterTry(untried, "wrong"));
    assert.deepEqual(progress.score("route", "1"), { solved: 2, unaided: 1 });
    assert.deepEqual([progress.firstOpen("route", "1"), progress.firstOpen("route", "2")], ["3", "1"]);
    progress.clear();
    assert.ok(progress.isEmpty);
  });
}

test("a damaged record counts as untried", () => {
  const damaged = JSON.parse('{"misses": "many", "help": 7, "solved": "yes"}');
  assert.deepEqual(progressIn(new Map([["route.1.1", damaged]])).of(task(1)), untried);
});
