import assert from "node:assert/strict";
import { test } from "node:test";
import type { PlayedRoute } from "../types.gen";
import { delivered, frameOf, isActive, levels, sentenceAt, stepFrom } from "./timeline";

/** Three links, of which the middle one needs a quarter of the frame. */
const route: PlayedRoute = {
  share: 0.5,
  outcome: "",
  hops: [
    { start: 0, end: 0.75, held: 1 },
    { start: 0.75, end: 1, held: 0 },
    { start: 0, end: 0.5, held: 1 },
  ],
  states: [
    { end: 0.5, sentence: "first and last" },
    { end: 0.75, sentence: "first" },
    { end: 1, sentence: "middle" },
  ],
};

test("relays fill and empty in turn, and the destination gains a load in each frame", () => {
  assert.deepEqual(
    [0, 0.375, 0.75, 0.875].map((phase) => levels(route, phase)),
    [
      [0, 0.5],
      [0.25, 0.125],
      [0.5, 0],
      [0.25, 0.25],
    ],
  );
  assert.deepEqual(
    [0, 0.25, 1, 1.25, 3].map((time) => delivered(route, time)),
    [0, 0.25, 0.5, 0.75, 1.5],
  );
});

test("steps visit the end of every state, where its links are still lit", () => {
  const seen: string[] = [];
  for (let time = stepFrom(0.9, 1, [route]); time <= 2; time = stepFrom(time, 1, [route])) {
    const { before, phase } = frameOf(time);
    seen.push(
      `${before} ${sentenceAt(route, phase)} ${route.hops.map((hop) => Number(isActive(hop, phase))).join("")}`,
    );
  }
  assert.deepEqual(seen, ["0 middle 010", "1 first and last 101", "1 first 100", "1 middle 010"]);
  assert.deepEqual(
    [1.5, 1, 0.2, 0].map((time) => stepFrom(time, -1, [route])),
    [1, 0.75, 0, 0],
  );
});
