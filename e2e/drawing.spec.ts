import { Playground } from "./support/playground";
import { expect, phone, test } from "./support/test";

const pair = "# my notes\nsource S\ndestination D\nnode S at 0 0\nnode D at 480 0\n";
const diamond = `${pair}node a at 240 -120\nnode b at 240 120\nS -> a 20 # upper\na -> D 20\nS -> b 15\nb -> D 100\n`;

async function openDiamond(page) {
  const app = await Playground.open(page, diamond);
  await expect.poll(() => app.text()).toContain("# upper");
  await expect.poll(() => app.canvas.evaluate((c) => c._cyreg.cy.nodes().max((n) => n.position("x")).value)).toBe(480);
  return app;
}

test("a network drawn with the mouse is solved in the browser, undone, and kept over a reload", async ({ page }) => {
  const app = await Playground.open(page, pair);
  await expect(app.verdict).toContainText("No route");
  const apiCalls = [];
  page.on("request", (request) => request.url().includes("/api/") && apiCalls.push(request.url()));

  await page.getByRole("button", { name: "Node", exact: true }).click();
  await app.click(await app.spot(0.5, 0.3));
  await page.getByRole("button", { name: "One-way", exact: true }).click();
  await app.drag(await app.at("S"), await app.at("a"));
  await app.enter("15");
  await expect(app.verdict).toContainText("S can reach 1 node: a");
  await page.getByRole("button", { name: "Two-way", exact: true }).click();
  await app.drag(await app.at("a"), await app.at("D"));
  await app.enter("100");

  await expect(app.verdict).toContainText("13.04 via a");
  expect(await app.text()).toMatch(/^# my notes\n.*S -> a 15\na <-> D 100/s);
  expect(await app.drawn("edge.best")).toEqual(["S>a", "a>D"]);
  expect(await app.drawn(".bottleneck")).toEqual(["a"]);

  await page.keyboard.press("ControlOrMeta+z");
  await expect(app.verdict).toContainText("No route");
  await page.getByRole("button", { name: "Redo" }).click();
  await expect(app.verdict).toContainText("13.04 via a");
  expect(apiCalls).toEqual([]);

  await page.reload();
  await expect(app.verdict).toContainText("13.04 via a");
  await page.getByRole("tab", { name: "Graphviz" }).click();
  await expect(page.locator("#view-graphviz g.edge.best")).toHaveCount(2);
  await expect(page.locator("#view-graphviz g.node:has(.bottleneck)")).toContainText("a");
});

test("a node's handle draws a link, to a node or to a new one", async ({ page }) => {
  const app = await openDiamond(page);
  for (const [target, capacity] of [
    [() => app.at("D"), "50"],
    [() => app.spot(0.2, 0.85), "7"],
  ]) {
    const source = await app.at("S");
    await page.mouse.move(source.x, source.y, { steps: 2 });
    await app.drag(await app.at("+"), await target());
    await app.enter(capacity);
  }
  await expect(app.verdict).toContainText("50 by the direct link");
  expect(await app.text()).toContain("S -> c 7");
  await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(() => app.drawn("node")).toEqual(["D", "S", "a", "b"]);
});

test("capacities and names are edited in place, and a bad value changes nothing", async ({ page }) => {
  const app = await openDiamond(page);
  await app.click("S>a", 2);
  for (const [value, cause] of [
    ["-3", "greater than zero"],
    ["NaN", "Type a number"],
  ]) {
    await page.locator(".inline-editor input").fill(value);
    await page.keyboard.press("Enter");
    await expect(page.locator(".inline-editor")).toContainText(cause);
  }
  await page.keyboard.press("ControlOrMeta+a");
  await app.enter("80");
  await expect(app.verdict).toContainText("16 via a");
  expect(await app.text()).toContain("S -> a 80 # upper");

  await app.click("a", 2);
  await page.locator(".inline-editor input").fill("b");
  await page.keyboard.press("Enter");
  await expect(page.locator(".inline-editor")).toContainText("already a node");
  await page.keyboard.press("ControlOrMeta+a");
  await app.enter('<b>"roof"');
  await expect(app.verdict).toContainText('16 via <b>"roof"');
});

test("several nodes are selected, moved and deleted, each as one step to undo", async ({ page }) => {
  const app = await openDiamond(page);
  const [a, b] = [await app.at("a"), await app.at("b")];
  await page.keyboard.down("Shift");
  await app.drag({ x: a.x - 50, y: a.y - 50 }, { x: b.x + 50, y: b.y + 50 });
  await page.keyboard.up("Shift");
  await expect(page.locator("#selection-bar")).toContainText("2 selected");

  await app.drag(a, { x: a.x + 60, y: a.y });
  await expect.poll(() => app.text()).not.toContain("node a at 240");
  expect(await app.text()).not.toContain("node b at 240");
  await page.keyboard.press("Delete");
  await expect(app.verdict).toContainText("No link leaves S");

  await page.keyboard.press("ControlOrMeta+z");
  await page.keyboard.press("ControlOrMeta+z");
  await expect.poll(() => app.text()).toBe(diamond);
  await expect.poll(() => app.at("a")).toEqual(a);
});

test("the selection's buttons set ends and directions", async ({ page }) => {
  const app = await openDiamond(page);
  const press = (name) => page.locator("#selection-bar").getByRole("button", { name }).click();
  await app.click("a");
  await press("Destination");
  await expect(app.verdict).toContainText("20 by the direct link");
  await app.click("S>a");
  await press("Reverse");
  await expect(app.verdict).toContainText("No link leads on to a");
  expect(await app.drawn("node.unreached")).toEqual(["a"]);
  await press("Make two-way");
  await expect(app.verdict).toContainText("20 by the direct link");
  await page.getByRole("button", { name: "Swap source and destination" }).click();
  await expect(page.getByRole("combobox", { name: "From" })).toHaveValue("a");
});

test("the canvas pans, zooms, fits and lays out", async ({ page }) => {
  const app = await openDiamond(page);
  const span = async () => (await app.at("D")).x - (await app.at("S")).x;
  const [start, width] = [await app.at("S"), await span()];
  await app.drag(await app.spot(0.2, 0.9), await app.spot(0.3, 0.9));
  expect((await app.at("S")).x).toBeGreaterThan(start.x + 50);
  await page.mouse.wheel(0, 300);
  await expect.poll(span).toBeLessThan(width);
  await page.locator("#view-draw").getByRole("button", { name: "Fit to the window" }).click();
  expect(await app.at("S")).toEqual(start);

  await page.getByRole("button", { name: "Lay out automatically" }).click();
  await expect.poll(() => app.text()).not.toBe(diamond);
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => app.text()).toBe(diamond);
});

