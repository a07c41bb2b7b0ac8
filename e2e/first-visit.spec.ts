import { expect, test } from "./support/gateway";
import { direct, expectAnswer, work } from "./support/saving";

const budgetBytes = 2_000_000;

test("the first visit transfers at most 2.0 MB, with all that is stored for offline use", async ({ page, site }) => {
  await site.start();
  await site.firstVisit(page);
  await work(page, 111);

  const largestFirst = site.sent.toSorted((a, b) => b.bytes - a.bytes);
  const total = site.sent.reduce((sum, { bytes }) => sum + bytes, 0);
  const parts = largestFirst.slice(0, 3).map(({ path, bytes }) => `${path.split("/").at(-1)} ${bytes}`);
  const summary = `${total} bytes in ${site.sent.length} responses, most of them ${parts.join(", ")}`;
  console.log(`First visit: ${summary}`);
  expect(largestFirst[0].path).toMatch(/\.wasm$/);
  expect(total, `${summary}; HDROUTE_BROTLI_QUALITY must be unset for the build`).toBeLessThanOrEqual(budgetBytes);

  site.sent.length = 0;
  await page.reload();
  await work(page, 222);
  expect(site.sent.filter(({ path }) => path.startsWith("/static/"))).toEqual([]);
});

test("a short link's answer is on screen before the solver has loaded", async ({ page, request }) => {
  const { url } = await (await request.post("/api/v1/links", { data: direct(555) })).json();
  const withheld = page.waitForRequest("**/*.wasm");
  await page.route("**/*.wasm", () => {});
  await page.goto(url);
  await withheld;
  await expectAnswer(page, 555);
});
