import assert from "node:assert/strict";
import { test } from "node:test";
import { shortcutKey } from "./keys";

test("a shortcut is the same on every layout", () => {
  const presses: [layout: string, key: string, code: string, want: string, shiftKey?: boolean][] = [
    ["QWERTY", "Z", "KeyZ", "z", true],
    ["QWERTY", "Enter", "Enter", "enter"],
    ["QWERTY", "!", "Digit1", "!", true],
    ["Russian", "я", "KeyZ", "z"],
    ["Russian", "?", "Digit7", "?", true],
    ["Greek", "ν", "KeyN", "n"],
    ["Hebrew", "ד", "KeyS", "s"],
    ["Arabic", "؟", "Slash", "?", true],
    ["Hindi", "ि", "KeyF", "f"],
    ["Thai", "ภ", "Digit4", "4"],
    ["an input method", "Process", "KeyL", "l"],
    ["AZERTY", "z", "KeyW", "z"],
    ["AZERTY", "?", "KeyM", "?", true],
    ["AZERTY", "é", "Digit2", "2"],
    ["AZERTY", "2", "Digit2", "2", true],
    ["AZERTY", "-", "Digit6", "-"],
    ["Czech", "+", "Digit1", "+"],
    ["Dvorak", "n", "KeyL", "n"],
    ["Dvorak", ";", "KeyZ", ";"],
    ["Turkish F", "ğ", "KeyE", "ğ"],
  ];
  for (const [layout, key, code, want, shiftKey = false] of presses) {
    assert.equal(shortcutKey({ key, code, shiftKey }), want, `${key} on ${layout}`);
  }
});
