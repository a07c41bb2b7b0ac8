/** Draw a six-node network, find out why the widest route loses, and send a link to it. */
import { byKeyboard, byMouse, byTouch, tabTo } from "./support/input-devices";
import { Playground } from "./support/playground";
import { asStranger, shared } from "./support/saving";
import { expect, expectAccessible, phone, test } from "./support/test";

const links = [
  ["S", "a", 20],
  ["a", "b", 20],
  ["b", "D", 20],
  ["S", "c", 15],
  ["c", "d", 100],
  ["d", "D", 18],
];
const spots = { a: [0.35, 0.28], b: [0.65, 0.28], c: [0.35, 0.72], d: [0.65, 0.72] };

async function doTheJob({ page, browser }, use, draw) {
  const app = await Playground.open(page);
  const button = (name) => page.getByRole("button", { name, exact: true });
  await use(button("New"));
  await use(page.getByRole("menuitem", { name: "Blank network" }));
  await expect(app.verdict).toContainText("No link leaves S");

  await draw(app, button);
  await expect(page.locator("#announcer")).toContainText("13.04 via c and d. 30% more than the widest route.");
  expect(await app.drawn("node")).toEqual(["D", "S", "a", "b", "c", "d"]);
  await expect.poll(() => app.drawn("edge.widest")).toEqual(["S>a", "a>b", "b>D"]);
  await expect(page.locator(".relay-limit[data-route=widest]")).toContainText("loses at a: 20 and 20 give 10");
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  await expectAccessible(page);

  await use(button("Share"));
  await asStranger(browser, await shared(page, "Self-contained link"), async (other) => {
    const theirs = new Playground(other);
    await expect(theirs.verdict).toContainText("13.04 via c and d");
    expect(await theirs.places()).toEqual(await app.places());
  });
}

/** Draws with the Node and One-way tools. */
const withTools = (use, press, join) => async (app, button) => {
  await use(button("Node"));
  for (const [name, [x, y]] of Object.entries(spots)) {
    await press(app, await app.spot(x, y));
    await app.at(name);
  }
  await use(button("One-way"));
  for (const [from, to, capacity] of links) {
    await join(app, from, to);
    await app.enter(String(capacity));
  }
};

test("a network is drawn, understood and sent, with the mouse", ({ page, browser }) => {
  const drag = async (app, from, to) => app.drag(await app.at(from), await app.at(to));
  const draw = withTools(byMouse, (app, spot) => app.click(spot), drag);
  return doTheJob({ page, browser }, byMouse, draw);
});

test("a network is drawn, understood and sent, by keyboard alone", ({ page, browser }) =>
  doTheJob({ page, browser }, byKeyboard, async (app) => {
    const selected = page.locator("#selection-bar .subject");
    /** Goes sideways to the node's column, and then up or down to the node. */
    const goTo = async (name) => {
      const places = await app.places();
      for (let presses = 0; presses < 8; presses++) {
        const [here] = await app.drawn("node:selected");
        if (here === name) return;
        const [x, y] = here ? [places[name].x - places[here].x, places[name].y - places[here].y] : [1, 0];
        const arrow = x !== 0 ? (x > 0 ? "Right" : "Left") : y > 0 ? "Down" : "Up";
        await page.keyboard.press(`Arrow${arrow}`);
      }
      throw new Error(`the arrow keys never reach ${name} among ${JSON.stringify(places)}`);
    };

    await tabTo(app.canvas);
    for (const [name, beside, nudge] of [
      ["a", "S", "Up"],
      ["b", "a"],
      ["c", "S", "Down"],
      ["d", "c"],
    ]) {
      await goTo(beside);
      await page.keyboard.press("n");
      await expect(selected).toHaveText(name);
      if (!nudge) continue;
      const { y } = (await app.places())[name];
      for (let presses = 0; presses < 6; presses++) await page.keyboard.press(`Shift+Arrow${nudge}`);
      await expect.poll(async () => Math.abs((await app.places())[name].y - y)).toBe(120);
    }
    for (const [from, to, capacity] of links) {
      await goTo(from);
      await page.keyboard.press("l");
      await goTo(to);
      await page.keyboard.press("Enter");
      await app.enter(String(capacity));
    }
  }));

test.describe("on a phone", () => {
  test.use(phone);

  test("a network is drawn, understood and sent, by touch", ({ page, browser }) => {
    const tapBoth = async (app, from, to) => {
      await app.tap(from);
      await expect(page.locator("#selection-bar")).toContainText(`Link ${from} to which node?`);
      await app.tap(to);
    };
    const draw = withTools(byTouch, (app, spot) => app.tap(spot), tapBoth);
    return doTheJob({ page, browser }, byTouch, draw);
  });
});
