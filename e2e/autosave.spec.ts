import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { Playground } from "./support/playground";
import {
  direct,
  expectAnswer,
  fragmentOf,
  network,
  openDialog,
  openRecent,
  recentTitles,
  titleField,
  visit,
  work,
} from "./support/saving";
import { expect, expectAccessible, test } from "./support/test";

const gift = `/${fragmentOf(network("Gift", direct(555)))}`;

async function startWork(page: Page, capacity: number, title: string): Promise<void> {
  await page.goto("/");
  await work(page, capacity, title);
}

test("edits made in the same instant as a reload survive it", async ({ page }) => {
  await startWork(page, 111, "Before");
  const reloaded = page.waitForEvent("load");
  await titleField(page).evaluate((field: HTMLInputElement) => {
    // No write to the database gets through from here on, as when the page is gone before it commits.
    IDBDatabase.prototype.transaction = () => ({ objectStore: () => ({ get: () => ({}), transaction: {} }) }) as never;
    field.value = "Last word";
    field.dispatchEvent(new Event("input"));
    location.reload();
  });
  await reloaded;
  await expect(titleField(page)).toHaveValue("Last word");
  await expectAnswer(page, 111);
  expect(await recentTitles(page)).toEqual(["Last word"]);
});

test("a new tab carries on with the work of a closed one, in one entry", async ({ page, context }) => {
  await startWork(page, 111, "Monday");
  await page.goto("about:blank");
  const next = await context.newPage();
  await next.goto("/");
  await expectAnswer(next, 111);
  await work(next, 222, "Tuesday");
  expect(await recentTitles(next)).toEqual(["Tuesday"]);
});

for (const how of ["new", "duplicated"]) {
  test(`a ${how} tab and the first do not overwrite each other`, async ({ page, context }) => {
    await startWork(page, 111, "First");
    await recentTitles(page);
    // A window that a page opens inherits its sessionStorage, as a duplicated tab does.
    const opened = context.waitForEvent("page");
    await page.evaluate((features) => void open("/", "_blank", features), how === "new" ? "noopener" : "");
    const second = await opened;
    await expectAnswer(second, 111);
    await work(second, 222, "Second");
    await page.reload();
    await expectAnswer(page, 111);
    await work(page, 333);
    await Promise.all([page.reload(), second.reload()]);
    await expectAnswer(page, 333);
    await expectAnswer(second, 222);
    expect((await recentTitles(page)).sort()).toEqual(["First", "Second"]);
  });
}

test("tabs that cannot see each other's marks still keep both versions", async ({ page, context }) => {
  await startWork(page, 111, "First");
  await recentTitles(page);
  const second = await context.newPage();
  await second.goto("/");
  await expectAnswer(second, 111);
  await second.evaluate(() => localStorage.clear());
  await work(second, 222, "Second");
  await recentTitles(second);
  await work(page, 333);
  expect((await recentTitles(page)).sort()).toEqual(["First", "Second"]);
  await Promise.all([page.reload(), second.reload()]);
  await expectAnswer(page, 333);
  await expectAnswer(second, 222);
});

test("a link and an example leave the work under Recent", async ({ page }) => {
  await startWork(page, 111, "Mine");
  await visit(page, gift);
  await expectAnswer(page, 555);
  await page.getByRole("button", { name: "Back to it" }).click();
  await expectAnswer(page, 111);
  await page.reload();
  await expectAnswer(page, 111);

  await page.goto("/examples/fd-is-not-hd");
  await work(page, 222, "Changed example");
  await expect(page).toHaveURL("/");
  expect(await recentTitles(page)).toEqual(["Changed example", "Mine", "Gift"]);
  await openRecent(page, "Mine");
  await expectAnswer(page, 111);
});

test("an edit takes the link out of the address, and the link still opens as it was sent", async ({ page }) => {
  await page.goto(gift);
  await expectAnswer(page, 555);
  await expect(page).toHaveURL(gift);
  await work(page, 222, "Changed gift");
  await expect(page).toHaveURL("/");
  await page.reload();
  await expectAnswer(page, 222);
  await visit(page, gift);
  await expectAnswer(page, 555);
  expect(await recentTitles(page)).toEqual(["Changed gift", "Gift"]);
});

test("a link pasted into an open tab opens, and Back, Forward and Undo move between the two", async ({ page }) => {
  await startWork(page, 111, "Mine");
  await page.goto(gift);
  await expectAnswer(page, 555);
  await page.goBack();
  await expectAnswer(page, 111);
  await page.goForward();
  await expectAnswer(page, 555);
  await page.getByRole("button", { name: "Undo" }).click();
  await expectAnswer(page, 111);
  await expect(page).toHaveURL("/");
  await page.reload();
  await expectAnswer(page, 111);
  expect(await recentTitles(page)).toEqual(["Mine", "Gift"]);
});

