import assert from "node:assert/strict";
import { test } from "node:test";
import { leastCovering, sidesOf, squareAround } from "./placement";

test("wherever its anchor is on a phone, a menu stays on the screen and clear of the anchor", () => {
  const screen = { x: 0, y: 0, width: 390, height: 664 };
  const size = { width: 160, height: 420 };
  for (let x = 0; x <= screen.width; x += 15) {
    for (let y = 0; y <= screen.height; y += 16) {
      const anchor = squareAround({ x, y }, 40);
      const { right, left, below, above } = sidesOf(anchor, size, screen);
      const at = leastCovering(size, [below, above, right, left], [{ ...anchor, weight: 1 }]);
      assert.ok(at.x >= 0 && at.x + size.width <= screen.width && at.y >= 0 && at.y + size.height <= screen.height);
      const apart = at.x >= x + 20 || at.x + size.width <= x - 20 || at.y >= y + 20 || at.y + size.height <= y - 20;
      assert.ok(apart, `the menu at ${at.x}, ${at.y} covers ${x}, ${y}`);
    }
  }
});

test("where every place covers something, the lightest obstacle gives way", () => {
  const [first, second] = [squareAround({ x: 5, y: 5 }, 10), squareAround({ x: 55, y: 5 }, 10)];
  const obstacles = [
    { ...first, weight: 100 },
    { ...second, weight: 1 },
  ];
  assert.equal(leastCovering(first, [first, second], obstacles), second);
});
