import { hardNetwork } from "./support/hard-network";
import { Playground } from "./support/playground";
import { expect, expectAccessible, test } from "./support/test";

test("the first answer is on screen before the solver has loaded", async ({ page }) => {
  await page.route("**/hdroute.wasm", () => {});
  const app = await Playground.open(page);
  await expect(app.verdict).toContainText("13.04 via b30% more than the widest route.Proven best");
  await expect(page.locator("#announcer")).toContainText("13.04 via b");
  await expect(page.locator("tbody[data-route=widest]")).toContainText("Widest1020S → a → D");
  await expect(page.locator(".relay-limit").first()).toContainText("b: 15 and 100 give 13.04");
  await page.getByText("Who sends when").click();
  await expect(page.locator(".schedule svg")).toBeVisible();
  expect(await app.drawn("edge.best")).toEqual(["S>b", "b>D"]);
  expect(await app.drawn("edge.widest")).toEqual(["S>a", "a>D"]);

  // The solver never comes, so this change is never read.
  await app.setText("S -> D 4");
  await expect(app.verdict).toContainText("Out of date: working on the change…");
  await expect(app.verdict).not.toContainText("Proven");
});

test("pointing at a route shows it alone, and selecting a relay explains it", async ({ page }) => {
  const app = await Playground.open(page, "S -> a 20\na -> D 20\nS -> b 15\nb -> c 100\nc -> D 50\nS -> D 1\n");
  await expect(app.verdict).toContainText("via b and c");
  await page.locator("tbody[data-route=fewest]").hover();
  await expect.poll(() => app.drawn("edge.best, edge.widest, edge.fewest")).toEqual(["S>D"]);
  await app.click("c");
  await expect(page.locator(".relay-limit").first()).toContainText("Relay c: 100 and 50 give 33.33");
});

test("broken text is marked on its line while the last good picture stays", async ({ page }) => {
  const app = await Playground.open(page);
  for (const [line, cause] of [
    ["S -> D -4", /Line 2.*(negative|greater than zero)/],
    ["S -> D NaN", /Line 2.*NaN/],
    ["S -> D fast", /Line 2.*fast/],
    ["source nowhere", /Line 2.*nowhere/],
    ["source D\ndestination D", /Line 3.*must differ/],
  ]) {
    await app.setText(`a -> D 1\n${line}\n`);
    await expect(page.locator("#text-errors")).toContainText(cause);
    await expect(page.locator(".cm-line:has(.cm-lintRange-error)")).toHaveText(line.split("\n").at(-1));
    await expect(page.locator("#view-banner")).toContainText("Stale");
    await expect(app.verdict).toContainText("Out of date: the text has errors.");
    await expect(app.verdict).not.toContainText("Proven");
    expect(await app.drawn("node")).toEqual(["D", "S", "a", "b"]);
  }
  await expect(page.locator("#announcer")).toContainText("Out of date");
  await expectAccessible(page);

  await app.click("a");
  await page.keyboard.press("Delete");
  await expect(page.getByRole("alert")).toContainText("Fix the text first");
  await app.setText("S -> D 4\n");
  await expect(app.verdict).toContainText("4 by the direct link");
  await expect(app.verdict).toContainText("Proven best");
  await expect(page.locator("#view-banner")).toBeHidden();
  await expect(page.getByRole("alert")).toBeHidden();
});

test("numbers tell close routes apart, a long route unfolds, and a new text drops the example's title", async ({
  page,
}) => {
  const app = await Playground.open(page, "S a 20\na D 20\nS b 19.999\nb D 20.01\n");
  await expect(page.locator(".relay-limit").first()).toContainText("19.999 and 20.01 give 10.0022");
  await expect(page.getByRole("textbox", { name: "Title", exact: true })).toHaveValue("");

  const names = ["S", ...Array.from({ length: 29 }, (_, index) => `relay${index}`), "D"];
  await app.setText(
    names
      .slice(1)
      .map((name, index) => `${names[index]} ${name} 5e9`)
      .join("\n"),
  );
  await expect(app.verdict).toContainText("2.5G via 29 relays");
  await page.getByRole("button", { name: "Show all 30" }).click();
  await expect(page.locator("tbody[data-route=best]")).toContainText(names.join(" → "));
});

test("a long search shows its bounds, can be stopped, and never replaces a newer answer", async ({ page }) => {
  const app = await Playground.open(page, hardNetwork());
  await expect(app.verdict).toContainText("Searching… The best route lies between 0.75 and 1");
  await expect.poll(() => app.drawn("edge.best")).not.toEqual([]);
  await page.getByRole("button", { name: "Stop" }).click();
  await expect(app.verdict).toContainText("Stopped before a proof. The best route lies between 0.75 and 1");
  await expect(page.locator("tbody[data-route=best]")).toContainText("Best so far");

  await page.getByRole("button", { name: "Solve again" }).click();
  await expect(app.verdict).toContainText("Searching… The best route lies");
  // The newest worker is the search's. Once it has ended, no report of it can arrive.
  const ended = page.workers().at(-1).waitForEvent("close");
  await app.setText("S -> D 4\n");
  await ended;
  await expect(app.verdict).toContainText("4 by the direct link");
  await expect(page.getByRole("button", { name: "Stop" })).toBeHidden();
});

test("without the server, the Graphviz pane says why and solving carries on", async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource/);
  const app = await Playground.open(page);
  await page.route("**/graphviz", (route) => route.abort());
  await page.getByRole("tab", { name: "Graphviz" }).click();
  const pane = page.locator("#view-graphviz");
  const retry = pane.getByRole("button", { name: "Try again" });
  const outdatedRetry = await retry.elementHandle();
  await app.setText("S -> D 4\n");
  await expect(app.verdict).toContainText("4 by the direct link");
  const ownDrawing = pane.locator("[data-state=shown][data-drawn-by=browser] g.node");
  await expect(ownDrawing).toHaveCount(2);
  await expect(pane).toContainText("cannot be reached");

  // A note stays until the next picture is there. Its button must not bring the earlier network back.
  const asked = page.waitForRequest("**/graphviz");
  await outdatedRetry.evaluate((button) => button.click());
  await asked;
  await expect(ownDrawing).toHaveCount(2);

  await page.unrouteAll();
  await retry.click();
  await expect(pane.locator("[data-drawn-by=graphviz] g.node")).toHaveCount(2);
  await expectAccessible(page);

  const width = async () => (await pane.locator("g.edge").first().boundingBox()).width;
  const before = await width();
  await pane.getByRole("button", { name: "Zoom in" }).click();
  await expect.poll(width).toBeGreaterThan(1.3 * before);
});

test("the shortcuts are listed under ?, and the theme is remembered", async ({ page }) => {
  await Playground.open(page);
  await expectAccessible(page);
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await page.reload();
  await expect(page.locator("body")).toHaveCSS("background-color", "rgb(20, 24, 31)");
  await expect(page.locator("#verdict")).toContainText("13.04");
  await page.keyboard.press("?");
  await expect(page.getByRole("dialog", { name: "Shortcuts" })).toContainText("Add a node");
  await expectAccessible(page);
});
