import type { Page } from "@playwright/test";
import { exportFile } from "./support/files";
import { expect, test } from "./support/gateway";
import { Playground } from "./support/playground";
import {
  direct,
  expectAnswer,
  fragmentOf,
  makeLinks,
  network,
  openDialog,
  shared,
  visit,
  work,
} from "./support/saving";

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

for (const path of ["", "/tools/hdroute"]) {
  test(`after one visit to ${path}/, both pages draw, solve and open links offline`, async ({ page, site }) => {
    await site.start(path);
    await site.firstVisit(page);
    const paths = site.sent.map((response) => response.path);
    expect(paths.filter((sent, index) => paths.indexOf(sent) !== index)).toEqual([]);

    site.outage = "cut";
    await clearBrowserCache(page);
    await page.reload();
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
    await openDialog(page, "Share");
    const link = await shared(page, "Self-contained link");
    expect(link).toContain(`${site.url}#v1.`);
    await visit(page, site.url + fragmentOf(network("Gift", direct(555))));
    await expectAnswer(page, 555);

    site.outage = "bad gateway";
    await visit(page, link);
    await expectAnswer(page, 111);
    await visit(
      page,
      `${site.url}reduction${fragmentOf({ version: 1, kind: "formula", text: "(a) & (!a)", solve: true })}`,
    );
    await expect(page.getByRole("main")).toContainText(/unsatisfiable/i);
    await expect(page.locator("#stage-picture .edge.best").first()).toBeAttached();
  });
}

test("offline, a page that needs the server says so, and a short link that was open reloads", async ({
  page,
  site,
}) => {
  await site.start();
  await site.firstVisit(page, fragmentOf(network("Gift", direct(555))));
  const { short } = await makeLinks(page);
  await page.goto(short);
  await expectAnswer(page, 555);

  site.outage = "cut";
  await page.reload();
  await expectAnswer(page, 555);
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.goto(`${site.url}s/aaaaaaaaaaaaaaaa`);
  await expect(page.getByRole("dialog", { name: "This page cannot be opened" })).toContainText("needs the server");
});

test("a new release runs its own solver, and a tab of the old one works on and offers to reload", async ({
  page,
  context,
  site,
}) => {
  await site.start();
  await site.firstVisit(page);
  await work(page, 111);
  const [oldRelease] = await releasesInUse(page);

  site.release = "next";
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

test("a release that arrives only in part leaves the old one whole", async ({ page, site }) => {
  await site.start();
  await site.firstVisit(page);
  const oldRelease = await releasesInUse(page);

  site.release = "next";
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
  expect(await releasesInUse(page)).toEqual(oldRelease);
});
