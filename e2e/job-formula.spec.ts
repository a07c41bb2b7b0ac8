import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { byKeyboard, byMouse, byTouch, type InputDevice, tabTo } from "./support/input-devices";
import { Reduction } from "./support/reduction";
import { expect, expectAccessible, holdBack, phone, test } from "./support/test";

const formula = "(p or q) and (not p or q) and (p or not q) and (not p or not q)";

/** For each stage: its tab, what the page says of it, and how its picture's text equivalent begins. */
const stages = [
  ["Gadgets", "Each clause becomes a gadget", "G_B for 4 clauses: 18 nodes, 21 links and 8 forbidden pairs."],
  ["Split", "That adds 8 nodes.", "G° for 4 clauses: 26 nodes, 29 links"],
  ["Padded", "That adds 32 nodes.", "G★ for 4 clauses: 58 nodes, 61 links"],
  ["Merged", "ahead it carries only 0.75 Z", "G• for 4 clauses: 50 nodes, 61 links"],
];

/** Types an unsatisfiable formula, follows it through the four stages, and saves a figure for a slide. */
async function doTheJob(reduction: Reduction, use: InputDevice): Promise<void> {
  const { page } = reduction;
  await use(reduction.tab("Merged"));
  await use(reduction.button("New"));
  await expect(reduction.verdict).toContainText("No formula yet");
  await expect(reduction.editor).toBeFocused();
  await page.keyboard.type(formula);
  await expect(page.locator("#formula-size")).toHaveText("4 clauses, 2 variables");
  await expect(page.locator("#formula-error")).toBeHidden();

  await use(reduction.button("Solve"));
  await expect(page.locator("#announcer")).toContainText("Unsatisfiable. The best route reaches only 0.75 Z");

  for (const [name, words, equivalent] of stages) {
    await use(reduction.tab(name));
    const panel = page.getByRole("tabpanel", { name });
    await expect(panel).toContainText(words);
    await expect(panel.getByRole("img", { name: equivalent })).toHaveAccessibleName(/The route skips clauses/);
    await expect(reduction.picture.locator(".edge.bottleneck").first()).toBeAttached();
    expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  }

  await use(reduction.button("Save"));
  const download = page.waitForEvent("download");
  await use(page.getByRole("menuitem", { name: "PNG" }));
  const saved = await download;
  expect(saved.suggestedFilename()).toMatch(/for-4-clauses\.png$/);
  expect(await inspect(page, readFileSync(await saved.path()))).toEqual({ sharp: true, jump: true });
}

/** Whether a PNG is large enough for a projector, and has the colour of the jump that is too slow. */
function inspect(page: Page, png: Buffer): Promise<{ sharp: boolean; jump: boolean }> {
  return page.evaluate(async (base64) => {
    const image = await createImageBitmap(new Blob([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const { data } = pen.getImageData(0, 0, image.width, image.height);
    const jump = data.some((red, i) => i % 4 === 0 && red === 0xb8 && data[i + 1] === 0x32 && data[i + 2] === 0x7f);
    return { sharp: image.height >= 1080, jump };
  }, png.toString("base64"));
}

test("an unsatisfiable formula becomes a slide, with the mouse and by keyboard alone", async ({ page }) => {
  const reduction = await Reduction.open(page);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await test.step("with the mouse", () => doTheJob(reduction, byMouse));
  await test.step("by keyboard", () => doTheJob(reduction, byKeyboard));

  await test.step("the keyboard reaches the lists, a pair's turns and the stages", async () => {
    await tabTo(reduction.button("Try a route"));
    await press("Tab", "ArrowRight");
    await expect.poll(() => reduction.nodes(".lit")).toContain("in11,21");
    await press("Tab", "Tab", "Space");
    await expect(reduction.verdict).toContainText("Blocked at C2");
    await press("Tab", "End", "Enter");
    await expect(page.locator("#turns")).toBeFocused();
    await expectAccessible(page);
    await press("Escape");
    await expect(page.locator("#pairs .chip").last()).toBeFocused();
    await tabTo(reduction.tab("Merged"));
    await press("Home");
    await expect(page.getByRole("img", { name: /G_B for 4 clauses.*blocked at C₂/ })).toBeVisible();
  });

  await test.step("and picks a route in the picture", async () => {
    const release = await holdBack(page.context(), "**/graphviz");
    await byKeyboard(reduction.button("Try a route"));
    await expect(page.locator("#stage-picture")).toHaveAttribute("data-state", "interim");
    await expect(reduction.node("v₁₁")).toHaveAttribute("tabindex", "0");
    await reduction.node("v₁₁").focus();
    await press("ArrowRight");
    release();
    await reduction.expectFinal();
    await expect(reduction.node("v₁₂"), "Graphviz's picture keeps the focus").toBeFocused();
    await press("Enter");
    await expect(reduction.trying).toContainText("It sets q = true");
    await press("Backspace");
    await expect(reduction.trying).toContainText("Pick a literal of C₁");
  });
});

test.describe("on a phone", () => {
  test.use(phone);

  test("an unsatisfiable formula becomes a slide, and is explored by touch", async ({ page }) => {
    const reduction = await Reduction.open(page);
    await doTheJob(reduction, byTouch);
    await reduction.node("f₁₁,₂₁").tap();
    await expect(page.locator("#turns li")).toHaveCount(4);
    await reduction.button("Try a route").tap();
    await reduction.trying.getByRole("button", { name: /^p/ }).tap();
    // The picture pans to the route's end.
    await expect(reduction.trying).toContainText("try to cheat with a jump");
    await reduction.expectFinal();
    await reduction.node("out₂₁,₁₁").tap();
    await expect(reduction.trying).toContainText("0.75 Z so far");
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});
