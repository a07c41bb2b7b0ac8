import "../saving/fake-browser";
import assert from "node:assert/strict";
import { type TestContext, test } from "node:test";
import { setImmediate as nextTurn } from "node:timers/promises";
import { Cancelled, GoWorker, type Workers } from "../worker/client";
import { Solver } from "./solver";

/** A solver on a mocked clock, whose every search takes so long and answers with its own text. */
function slowSolver(t: TestContext, milliseconds: number) {
  t.mock.timers.enable({ apis: ["setTimeout", "Date"] });
  t.mock.method(performance, "now", () => Date.now());
  let cancel: (reason: Error) => void;
  const search = (_name: string, _request: object, { body }: { body: string }) =>
    new Promise((resolve, reject) => {
      cancel = reject;
      setTimeout(() => resolve({ heading: body }), milliseconds);
    });
  t.mock.method(GoWorker.prototype, "call", search);
  const ends = t.mock.method(GoWorker.prototype, "end", () => cancel(new Cancelled())).mock;
  const solver = new Solver({} as Workers);
  const shown: string[] = [];
  solver.changed.on(() =>
    shown.push(
      solver.answer?.heading ?? (solver.outdated ? `outdated ${solver.interim?.heading}` : solver.state.phase),
    ),
  );
  const wait = async (time: number) => {
    for (let left = time; left > 0; left -= 10) {
      await nextTurn();
      t.mock.timers.tick(10);
    }
    await nextTurn();
  };
  return { solver, shown, ends, wait };
}

test("a drag that outruns the solver gets answers on the way, and only the last is current", async (t) => {
  const { solver, shown, ends, wait } = slowSolver(t, 450);
  for (let step = 0; step < 12; step++) {
    void solver.solve(`step ${step}`, true);
    await wait(100);
  }
  await wait(1000);
  assert.deepEqual(shown, ["outdated step 0", "outdated step 4", "outdated step 8", "step 11"]);
  assert.equal(ends.callCount(), 0);
});

test("a search that outlasts the drag is ended", async (t) => {
  const { solver, shown, ends, wait } = slowSolver(t, 3000);
  void solver.solve("first", true);
  await wait(100);
  void solver.solve("last", true);
  await wait(4100);
  assert.deepEqual([shown, ends.callCount()], [["searching", "last"], 1]);
});

test("any other edit neither waits for a drag's search nor shows its answer", async (t) => {
  for (const [milliseconds, expected, ended] of [
    [450, ["searching", "other"], 1],
    [80, ["other"], 0],
  ] as const) {
    await t.test(`${milliseconds} ms`, async (t) => {
      const { solver, shown, ends, wait } = slowSolver(t, milliseconds);
      for (const text of ["first", "second", "other"]) {
        void solver.solve(text, text !== "other");
        await wait(20);
      }
      await wait(700);
      assert.deepEqual([shown, ends.callCount()], [expected, ended]);
    });
  }
});
