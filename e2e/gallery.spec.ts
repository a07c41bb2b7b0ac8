import type { Page } from "@playwright/test";
import { expect, expectAccessible, phone, test } from "./support/test";

const card = (page: Page, title: string) => page.getByRole("listitem").filter({ hasText: title });

test("the gallery is accessible, follows the theme, and opens its examples", async ({ page }) => {
  await page.goto("/examples");
  await expectAccessible(page);
  const source = page.locator(".figure .node.end .shape").first();
  await expect(source).toHaveCSS("fill", "rgb(31, 39, 51)");
  await page.getByRole("button", { name: "Switch between light and dark" }).click();
  await expect(source).toHaveCSS("fill", "rgb(230, 234, 240)");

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
  await page.goto("/examples");
  await card(page, "nothing satisfies").getByRole("link", { name: "See it solved" }).click();
  await expect(page.getByRole("main")).toContainText("Unsatisfiable");
});

test.describe("on a phone without JavaScript", () => {
  test.use({ javaScriptEnabled: false, ...phone });

  test("the gallery and Learn show each picture once, with its words, and lead to the form", async ({ page }) => {
    for (const path of ["/examples", "/learn"]) {
      await page.goto(path);
      await expect(page.locator(".old-browser")).toBeHidden();
      const pictures = page.getByRole("main").getByRole("img");
      // Learn's last figure has two pictures.
      await expect(pictures).toHaveCount(path === "/learn" ? 7 : await page.locator(".card").count());
      expect(await pictures.count()).toBeGreaterThan(6);
      for (const picture of await pictures.all()) {
        await expect(picture).toHaveAccessibleName(/.{40}/);
        const box = await picture.boundingBox();
        expect(box && box.x >= 0 && box.width > 250 && box.x + box.width <= phone.viewport.width).toBe(true);
      }
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width);
      await expect(page.locator("main :is(button, input):visible")).toHaveCount(0);

      if (path === "/examples") await card(page, "A cycle that misleads").tap();
      else await page.getByRole("figure", { name: "looks better than any route" }).getByRole("link").tap();
      await expect(page.getByLabel("Network, one link a line")).toHaveValue(/v3 -> v1 100/);
    }
  });
});
