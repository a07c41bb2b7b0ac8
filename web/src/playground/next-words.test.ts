import assert from "node:assert/strict";
import { test } from "node:test";
import { nextWords, spellName } from "./next-words";

test("each place on a line offers what may stand there", () => {
  const lines: [line: string, typed: string, offers: string][] = [
    ["St", "St", "NODE node source destination unit"],
    ["S -> St", "St", "NODE"],
    ["S->", "", "NODE"],
    ['"a b"↔"Town h', "Town h", "NODE"],
    ["S a", "a", "NODE"],
    ["Source a", "a", "NODE"],
    ["source a b", "b", ""],
    ["node -> a", "a", "NODE"],
    ["S -> a 2", "2", ""],
    ["S -> a 2 Mbps c", "c", "cable on"],
    ["S -> a 2 on wlan0 w", "w", "RADIO"],
    ["S -> a 2 on wlan0 wlan1 w", "w", ""],
    ["S -> a 2 cable c", "c", ""],
    ["node a at 1 2 gateway f", "f", "label geo full-duplex"],
    ["node a label g", "g", ""],
    ["unit k", "k", "bit/s kbit/s Mbit/s Gbit/s quality 1/cost"],
  ];
  for (const [line, typed, offers] of lines) {
    const next = nextWords(line);
    const offered = [next?.node && "NODE", next?.radio && "RADIO", ...(next?.keywords ?? [])].filter(Boolean);
    assert.deepEqual([next?.typed, offered.join(" ")], [typed, offers], line);
  }
  for (const line of ["S -> a 2 # St", "#", 'S -> "a"']) assert.equal(nextWords(line), undefined, line);
});

test("names are quoted where they must be", () => {
  assert.deepEqual(["Zürich", "a b", "Node", 'a"'].map(spellName), ["Zürich", '"a b"', '"Node"', '"a\\""']);
});
