import { expect, expectAccessible, phone, test } from "./support/test";
import { clique, nodeIn, paperExample, save, TraceView } from "./support/trace";

test("the line digraph shows its path and chords, and lights counterparts both ways", async ({ page }) => {
  const view = await TraceView.open(page, "Line digraph", paperExample);
  await expect(view.panel).toContainText("promises 7.37 but has 2 chords");
  await expect(view.digraph.locator("g.node")).toHaveCount(12);
  await expect(view.digraph.locator("g.edge.forbidden text")).toHaveText(["5", "20"]);
  await expect(view.notes).toContainText("counts v2 as two relays");

  await nodeIn(view.network, "v2").hover();
  await expect(view.digraph.locator("g.edge.lit")).toHaveCount(4);
  await nodeIn(view.digraph, "v6→v3").hover();
  await expect(view.network.locator(".lit > title")).toHaveText(["v6 → v3: 14"]);
  await view.notes.hover();
  await expect(view.panel.locator(".lit")).toHaveCount(0);

  const list = view.panel.getByRole("combobox", { name: "Point at" });
  await list.focus();
  await page.keyboard.type("v5");
  await expect(view.network.locator(".lit text")).toHaveText(["v5"]);
  await expect(view.digraph.locator(".lit text")).toHaveText(["8"]);
  await expectAccessible(page);
});

test("a large line digraph shows the path's surroundings, and all of it on request", async ({ page }) => {
  const view = await TraceView.open(page, "Line digraph", clique(8));
  await expect(view.digraph).toContainText("Too large to read whole");
  await view.panel.getByLabel("Draw the whole line digraph").check();
  await expect(view.digraph.locator("g.node")).toHaveCount(60);
  await expect(view.digraph.locator("g.edge.forbidden")).toHaveCount(2);
  expect((await save(view.digraph, "SVG")).match(/class="node /g)).toHaveLength(60);
  expect(await save(view.digraph, "PNG")).toContain("IHDR");
  await page.reload();
  await expect(view.digraph.locator("g.node")).toHaveCount(60);
});

test("the answer pane gives way to the pictures, and comes back", async ({ page }) => {
  const view = await TraceView.open(page, "Line digraph", paperExample);
  await expect(view.digraph.locator("g.node")).toHaveCount(12);
  await expect(view.playground.verdict).toBeHidden();
  await page.getByRole("button", { name: "Answer", exact: true }).click();
  await expect(view.playground.verdict).toBeVisible();
  await page.getByRole("button", { name: "Answer", exact: true }).click();
  await expect(view.playground.verdict).toBeHidden();
  await page.getByRole("tab", { name: "Draw" }).click();
  await expect(view.playground.verdict).toBeVisible();
});

test("names stay text", async ({ page }) => {
  const view = await TraceView.open(page, "Line digraph", 'S "<b>&lt;" 10\n"<b>&lt;" <-> "\\\\N" 99\n"<b>&lt;" D 10');
  await expect(nodeIn(view.digraph, "<b>&lt;→\\N")).toBeVisible();
  await expect(view.notes).toContainText("counts <b>&lt; as two relays");
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a tap lights a counterpart until the next", async ({ page }) => {
    const view = await TraceView.open(page, "Line digraph", paperExample);
    await nodeIn(view.digraph, "v4→v2").tap();
    await expect(view.network.locator(".lit > title")).toHaveText(["v4 → v2: 10"]);
    await nodeIn(view.network, "v2").tap();
    await expect(view.digraph.locator(".lit")).toHaveCount(4);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  });
});
