import { gzipSync } from "node:zlib";
import { openButton, previewFile } from "./support/files";
import { dropFile, Playground } from "./support/playground";
import { corpusFile, expect, expectAccessible, phone, test } from "./support/test";

const plain = "source,target,capacity\nS,a,30\na,D,60\n";

test("a plain CSV opens at once through the picker, and undo brings the old network back", async ({ page }) => {
  const playground = await Playground.open(page);
  const picker = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Open", exact: true }).click();
  await (await picker).setFiles({ name: "roofs.csv.gz", mimeType: "application/gzip", buffer: gzipSync(plain) });
  await expect(playground.verdict).toContainText("20 via a");
  await expect(page.locator(".notice")).toContainText("3 nodes and 2 one-way links");
  await expect(page.locator("#document-title")).toHaveValue("roofs");

  await page.getByRole("button", { name: "Undo" }).click();
  await expect(playground.verdict).toContainText("13.04");
  await expect(page.locator(".notice")).toBeHidden();
});

test("a plain CSV can still be read another way", async ({ page }) => {
  const playground = await Playground.open(page);
  await dropFile(page, "roofs.csv", plain);
  await page.getByRole("button", { name: "Change" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Direction").selectOption("Every link both ways");
  await openButton(dialog).click();
  await expect.poll(() => playground.text()).toContain("S <-> a 30");
});

test("a .hdnet file keeps its comments, in any encoding", async ({ page }) => {
  const playground = await Playground.open(page);
  await dropFile(page, "mine.hdnet", Buffer.from("\ufeff# Zürich\r\nS -> D 7\r\n", "utf16le"));
  await expect.poll(() => playground.text()).toBe("# Zürich\nS -> D 7\n");
});

test("the preview says what was read, and follows the column and the metric", async ({ page }) => {
  const playground = await Playground.open(page);
  const table = "From;To;Rate;ETX\nS;<b>a</b>;10;2,0\nS;<b>a</b>;5;4,0\n<b>a</b>;D;10;0,5\nS;D;0;0\n";
  const dialog = await previewFile(page, "survey.csv", table);
  await expect(dialog.getByRole("status")).toContainText('3 nodes and 2 one-way links. Took "Rate" as a rate');
  await expect(dialog).toContainText("Merged 1 parallel link");
  await expect(dialog).toContainText("Left out 1 dead link with capacity zero (line 5)");
  await expectAccessible(page);

  await dialog.getByLabel("Capacity column").selectOption("ETX");
  await expect(dialog.getByLabel("Metric")).toHaveValue("cost");
  await expect(dialog.getByRole("row").nth(1).getByRole("cell")).toHaveText(["S", "<b>a</b>", "0.5"]);
  await dialog.getByLabel("Metric").selectOption("quality");
  await expect(dialog.getByRole("row").nth(1).getByRole("cell").last()).toHaveText("4");
  await expect(playground.verdict).toContainText("13.04");

  await openButton(dialog).click();
  await expect(playground.verdict).toContainText("0.444 via <b>a</b>");
});

test("an ambiguous file asks, and the keyboard alone answers", async ({ page }) => {
  const playground = await Playground.open(page);
  const dialog = await previewFile(page, "pings.csv", "from,to,loss,latency\nS,a,1,2\na,D,1,3\n");
  await expect(dialog.getByRole("group", { name: "Which column holds the capacities?" })).toBeVisible();
  await expect(openButton(dialog)).toBeDisabled();
  await expectAccessible(page);
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(dialog).toContainText('"latency" does not sound like a rate');
  for (const key of ["Tab", "Tab", "Enter"]) await page.keyboard.press(key);
  await expect(openButton(dialog)).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(playground.verdict).toContainText("0.2 via a");
});

test("links without capacities are given one", async ({ page }) => {
  const playground = await Playground.open(page);
  const dialog = await previewFile(page, "bare.dot", "graph { S -- a -- D }");
  await dialog.getByRole("spinbutton", { name: "Capacity", exact: true }).fill("54");
  await page.keyboard.press("Enter");
  await expect(dialog).toContainText("Gave capacity 54 to 2 links");
  await openButton(dialog).click();
  await expect(playground.verdict).toContainText("27 via a");
});

test("a failed import names line and cause, and leaves the network alone", async ({ page }) => {
  const playground = await Playground.open(page);
  const before = await playground.text();
  for (const [content, message] of [
    ["source,target,capacity\nS,a,20\na,D,fast\n", 'Line 3: capacity "fast" is not a number'],
    ["", "Line 1: the file is empty"],
    ["S,a,-60\na,D,-70\n", "Line 1: capacity -60 must be greater than zero"],
  ]) {
    const dialog = await previewFile(page, "broken.csv", content);
    await expect(dialog).toContainText(message);
    await expect(openButton(dialog)).toBeDisabled();
  }
  await expectAccessible(page);
  await page.getByLabel("Metric").selectOption("rssi");
  await page.getByLabel("Noise floor").fill("-70");
  await expect(page.getByRole("dialog").getByRole("row").last()).toHaveText("aD1 bit/s/Hz");

  await page.keyboard.press("Escape");
  expect(await playground.text()).toBe(before);
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
});

for (const formula of ["p cnf 2 2\n1 2 0\n-1 2 0\n", "(a | b) & (!a | b)"]) {
  test(`a formula leads to the reduction page: ${formula.slice(0, 7)}`, async ({ page }) => {
    await Playground.open(page);
    const dialog = await previewFile(page, "tiny.cnf", formula);
    await dialog.getByRole("button", { name: "Open on the reduction page" }).click();
    await expect(page).toHaveURL(/\/reduction/);
    await expect(page.locator("#document-title")).toHaveValue("tiny");
  });
}

test.describe("on a phone", () => {
  test.use(phone);

  test("a mesh map keeps its radio links with two taps", async ({ page }) => {
    const path = corpusFile("networks/leipzig.meshviewer.json");
    await Playground.open(page);
    const dialog = await previewFile(page, path);
    await expect(dialog).toContainText('Took 76 links of type "other" as cable');
    await expect(openButton(dialog)).toBeInViewport({ ratio: 1 });
    expect(await dialog.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
    await expectAccessible(page);

    await dialog.getByRole("button", { name: "Keep only the radio links" }).tap();
    await expect(dialog.getByRole("checkbox", { name: "other" })).not.toBeChecked();
    await expect(dialog).toContainText('Kept only type "wifi", which left out 76 links');
    await openButton(dialog).tap();
    await expect(page.locator("#network-size")).toContainText("279 nodes");
  });
});
