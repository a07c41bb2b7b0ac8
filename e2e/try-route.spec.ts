import { Playground } from "./support/playground";
import { expectUncovered, windows } from "./support/room";
import { asStranger, shared } from "./support/saving";
import { expect, expectAccessible, test } from "./support/test";

test("a route is tried on the canvas, follows edits, and is kept in a link", async ({ page, browser }) => {
  const app = await Playground.open(page);
  const chain = page.locator(".tried-node > span");
  const verdict = page.locator(".tried-verdict");
  await page.locator("#tools").getByRole("button", { name: "Try" }).click();

  await test.step("by mouse, with a refusal and a step back", async () => {
    await app.click("D");
    await expect(page.locator(".tried-refusal")).toBeVisible();
    await app.click("b");
    await expect(chain).toHaveText(["S", "b"]);
    await page.locator("#selection-bar").getByRole("button", { name: "Step back" }).click();
    await app.click("S>a");
    await app.click("D");
    await expect(chain).toHaveText(["S", "a", "D"]);
    await expect(page.locator(".tried-capacity")).toHaveText("10");
    await expect(verdict).toContainText("13.04");
    await expect(page.getByRole("link", { name: "take a challenge" })).toBeInViewport();
    await expectAccessible(page);
  });

  await test.step("its bar leaves the legend in sight", async () => {
    const usual = page.viewportSize();
    for (const window of [...windows, usual]) {
      await page.setViewportSize(window);
      await expectUncovered(page.locator("#legend").getByText("Bottleneck"));
      await expectUncovered(page.getByRole("button", { name: "Done" }));
    }
  });

  await test.step("by keyboard", async () => {
    await page.keyboard.press("Delete");
    await expect(chain).toHaveText(["S"]);
    await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    await expect(chain).toHaveText(["S", "b"]);
    await page.keyboard.press("Enter");
    await expect(page.locator(".tried-best")).toBeVisible();
  });

  await test.step("an edit cuts it short, and undo makes it whole", async () => {
    await app.setText("S -> b 15\nS -> D 1\n");
    await expect(chain).toHaveText(["S", "b"]);
    await page.keyboard.press("ControlOrMeta+z");
    await expect(chain).toHaveText(["S", "b", "D"]);
  });

  await test.step("a link opens with it", async () => {
    await page.getByRole("button", { name: "Share", exact: true }).click();
    await asStranger(browser, await shared(page, "Self-contained link"), async (other) => {
      await expect(other.locator(".tried-node > span")).toHaveText(["S", "b", "D"]);
      await other.locator("#selection-bar").getByRole("button", { name: "Done" }).click();
      await expect(other.locator(".tried")).toBeHidden();
    });
  });
});
