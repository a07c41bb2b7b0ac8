/** What needs real tabs and real storage. web/src/saving has the tests of the history, of tidying and of the backup file. */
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
  work,
} from "./support/saving";
import { expect, expectAccessible, test } from "./support/test";

// Quotas, clocks and closed tabs must not reach the next test.
test.use({ reuseContext: false });

const gift = `/${fragmentOf(network("Gift", direct(555)))}`;
const row = (page: Page, title: string) => page.locator(".recent li").filter({ hasText: title });
const expectView = (page: Page, name: string) =>
  expect(page.getByRole("tab", { name })).toHaveAttribute("aria-selected", "true");

async function startWork(page: Page, capacity: number, title: string): Promise<void> {
  await page.goto("/");
  await work(page, capacity, title);
}

test("work survives its tab, and no tab overwrites another's", async ({ page, context }) => {
  await startWork(page, 111, "Before");
  const first = await context.newPage();

  await test.step("a new tab carries on with a closed one's last instant, in one entry", async () => {
    await titleField(page).evaluate((field: HTMLInputElement) => {
      // No write to the database gets through from here on, as when the page is gone before it commits.
      IDBDatabase.prototype.transaction = () =>
        ({ objectStore: () => ({ get: () => ({}), transaction: {} }) }) as never;
      field.value = "Last word";
      field.dispatchEvent(new Event("input"));
      location.assign("/healthz");
    });
    await page.waitForURL("/healthz");
    await first.goto("/");
    await expect(titleField(first)).toHaveValue("Last word");
    await expectAnswer(first, 111);
    await titleField(first).fill("First");
    expect(await recentTitles(first)).toEqual(["First"]);
  });

  // A window that a page opens inherits its sessionStorage, as a duplicated tab does.
  const opened = context.waitForEvent("page");
  await first.evaluate(() => void open("/"));
  const second = await opened;

  await test.step("a duplicated tab and a new one each save a copy", async () => {
    await page.goto("/");
    await expectAnswer(page, 111);
    await expectAnswer(second, 111);
    await work(second, 222, "Duplicated");
    await titleField(page).fill("New");
    await Promise.all([recentTitles(page), recentTitles(second)]);
    await page.close();
    expect((await recentTitles(first)).sort()).toEqual(["Duplicated", "First", "New"]);
  });

  await test.step("tabs that cannot see each other's marks keep both versions, and each reloads its own", async () => {
    await openRecent(second, "First");
    await second.evaluate(() => localStorage.clear());
    await work(second, 444, "Unseen");
    await recentTitles(second);
    await work(first, 333);
    await Promise.all([first.reload(), second.reload()]);
    await expectAnswer(first, 333);
    await expectAnswer(second, 444);
    expect((await recentTitles(first)).sort()).toEqual(["Duplicated", "First", "New", "Unseen"]);
  });
});

test("examples, links and views lead back to the work, which Recent shows with its answer", async ({ page }) => {
  await page.addInitScript(() => {
    navigator.storage.persist = async () => !document.documentElement.toggleAttribute("data-asked", true);
  });
  await page.goto("/examples/fd-is-not-hd?view=line");

  await test.step("the address follows the view, and an edit takes the example out of it", async () => {
    await expectView(page, "Line digraph");
    await page.getByRole("tab", { name: "Draw" }).click();
    await expect(page).toHaveURL("/examples/fd-is-not-hd?view=draw");
    await expect(page.locator("html")).not.toHaveAttribute("data-asked");
    await work(page, 111, "Mine");
    await expect(page.locator("html")).toHaveAttribute("data-asked");
    await expect(page).toHaveURL("/");
    await page.goBack();
    await expectView(page, "Line digraph");
    await expect(page).toHaveURL("/?view=line");
    await expectAnswer(page, 111);
    await page.goForward();
    await expectView(page, "Draw");
  });

  await test.step("a pasted link opens beside the work", async () => {
    await page.goto(gift);
    await expectAnswer(page, 555);
    await expect(page).toHaveURL(gift);
    await page.goBack();
    await expectAnswer(page, 111);
    await page.goForward();
    await expectAnswer(page, 555);
    await page.getByRole("button", { name: "Back to it" }).click();
    await expectAnswer(page, 111);
    await expect(page).toHaveURL("/");
  });

  await test.step("a row has the answer of the text as it is", async () => {
    for (const [text, result] of [
      [direct(222), "222 by the direct link"],
      ["S -> D 222\nS ->", "Its text has an error"],
      ["S -> a 15\na -> D 100", "13.04 via a"],
    ]) {
      await page.keyboard.press("Escape");
      await new Playground(page).setText(text);
      await openDialog(page, "Recent");
      await expect(row(page, "Mine").locator(".recent-result")).toHaveText(result);
    }
    await expect(row(page, "Mine").locator(".thumbnail-route")).toHaveAttribute("d", /^(M[\d ]+){2}$/);
    await expect(page.getByRole("dialog")).toContainText("has not agreed to keep them");
    await expectAccessible(page);
  });

  const download = async (name: string) => {
    const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
    return readFileSync(await file.path());
  };
  const restore = async (buffer: Buffer) => {
    const button = page.getByRole("button", { name: "Restore" });
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), button.click()]);
    await chooser.setFiles({ name: "copy.json", mimeType: "application/json", buffer });
  };

  await test.step("what is deleted comes back from the file of all documents", async () => {
    const all = await download("Save all");
    await row(page, "Gift").getByText("Gift").click();
    const dialog = await openDialog(page, "Recent");
    expect(String(await download("Download Mine"))).toBe("S -> a 15\na -> D 100");
    await dialog.getByRole("button", { name: "Delete Mine" }).click();
    await dialog.getByRole("button", { name: "Delete for good" }).click();
    await expect(row(page, "Mine")).toBeHidden();
    await restore(all.subarray(0, 80));
    await expect(dialog).toContainText("Nothing was restored from copy.json. It is cut off or damaged.");
    await restore(all);
    await expect(dialog).toContainText("Restored 1 document. 1 was here already.");
    await expect(row(page, "Mine")).toContainText("13.04 via a");
    await page.keyboard.press("Escape");
  });

  await test.step("a heavy document opens paused, also when its link is pasted", async () => {
    await page.goto(`/${fragmentOf(network("Heavy", `${direct(777)}\n# ${"padding ".repeat(125_000)}`))}`);
    await expect(page.getByRole("button", { name: "Resume" })).toBeVisible();
    await expect(page.locator("#verdict")).not.toContainText("777");
    await page.getByRole("button", { name: "Resume" }).click();
    await expectAnswer(page, 777);
    await openRecent(page, "Mine");
  });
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
  await expect
    .poll(() => next.evaluate(() => JSON.stringify([localStorage, sessionStorage])))
    .not.toContain("unsettled");
});

test("the first version's autosave opens, and has its rows in Recent", async ({ page }) => {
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
  await openDialog(page, "Recent");
  await expect(page.locator(".recent-open")).toHaveText([
    /^Left by a closing tab 4321 by the direct link 2 nodes, 1 link/,
    /^A formula Satisfiable 3 clauses, 3 variables/,
    /^Roofs 13.04 via roof top 4 nodes, 5 links/,
  ]);
  await row(page, "Roofs").getByText("Roofs").click();
  await expectAnswer(page, "13.04");
  await expectView(page, "Graphviz");
  await openRecent(page, "A formula");
  await expect(page).toHaveURL("/reduction?stage=merged");
  await page.getByRole("tab", { name: "Split" }).click();
  await expect(page).toHaveURL("/reduction?stage=split");
  await page.goBack();
  await expectView(page, "Merged");
});
