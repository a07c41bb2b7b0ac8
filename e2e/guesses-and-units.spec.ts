import { openButton, previewFile } from "./support/files";
import { dropFile, Playground } from "./support/playground";
import { expect, expectAccessible, test } from "./support/test";

test("a guess is asked, and stays beside the answer and in a link until it is confirmed", async ({ page }) => {
  const playground = await Playground.open(page);
  const dialog = await previewFile(page, "sites.csv", "Site A,Site B,weight\nS,a,4\na,D,4\nS,D,1\n");
  await expect(dialog.getByRole("group", { name: "Is a larger number better here?" })).toBeVisible();
  await expectAccessible(page);
  await dialog.getByRole("button", { name: "No, only as listed" }).click();
  await expect(dialog.getByRole("group", { name: "Does each link work both ways?" })).toBeHidden();
  await dialog.getByRole("button", { name: "Open without answering" }).click();

  await page.getByRole("button", { name: "Share" }).click();
  const link = page.getByRole("dialog").getByRole("textbox").first();
  await expect(link).toHaveValue(/#/);
  const address = await link.inputValue();
  await page.goto("about:blank");
  await page.goto(address);
  const doubts = page.locator("#doubts");
  await expect(doubts).toContainText("Best only if larger numbers mean better links.");
  await expect(playground.verdict).not.toContainText("Proven");
  await expectAccessible(page);

  await doubts.getByRole("button", { name: "The guess is right" }).click();
  await expect(playground.verdict).toContainText("Proven best");
  await page.getByRole("button", { name: "Undo" }).click();
  await doubts.getByRole("button", { name: "Choose otherwise" }).click();
  await page.getByRole("button", { name: "No, it is a cost" }).click();
  await openButton(page.getByRole("dialog")).click();
  await expect(playground.verdict).toContainText("1 by the direct link");
  await expect(playground.verdict).toContainText("only rank the routes");
  await expect(doubts).toBeHidden();
});

test("the canvas takes a unit, and leaves a capacity that was only looked at", async ({ page }) => {
  const playground = await Playground.open(page);
  await dropFile(page, "rates.csv", "from,to,rate_kbps\nS,a,54000\na,D,54000\n");
  await expect(playground.verdict).toContainText("27 Mbit/s via a");
  const before = await playground.text();
  await playground.click("S>a", 2);
  await playground.enter("");
  expect(await playground.text()).toBe(before);

  await playground.click("S");
  await page.getByRole("button", { name: "Link to…" }).click();
  await playground.click("D");
  await playground.enter("100 Mbps");
  await expect(playground.verdict).toContainText("100 Mbit/s by the direct link");
});

test("the reader for workbooks is fetched only for a workbook", async ({ page, context, expectedErrors }) => {
  const workbook = "internal/format/xlsx/testdata/openpyxl.xlsx";
  let requests = 0;
  await context.route("**/xlsx.wasm", (route) => (++requests === 1 ? route.abort() : route.continue()));
  expectedErrors.push(/ERR_FAILED/);
  const playground = await Playground.open(page);
  await dropFile(page, "names.csv", "PK1,PK2,7\n");
  await expect(page.locator("#network-size")).toContainText("2 nodes");
  expect(requests).toBe(0);

  await expect(await previewFile(page, workbook)).toContainText("the server cannot be reached");
  const dialog = await previewFile(page, workbook);
  await expect(dialog).toContainText("Read the sheet");
  await dialog.getByLabel("Direction").selectOption("both");
  await openButton(dialog).click();
  await expect.poll(() => playground.text()).toContain("<->");
  expect(requests).toBe(2);
});