test("an opposite link is its own: it is the one selected, and is not overwritten in silence", async ({ page }) => {
  const app = await openDiamond(page);
  await page.getByRole("button", { name: "One-way", exact: true }).click();
  await app.drag(await app.at("a"), await app.at("b"));
  await app.enter("20");
  await app.drag(await app.at("b"), await app.at("a"));
  await app.enter("5");
  await expect(page.locator("#selection-bar")).toContainText("b → a: 5");
  await page.getByRole("button", { name: "Make two-way" }).click();
  await expect(page.locator(".notice")).toContainText("The opposite link had capacity 20, and now has 5.");
});

test("renaming a labelled node changes the label that it shows", async ({ page }) => {
  const app = await Playground.open(page, `${diamond}node b label roof\n`);
  await expect(app.verdict).toContainText("via roof");
  await app.click("b", 2);
  await expect(page.locator(".inline-editor input")).toHaveValue("roof");
  await app.enter("Church");
  await expect(app.verdict).toContainText("via Church");
  expect(await app.text()).toContain("S -> b 15");
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a finger drags out a link", async ({ page }) => {
    const app = await Playground.open(page);
    await page.getByRole("button", { name: "One-way", exact: true }).tap();
    const [from, to] = [await app.at("S"), await app.at("D")];
    const screen = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    await touch("touchStart", from);
    for (const share of [0.25, 0.5, 0.75, 1])
      await touch("touchMove", { x: from.x + share * (to.x - from.x), y: to.y });
    await touch("touchEnd");
    await app.enter("50");
    await expect(app.verdict).toContainText("50 by the direct link");
  });
});
