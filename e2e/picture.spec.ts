import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import type { Page } from "@playwright/test";
import { Playground } from "./support/playground";
import { documentIn, openDialog, shared } from "./support/saving";
import { expect, expectAccessible, test } from "./support/test";
import { expectFinal } from "./support/trace";

async function save(page: Page, format: string): Promise<{ name: string; path: string; content: Buffer }> {
  await page.locator(".picture[data-state=shown]:visible").getByRole("button", { name: "Save" }).click();
  const saved = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: format }).click();
  const download = await saved;
  const name = download.suggestedFilename();
  const path = test.info().outputPath(name);
  await download.saveAs(path);
  return { name, path, content: readFileSync(path) };
}

test.use({ colorScheme: "dark" });

test("a saved SVG stands alone in light colours, with names as text", async ({ page }) => {
  await Playground.open(
    page,
    String.raw`S -> "<script>" 20
"<script>" -> "a\"b" 30
"a\"b" -> "\\N" 40
"\\N" -> "50%_x" 50
"50%_x" -> "=1+1" 60
"=1+1" -> D 70`,
  );
  await page.getByRole("tab", { name: "Graphviz" }).click();
  await expect(page.locator(".picture .node text").last()).toHaveText("D");
  await expect(page.locator(".picture .node")).toHaveCount(7);
  const { name, path } = await save(page, "SVG");
  expect(name).toBe("Network.svg");

  const alone = await page.context().newPage();
  await alone.goto(pathToFileURL(path).href);
  await expect(alone.locator(".node text")).toHaveText(["S", "<script>", 'a"b', "\\N", "50%_x", "=1+1", "D"]);
  await expect(alone.locator("script")).toHaveCount(0);
  await expect(alone.locator(".backdrop")).toHaveCSS("fill", "rgb(255, 255, 255)");
  await expect(alone.locator(".edge.best .line").first()).toHaveCSS("stroke", "rgb(0, 114, 178)");
});

test("a saved PNG has the route on white, sharp at three times the size", async ({ page }) => {
  await Playground.open(page);
  await page.getByRole("tab", { name: "Graphviz" }).click();
  const width = Number(await page.locator(".picture svg.figure").getAttribute("width"));
  const { name, content } = await save(page, "PNG");
  expect(name).toBe("Network.png");
  expect(content.readUInt32BE(16)).toBe(3 * width);

  const pixels = await page.evaluate(async (base64) => {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    const image = await createImageBitmap(new Blob([bytes]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen?.drawImage(image, 0, 0);
    const data = pen?.getImageData(0, 0, image.width, image.height).data ?? [];
    let [route, blurred] = [0, 0];
    for (let i = 0; i < data.length; i += 4) {
      const [red = 0, green = 0, blue = 0] = data.slice(i, i + 3);
      if (red === 0 && green === 114 && blue === 178) route++;
      else if (blue - red > 30) blurred++;
    }
    return { corner: [...data.slice(0, 4)], route, blurred };
  }, content.toString("base64"));
  expect(pixels.corner).toEqual([255, 255, 255, 255]);
  expect(pixels.route).toBeGreaterThan(10_000);
  // A picture that is enlarged after drawing has as many pixels on its lines' rims as inside them.
  expect(pixels.blurred).toBeLessThan(pixels.route / 3);
});

test("each stage of the reduction is saved under a name of its own", async ({ page }) => {
  await page.goto("/reduction");
  const names: string[] = [];
  for (const [stage, symbol] of ["G_B", "G°", "G★", "G•"].entries()) {
    await page.locator("#stage-tabs").getByRole("tab").nth(stage).click();
    await expect(page.locator(".picture svg.figure > title")).toContainText(symbol);
    names.push((await save(page, "SVG")).name);
  }
  expect(names).toEqual(["G_B", "G-circle", "G-star", "G-bullet"].map((stage) => `${stage}-for-3-clauses.svg`));
});

test("a slow Graphviz leaves nobody waiting, and its late picture never replaces a newer one", async ({ page }) => {
  const playground = await Playground.open(page);
  const held: (() => Promise<void>)[] = [];
  await page.route("**/graphviz", (route) => void held.push(() => route.continue().catch(() => {})));
  await page.getByRole("tab", { name: "Graphviz" }).click();
  const pane = page.locator("#view-graphviz .picture");
  await expect(pane.locator("g.node")).toHaveCount(4);
  await expect(pane).toHaveAttribute("data-drawn-by", "browser");

  await playground.setText("S -> D 4");
  await expect(pane.locator("g.node")).toHaveCount(2);
  await expect.poll(() => held.length).toBe(2);
  for (const release of held.toReversed()) await release();
  await expect(pane).toHaveAttribute("data-drawn-by", "graphviz");
  await expect(pane.locator("g.node")).toHaveCount(2);
});

test("a layout goes into links, says when it fails, and is used on the canvas", async ({ page, expectedErrors }) => {
  expectedErrors.push(/Failed to load resource/);
  const playground = await Playground.open(page);
  const before = await playground.places();
  const linkedDocument = async () => {
    await openDialog(page, "Share");
    const link = await shared(page, "Self-contained link");
    await page.keyboard.press("Escape");
    return documentIn(link);
  };
  await page.getByRole("tab", { name: "Graphviz" }).click();
  const pane = page.locator("#view-graphviz .picture");
  await expectFinal(pane);
  await page.route("**/graphviz", (route) => route.abort());
  await pane.getByLabel("Layout").selectOption("neato");
  await expect(pane).toContainText("The neato layout needs the server, which cannot be reached");
  await expect(pane.locator("g.node")).toHaveCount(4);
  await expectAccessible(page);
  await pane.getByRole("button", { name: "Back to auto" }).click();
  expect(await linkedDocument()).not.toHaveProperty("layout");

  await page.unrouteAll();
  await pane.getByLabel("Layout").selectOption("circo");
  expect(await linkedDocument()).toMatchObject({ layout: "circo" });
  await page.reload();
  await expect(pane.getByLabel("Layout")).toHaveValue("circo");
  await expect(pane).toHaveAttribute("data-drawn-by", "graphviz");
  const drawn = await pane.locator("g.node").evaluateAll((nodes) =>
    nodes.map((node) => {
      const { x, y, width, height } = node.querySelector(".shape").getBoundingClientRect();
      return { name: node.querySelector("text").textContent, x: x + width / 2, y: y + height / 2 };
    }),
  );
  expect(String((await save(page, "TikZ")).content)).toContain("tikzpicture");
  await expect(page.locator(".notice"), "TikZ has the same layout").toHaveCount(0);
  await pane.getByRole("button", { name: "Use on the canvas" }).click();
  await expect(playground.canvas).toBeVisible();
  const after = await playground.places();
  expect(after).not.toEqual(before);
  const direction = (a, b) => Math.atan2(b.y - a.y, b.x - a.x);
  for (const node of drawn.slice(1)) {
    const turn = direction(drawn[0], node) - direction(after[drawn[0].name], after[node.name]);
    expect(Math.cos(turn)).toBeGreaterThan(0.999);
  }
  await page.getByRole("button", { name: "Undo" }).click();
  await expect.poll(() => playground.places()).toEqual(before);
});
