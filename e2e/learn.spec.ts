import type { Page } from "@playwright/test";
import { smallestLabel } from "./support/room";
import { expect, expectAccessible, holdBack, phone, test } from "./support/test";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const node = (page: Page, section: string, label: string) =>
  page.locator(`${section} .node:visible`).filter({ has: page.getByText(label, { exact: true }) });

test("Learn reads while the solver loads, and follows the mouse and the keyboard", async ({ page }) => {
  const letSolverLoad = await holdBack(page.context(), "**/*.wasm");
  await page.goto("/learn");

  await test.step("a prediction is answered at once, and a slider once the solver is there", async () => {
    await expect(page.getByText("It promises")).toBeHidden();
    await node(page, "#widest", "a").click();
    await expect(page.locator("#widest")).toContainText("No. Relay a carries 10, and relay b carries 13.04.");
    await expect(page.getByText("It promises")).toBeVisible();
    await page.getByRole("slider", { name: "Link into R" }).press("End");
    letSolverLoad();
    await expect(page.locator("#relay")).toContainText("carries 50 bits a second. That is only half");
    await expect(page.locator("[data-listening]")).toHaveAttribute("width", "0.5");
  });

  await test.step("the prose and the picture follow the sliders", async () => {
    await page.getByRole("slider", { name: "S to b" }).fill("60");
    await expect(page.locator("#widest")).toContainText("through relay b. It promises 60, but delivers 37.5.");
    await expect(page.locator("#widest .revealed svg")).toContainText("37.5");
  });

  await test.step("the lap is picked in the picture, and then explained", async () => {
    await expect(page.getByText("Pair by pair")).toBeHidden();
    for (const label of ["v1", "v2", "v3", "v1", "D"]) await node(page, "#cycles", label).click();
    await expect(page.locator("#cycles .tried-verdict")).toContainText("6.52");
    await expect(page.getByText("Pair by pair")).toBeVisible();
  });

  await test.step("the keyboard picks a solution, which the formula lights", async () => {
    await page.locator("#hardness .tried-next button").first().focus();
    for (let taken = 1; taken <= 3; taken++) {
      await page.keyboard.press("Enter");
      await expect(page.locator("#hardness .taken")).toHaveCount(taken);
    }
    await expect(page.locator("#hardness .tried-verdict")).toContainText("satisfies the formula");
  });

  await test.step("a cheat is shown, and the algorithm steps to its end", async () => {
    await button(page, "A jump ahead").click();
    await expect(page.locator("#shared-node .tried-capacity")).toHaveText("0.75 Z");
    await page.getByRole("slider", { name: "Step" }).press("End");
    await expect(page.locator(".step-words")).toContainText("with capacity 7.");
    await expect(page.locator("#algorithm .pictures .node.replica:visible")).toHaveCount(2);
  });

  await expectAccessible(page);
  await page.getByRole("link", { name: "Take a challenge" }).click();
  await expect(page.getByRole("link", { name: "Challenges", exact: true })).toHaveAttribute("aria-current", "page");
});

test.describe("on a narrow phone, with reduced motion", () => {
  test.use({ ...phone, viewport: { width: 320, height: 568 }, reducedMotion: "reduce" });

  test("Learn and the navigation fit, and the figures follow a finger", async ({ page }) => {
    await page.goto("/learn");
    const overflow = (selector: string) => page.locator(selector).evaluate((e) => e.scrollWidth - e.clientWidth);
    await expect(page.getByRole("navigation").getByRole("link")).toHaveCount(5);
    expect(await overflow("nav")).toBe(0);

    await page.getByRole("slider", { name: "Link out of R" }).tap();
    await expect(page.locator("#relay .carried")).toHaveText(/^11\.\d+$/);
    await button(page, "Through b").tap();
    await expect(page.locator("#widest .feedback")).toContainText("Yes.");
    // A finger may land just beside a node.
    const relay = node(page, "#cycles", "v4");
    await relay.scrollIntoViewIfNeeded();
    const { x = 0, y = 0, height = 0 } = (await relay.boundingBox()) ?? {};
    await page.touchscreen.tap(x - 8, y + height / 2);
    await node(page, "#cycles", "D").tap();
    await expect(page.locator("#cycles .tried-verdict")).toContainText("No route carries more");
    await page.locator("#hardness .tried-choice:visible").last().tap();
    await expect(page.locator("#hardness .taken")).toHaveCount(1);
    await button(page, "A jump back").tap();
    await expect(page.locator("#shared-node .tried-verdict")).toContainText("Stuck");
    await button(page, "Next").tap();
    await expect(page.locator(".step-words")).toContainText("Grow the tree");
    for (const width of [320, 390, 640, 720, 844, 1024]) {
      await page.setViewportSize({ width, height: 568 });
      expect(await overflow("html")).toBe(0);
      expect(await smallestLabel(page.locator("main")), `at ${width} px`).toBeGreaterThanOrEqual(11);
    }
    expect(await page.evaluate(() => document.getAnimations().length)).toBe(0);
  });
});
