import type { Page } from "@playwright/test";
import { exportFile } from "./support/files";
import { expect, type Gateway, test } from "./support/gateway";
import { Playground } from "./support/playground";
import { expectAnswer, fragmentOf, makeLinks, openDialog, shared, work } from "./support/saving";

test.beforeEach(({ expectedErrors }) => void expectedErrors.push(/Failed to load resource/));

/** Leaves the service worker as the only source of files. */
async function clearBrowserCache(page: Page): Promise<void> {
  await (await page.context().newCDPSession(page)).send("Network.clearBrowserCache");
}

/** The releases that the page's scripts, styles and solver came from. */
function releasesInUse(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const addresses = performance.getEntriesByType("resource").map(({ name }) => name);
    return [...new Set(addresses.flatMap((address) => /\/static\/([^/]+)/.exec(address)?.[1] ?? []))];
  });
}

async function firstVisitWithoutRepeats(page: Page, site: Gateway): Promise<void> {
  await site.firstVisit(page);
  const paths = site.sent.map((response) => response.path);
  expect(paths.filter((sent, index) => paths.indexOf(sent) !== index)).toEqual([]);
  expect(paths.filter((sent) => /learn|xlsx/.test(sent))).toEqual([]);
}

for (const path of ["", "/tools/hdroute"]) {
  test(`after one visit to ${path}/, both pages draw, solve and open links offline`, async ({ page, site }) => {
    await site.start(path);
    await firstVisitWithoutRepeats(page, site);
    await work(page, 555);
    const { short } = await makeLinks(page);
    await page.goto(`${site.url}learn`);
    await page.goto(short);
    await expectAnswer(page, 555);
    site.outage = "cut";
    await clearBrowserCache(page);

    await test.step("a short link that was open reloads, and every view and export works", async () => {
      await page.reload();
      await expectAnswer(page, 555);
      await expect(page.getByRole("dialog")).toBeHidden();
      await work(page, 111);
      const playground = new Playground(page);
      await page.getByRole("button", { name: "Node", exact: true }).click();
      await playground.click(await playground.spot(0.5, 0.8));
      await expect.poll(() => playground.drawn("node")).toHaveLength(3);
      for (const name of ["Graphviz", "Line digraph", "Steps"]) {
        await page.getByRole("tab", { name }).click();
        await expect(page.getByRole("tabpanel", { name }).locator("g.edge.best, g.node").first()).toBeAttached();
      }
      expect(String((await exportFile(page, "Picture as SVG")).content)).toContain(">111</text>");
      expect(String((await exportFile(page, "Picture as TikZ")).content)).toContain("tikzpicture");
    });
    await openDialog(page, "Share");
    const link = await shared(page, "Self-contained link");
    expect(link).toContain(`${site.url}#v1.`);

    await test.step("a page that needs the server says so, unless it is Learn and has been visited", async () => {
      await page.goto(`${site.url}s/aaaaaaaaaaaaaaaa`);
      await expect(page.getByRole("dialog", { name: "This page cannot be opened" })).toContainText("needs the server");
      await page.goto(`${site.url}learn`);
      await expect(page.getByRole("heading", { name: "A relay shares its time" })).toHaveCSS("font-size", "24px");
    });

    await test.step("links open while a proxy answers for the server", async () => {
      site.outage = "bad gateway";
      await page.goto(link);
      await expectAnswer(page, 111);
      const formula = { version: 1, kind: "formula", text: "(a) & (!a)", solve: true };
      await page.goto(`${site.url}reduction${fragmentOf(formula)}`);
      await expect(page.getByRole("main")).toContainText(/unsatisfiable/i);
      await expect(page.locator("#stage-picture .edge.best").first()).toBeAttached();
    });
  });
}

test("a new release arrives whole or not at all, and a tab of the old one works on and offers to reload", async ({
  page,
  context,
  site,
}) => {
  await site.start();
  await firstVisitWithoutRepeats(page, site);
  const [oldRelease] = await releasesInUse(page);
  site.release = "next";

  await test.step("one that arrives in part leaves the old one whole", async () => {
    site.failing = /\.wasm$/;
    const outcome = await page.evaluate(async () => {
      const registration = await navigator.serviceWorker.ready;
      await registration.update();
      const worker = registration.installing;
      await new Promise((changed) => worker.addEventListener("statechange", changed));
      return worker.state;
    });
    expect(outcome).toBe("redundant");
    site.outage = "cut";
    await clearBrowserCache(page);
    await page.reload();
    await work(page, 111);
    expect(await releasesInUse(page)).toEqual([oldRelease]);
    site.outage = site.failing = undefined;
  });

  const fresh = await context.newPage();
  await fresh.goto(site.url);
  await work(fresh, 222);
  expect(await releasesInUse(fresh)).toEqual(["next"]);
  expect(site.sent.map(({ path }) => path)).toContain("/static/next/built/hdroute.wasm");

  await expect(page.locator(".notice")).toContainText("A new version of hdroute is ready");
  await expect(fresh.getByRole("button", { name: "Reload" })).toBeHidden();
  await clearBrowserCache(page);
  // Stopping a search ends its worker, and the next one starts from these files.
  for (const file of ["worker.js", "wasm_exec.js"]) {
    expect(await page.evaluate(async (at) => (await fetch(at)).status, `/static/${oldRelease}/built/${file}`)).toBe(
      200,
    );
  }
  await work(page, 333);

  site.outage = "cut";
  const reloaded = page.waitForEvent("load");
  await page.getByRole("button", { name: "Reload" }).click();
  await reloaded;
  await expectAnswer(page, 333);
  expect(await releasesInUse(page)).toEqual(["next"]);
});
