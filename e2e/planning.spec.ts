import { readFileSync } from "node:fs";
import { openButton, previewFile } from "./support/files";
import { hardNetwork } from "./support/hard-network";
import { Playground } from "./support/playground";
import { corpusFile, expect, expectAccessible, phone, test } from "./support/test";

test("the dial, the upgrades and the survey follow the network", async ({ page }) => {
  const app = await Playground.open(page);
  const undo = page.getByRole("button", { name: "Undo" }).first();
  const [dial, upgrades, survey] = ["#dial", "#upgrades", "#survey"].map((id) => page.locator(id));

  await test.step("a selected link gets a plot with the point where the route changes", async () => {
    await app.click("S>b");
    await expect(dial.locator(".stretches li")).toHaveText([/Up to 11.11 S → a → D/, /Above 11.11 S → b → D/]);
    await expect(dial.locator(".mark.change")).toHaveCount(1);
  });

  await test.step("the answer follows a drag of the slider, which is one undo", async () => {
    const box = await dial.getByRole("slider", { name: "Capacity of S → b" }).boundingBox();
    const y = box.y + box.height / 2;
    await page.mouse.move(box.x + box.width / 2, y);
    await page.mouse.down();
    await page.mouse.move(box.x + box.width / 4, y, { steps: 5 });
    await expect(app.verdict).toContainText("10 via a");
    await page.mouse.move(box.x + box.width + 20, y, { steps: 5 });
    await expect(app.verdict).toContainText("60 via b");
    await page.mouse.up();
    await undo.click();
    await expect(app.verdict).toContainText("13.04 via b");
    await expect(undo).toBeDisabled();
  });

  await test.step("so is a run of keys", async () => {
    await expect(dial.getByRole("slider")).toHaveAttribute("aria-valuetext", "15");
    for (const _ of [1, 2]) await dial.getByRole("slider").press("ArrowRight");
    await expect(dial.getByRole("slider")).toHaveAttribute("aria-valuetext", "18");
    await undo.click();
    await expect(dial.getByRole("slider")).toHaveAttribute("aria-valuetext", "15");
  });

  await test.step("an upgrade is previewed, and applied by keyboard", async () => {
    await upgrades.locator("summary").click();
    await expect(upgrades).toContainText("At any rate above 13.04, S is fenced in with 2 other nodes");
    const first = upgrades.getByRole("button", { name: "1 S → b from 15 to 30" });
    await first.hover();
    await expect(page.locator("#view-draw")).toContainText("Best route then: 23.08");
    await expectAccessible(page);
    await first.press("Enter");
    await expect(app.verdict).toContainText("23.08 via b");
    await expect(upgrades.getByRole("status")).toContainText("today's 23.08");
    await expect(upgrades.getByRole("status")).toBeFocused();
  });

  await test.step("a survey follows an undo", async () => {
    await survey.locator("summary").click();
    const source = survey.locator("tbody tr", { hasText: /^S/ });
    await expect(source).toContainText("S23.08b");
    await undo.click();
    await expect(source).toContainText("S13.04b10");
    await expectAccessible(page);
  });

  await test.step("a survey takes chosen destinations, and asks for one if there is none", async () => {
    await app.setText("x -> y 10\ny -> z 10\n");
    await expect(upgrades).toBeHidden();
    await expect(survey.getByRole("status").first()).toContainText("needs a destination");
    await survey.getByLabel("To", { exact: true }).pressSequentially("z\n");
    await expect(survey.locator("tbody tr")).toHaveText([/^x5y/, /^y10y → z/]);
  });

  await test.step("a stopped ranking says that it is incomplete", async () => {
    await app.setText(hardNetwork());
    await upgrades.locator("summary").click();
    await upgrades.getByRole("button", { name: "Stop" }).click();
    await expect(upgrades.getByRole("status")).toContainText("incomplete");
  });
});

test.describe("on a phone", () => {
  test.use(phone);

  test("Bremen is surveyed, and a router's route is upgraded", async ({ page }) => {
    const map = corpusFile("media/bremen.meshviewer.json");
    const app = await Playground.open(page);
    const [upgrades, survey] = ["#upgrades", "#survey"].map((id) => page.locator(id));
    await openButton(await previewFile(page, map)).click();
    await expect(app.verdict).toContainText("Choose");

    await survey.locator("summary").tap();
    await expect(survey.getByRole("status").first()).toContainText("have a route to one of 6 gateways.");
    const [download] = await Promise.all([page.waitForEvent("download"), survey.getByText("Save as CSV").tap()]);
    const rows = readFileSync(await download.path(), "utf8")
      .trim()
      .split("\n")
      .slice(1);
    const capacities = rows.map((row) => Number(row.split(",")[2])).filter(Boolean);
    const bestOfFirstRow = survey.locator("tbody td").first();
    await expect(bestOfFirstRow).toHaveText(String(Number(Math.min(...capacities).toPrecision(3))));
    await survey.getByRole("button", { name: "Best" }).tap();
    await expect(bestOfFirstRow).toHaveText(String(Math.max(...capacities)));
    await survey.getByRole("button", { name: "Best" }).tap();

    const slowest = await survey.locator("tbody th").first().textContent();
    const before = await bestOfFirstRow.textContent();
    await survey.getByRole("button", { name: slowest }).first().tap();
    await expect(app.verdict.locator(".figure")).toHaveText(before);
    await survey.getByRole("searchbox").fill(slowest);

    await upgrades.locator("summary").tap();
    const first = upgrades.getByRole("list", { name: "Upgrades" }).getByRole("button").first();
    const [after] = (await first.locator(".value").textContent()).split(" ");
    expect(Number(after)).toBeGreaterThan(Number(before));
    await first.tap();
    await expect(app.verdict.locator(".figure")).toHaveText(after);
    await survey.locator("summary").tap();
    await expect(bestOfFirstRow).toHaveText(after);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(390);
  });
});
