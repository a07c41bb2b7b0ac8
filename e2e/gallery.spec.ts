import type { Page } from "@playwright/test";
import { expect, expectAccessible, phone, test } from "./support/test";

const card = (page: Page, title: string) => page.getByRole("listitem").filter({ hasText: title });

for (const path of ["/examples", "/learn"]) {
  test(`${path} is accessible, and its pictures follow the theme`, async ({ page }) => {
    await page.goto(path);
    await expectAccessible(page);
    const source = page.locator(".figure .node.end .shape").first();
    await expect(source).toHaveCSS("fill", "rgb(31, 39, 51)");
    await page.getByRole("button", { name: "Switch between light and dark" }).click();
    await expect(source).toHaveCSS("fill", "rgb(230, 234, 240)");
  });

  test.describe(`${path} on a phone without JavaScript`, () => {
    test.use({ javaScriptEnabled: false, ...phone });

    test("shows each picture once, within the screen and with its words", async ({ page }) => {
      await page.goto(path);
      const pictures = page.getByRole("main").getByRole("img");
      await expect(pictures).toHaveCount(await page.locator(".card, figure").count());
      expect(await pictures.count()).toBeGreaterThan(6);
      for (const picture of await pictures.all()) {
        await expect(picture).toHaveAccessibleName(/.{40}/);
        const box = await picture.boundingBox();
        expect(box && box.x >= 0 && box.width > 250 && box.x + box.width <= phone.viewport.width).toBe(true);
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width);
    });

    test("leads to the form with the right example", async ({ page }) => {
      await page.goto(path);
      if (path === "/examples") await card(page, "A cycle that misleads").tap();
      else await page.getByRole("figure", { name: "looks better than any route" }).getByRole("link").tap();
      await expect(page.getByLabel("Network, one link a line")).toHaveValue(/v3 -> v1 100/);
    });
  });
}

test("an example opens by keyboard, and the paper's algorithm from its card", async ({ page }) => {
  await page.goto("/examples");
  await page.getByRole("link", { name: "Read the idea in five minutes" }).focus();
  await page.keyboard.press("Tab");
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page).toHaveURL("/examples/near-double");
  await expect(page.locator("#verdict")).toContainText("98.03");

  await page.goto("/examples");
  await card(page, "More iterations than cycles").getByRole("link", { name: "Step through it" }).click();
  await expect(page.getByRole("tab", { name: "Steps" })).toHaveAttribute("aria-selected", "true");
  await expect(page.getByRole("main")).toContainText("20 cycles");
});

test("a formula opens solved from its card", async ({ page }) => {
  await page.goto("/examples");
  await card(page, "nothing satisfies").getByRole("link", { name: "See it solved" }).click();
  await expect(page.getByRole("main")).toContainText("Unsatisfiable");
});

test("a figure of Learn opens as it was shown", async ({ page }) => {
  for (const caption of ["The first path promises", "After 1 iteration", "The four ways", "at most one side"]) {
    await page.goto("/learn");
    const figure = page.getByRole("figure", { name: caption });
    const description = await figure.getByRole("img").locator("desc").textContent();
    await figure.getByRole("link").click();
    await expect(page.locator(".picture:visible desc").first()).toHaveText(description ?? "no description");
  }
});
