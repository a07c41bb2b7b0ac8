import assert from "node:assert/strict";
import { test } from "node:test";
import { mediumBack, mediumOn, radiosIn, radiosOf } from "./medium";

test("a medium's radios are read and written", () => {
  const media: [words: string, radios: string[], back: string][] = [
    ["", [], ""],
    ["on 5GHz", ["5GHz"], "on 5GHz"],
    ['on "" "wlan 1"', ["", "wlan 1"], 'on "wlan 1" ""'],
  ];
  for (const [words, radios, back] of media) {
    assert.deepEqual([radiosOf(words), mediumOn(radios), mediumBack(words)], [radios, words, back]);
  }
  assert.deepEqual(radiosIn([{ medium: "on a b" }, {}, { medium: "cable" }, { medium: 'on b ""' }]), ["b", "a"]);
});
