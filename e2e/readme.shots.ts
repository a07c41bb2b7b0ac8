/** The pictures of the product in the README and the docs. */
import { chooseFromMenu } from "./support/files";
import { Playground } from "./support/playground";
import { Reduction } from "./support/reduction";
import { expect, test } from "./support/test";

test.use({ viewport: { width: 1440, height: 880 } });

async function shoot(page, name) {
  await page.mouse.move(0, 0);
  // Long enough for a map's detail to follow the camera, and for a picture to fade in.
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/images/${name}.png` });
}

test("playground", async ({ page }) => {
  await Playground.open(page);
  await shoot(page, "playground");
});

test("reduction", async ({ page }) => {
  const reduction = await Reduction.open(page);
  await reduction.tab("Merged").click();
  await reduction.button("Solve").click();
  await expect(reduction.picture.locator(".edge.best").first()).toBeAttached();
  await shoot(page, "reduction");
});

test("map", async ({ page }) => {
  const app = await Playground.open(page);
  await chooseFromMenu(page, "New", "Radio mesh");
  await page.getByRole("spinbutton", { name: "Nodes" }).fill("1000");
  await page.getByRole("button", { name: "Generate" }).click();
  await expect(page.locator("#network-size")).toContainText("1,000 nodes");
  await expect(app.verdict).toContainText("Proven best");
  await page.getByRole("button", { name: "Suggest a pair" }).click();
  await expect(app.verdict).toContainText("more than the widest route");
  await shoot(page, "map");
});