test("old unedited documents make way, and edited ones stay until they are deleted", async ({ page }) => {
  await startWork(page, 111, "Oldest work");
  for (let count = 1; count <= 22; count++) {
    await page.goto(`/${fragmentOf(network(`Link ${count}`, direct(count)))}`);
    await expect(titleField(page)).toHaveValue(`Link ${count}`);
  }
  const latestTwenty = Array.from({ length: 20 }, (_, index) => `Link ${22 - index}`);
  expect(await recentTitles(page)).toEqual(["Oldest work", ...latestTwenty]);

  const dialog = await openDialog(page, "Recent");
  await expectAccessible(page);
  const download = page.waitForEvent("download");
  await dialog.getByRole("button", { name: "Download Oldest work" }).click();
  expect(readFileSync(await (await download).path(), "utf8")).toBe(direct(111));
  await dialog.getByRole("button", { name: "Delete Oldest work" }).click();
  await dialog.getByRole("button", { name: "Delete for good" }).click();
  await expect(dialog.getByText("Oldest work")).toBeHidden();
  await page.reload();
  expect(await recentTitles(page)).toEqual(latestTwenty);
});

test("full storage is reported until a save gets through", async ({ page, context, baseURL }) => {
  const browser = await context.newCDPSession(page);
  await browser.send("Storage.overrideQuotaForOrigin", { origin: baseURL, quotaSize: 1 });
  await startWork(page, 111, "No room");
  const warning = page.getByRole("alert").filter({ hasText: "storage is full" });
  await expect(warning).toBeVisible();
  await expectAccessible(page);
  await page.reload();
  await expectAnswer(page, 111);

  await work(page, 222);
  await expect(warning).toBeVisible();
  await browser.send("Storage.overrideQuotaForOrigin", { origin: baseURL });
  await work(page, 333);
  await expect(warning).toBeHidden();
});

test("blocked storage is reported, and the page works and asks before closing", async ({ page }) => {
  await page.addInitScript(() => {
    const get = () => {
      throw new DOMException("Access is denied.", "SecurityError");
    };
    for (const name of ["localStorage", "sessionStorage", "indexedDB"]) Object.defineProperty(window, name, { get });
  });
  await startWork(page, 111, "Nowhere");
  await expect(page.getByRole("alert").filter({ hasText: "storage is blocked" })).toBeVisible();
  const question = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await question).type()).toBe("beforeunload");
  await (await question).accept();
});

test("a heavy document opens paused, also when its link is pasted into an open tab", async ({ page }) => {
  await startWork(page, 111, "Mine");
  await page.goto(`/${fragmentOf(network("Heavy", `${direct(777)}\n${"# padding\n".repeat(100_000)}`))}`);
  await expect(page.getByRole("button", { name: "Resume" })).toBeVisible();
  await expect(page.locator("#verdict")).not.toContainText("777");
  await page.getByRole("button", { name: "Resume" }).click();
  await expectAnswer(page, 777);
  await openRecent(page, "Mine");
});

test("a document whose opening never ended opens paused until it has been resumed", async ({ page, context }) => {
  // The solver never arrives and the page never hears that it is closing, which is all that a hung page leaves behind.
  await page.route("**/*.wasm", () => {});
  await page.goto(gift);
  await expect(titleField(page)).toHaveValue("Gift");
  const marks = await page.evaluate(() => JSON.stringify(localStorage));
  await page.goto("/healthz");
  await page.evaluate((marks) => void Object.assign(localStorage, JSON.parse(marks)), marks);

  const next = await context.newPage();
  await next.clock.setSystemTime(Date.now() + 60_000);
  const resume = next.getByRole("button", { name: "Resume" });
  await next.goto(gift);
  await expect(resume).toBeVisible();
  await next.reload();
  await resume.click();
  await expectAnswer(next, 555);
  await expect.poll(() => new Playground(next).drawn("node")).toEqual(["D", "S"]);
  await next.reload();
  await expectAnswer(next, 555);
});

test("the first version's autosave opens", async ({ page }) => {
  await page.goto("/healthz");
  await page.evaluate(
    async ({ indexedDB: records, localStorage: notes }) => {
      for (const [key, value] of Object.entries(notes)) localStorage.setItem(key, JSON.stringify(value));
      const opening = indexedDB.open("hdroute");
      opening.onupgradeneeded = () => {
        const store = opening.result.createObjectStore("documents");
        for (const [key, value] of Object.entries(records)) store.put(value, key);
      };
      await new Promise((done) => opening.addEventListener("success", done));
    },
    JSON.parse(readFileSync("e2e/fixtures/autosave-v1.json", "utf8")),
  );
  await page.goto("/");
  await expectAnswer(page, 4321);
  expect(await recentTitles(page)).toEqual(["Left by a closing tab", "A formula", "Roofs"]);
  await openRecent(page, "Roofs");
  await expectAnswer(page, "13.04");
  await expect(page.getByRole("tab", { name: "Graphviz" })).toHaveAttribute("aria-selected", "true");
  await openRecent(page, "A formula");
  await expect(page).toHaveURL("/reduction");
});
