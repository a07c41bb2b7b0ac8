/** Drop in a real map, keep the radio links, pick two routers, and export the result. */
import { readFileSync } from "node:fs";
import { expectedFor } from "./support/corpus";
import { openButton } from "./support/files";
import { byKeyboard, byMouse, byTouch, tabTo } from "./support/input-devices";
import { dropFile, Playground } from "./support/playground";
import { corpusFile, expect, expectAccessible, phone, test } from "./support/test";

const map = "leipzig.meshviewer.json";

async function doTheJob(page, use) {
  const path = corpusFile(`networks/${map}`);
  const { from, to, capacity } = expectedFor(map, "--link-type", "wifi")[1];
  const app = await Playground.open(page);
  const button = (name) => page.getByRole("button", { name, exact: true });

  if (use === byMouse) await dropFile(page, path);
  else {
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), use(button("Open"))]);
    await chooser.setFiles(path);
  }
  const dialog = page.getByRole("dialog", { name: `Open ${map}` });
  await use(button("Keep only the radio links"));
  await expect(dialog.getByRole("checkbox", { checked: true })).toHaveCount(1);
  await use(openButton(dialog));
  await expect(app.verdict).toContainText("Choose two ends");

  for (const [end, name] of Object.entries({ From: from, To: to })) {
    const box = page.getByRole("combobox", { name: end, exact: true });
    await (use === byKeyboard ? tabTo(box) : use(box));
    await page.keyboard.type(name);
    const options = page.getByRole("listbox").getByRole("option");
    await expect(options).toHaveText([new RegExp(name)]);
    await (use === byKeyboard ? page.keyboard.press("Enter") : use(options));
  }
  await expect(page.locator("#announcer")).toContainText(`${Number(capacity.toPrecision(3))} via`);
  expect(await app.drawn(".end")).toEqual([from, to]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBe(0);
  await expectAccessible(page);

  const save = async (name) => {
    await use(button("Export"));
    const [download] = await Promise.all([page.waitForEvent("download"), use(page.getByRole("menuitem", { name }))]);
    return readFileSync(await download.path(), "utf8");
  };
  const report = JSON.parse(await save("JSON report"));
  expect(report).toMatchObject({ status: "optimal", source: from, destination: to });
  expect(report.capacity).toBeCloseTo(capacity, 9);
  expect(await save("Picture as SVG")).toContain(from.replace("n", "router-"));
}

test("a real map is queried and exported, with the mouse", ({ page }) => doTheJob(page, byMouse));

test("a real map is queried and exported, by keyboard alone", ({ page }) => doTheJob(page, byKeyboard));

test.describe("on a phone", () => {
  test.use(phone);

  test("a real map is queried and exported, by touch", ({ page }) => doTheJob(page, byTouch));
});
