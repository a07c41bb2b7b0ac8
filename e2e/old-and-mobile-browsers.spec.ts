/** What Chromium can show of other browsers' limits. e2e/other-browsers runs Firefox and WebKit themselves. */
import { readFileSync } from "node:fs";
import { previewFile } from "./support/files";
import { direct, expectAnswer } from "./support/saving";
import { expect, phone, test } from "./support/test";

test("an old browser gets a message, and the plain form in colour", async ({ page, expectedErrors }) => {
  // To a style sheet and to CSS.supports, this makes light-dark() a function that the browser does not know.
  await page.route(/\/(tokens\.css|site\.js)$/, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replaceAll("light-dark(", "not-known(") });
  });
  const solvers: string[] = [];
  page.on("request", (request) => request.url().endsWith(".wasm") && solvers.push(request.url()));
  await page.goto("/");
  const message = page.getByText("This browser cannot run the interactive page");
  await expect(message).toBeVisible();
  await expect(page.locator("#playground")).toBeHidden();
  await page.getByLabel("Network, one link a line").fill(direct(555));
  const solve = page.getByRole("button", { name: "Solve and draw" });
  await expect(solve).toHaveCSS("background-color", "rgb(0, 101, 158)");
  await solve.click();
  await expect(page.getByRole("region", { name: "Result" })).toContainText("555");
  expect(solvers).toEqual([]);

  await test.step("one that cannot even parse the check still gets the message, and can read Learn", async () => {
    expectedErrors.push(/^$/); // A syntax error has no stack.
    await page.route("**/site.js", (route) => route.fulfill({ contentType: "text/javascript", body: "=>" }));
    await page.goto("/learn");
    await expect(message).toBeVisible();
    await expect(page.getByText("It promises")).toBeVisible();
  });
});

test("the colours for old browsers are those of the light theme", () => {
  const [themes, fallback] = readFileSync("web/static/css/tokens.css", "utf8").split("@supports not");
  const colours = (css: string, pattern: RegExp) => [...css.matchAll(pattern)].map((found) => found.slice(1).join(" "));
  const light = colours(themes, /(--[\w-]+): light-dark\((#\w+)/g);
  expect(light).toContain("--paper #ffffff");
  expect(colours(fallback, /(--[\w-]+): (#\w+)/g)).toEqual(light);
});

test.describe("on a phone held sideways", () => {
  test.use({ ...phone, viewport: { width: 844, height: 390 } });

  test("the header is thin, and no field has the small type for which iOS zooms", async ({ page }) => {
    const expectLargeFields = async (within: string, atLeast: number) => {
      // Hidden fields count too: they have their size already.
      const fields = page.locator(within).locator("input, select, textarea, [contenteditable]");
      await expect(fields.nth(atLeast - 1)).toBeAttached();
      const small = await fields.evaluateAll((all) =>
        all.filter((field) => Number.parseFloat(getComputedStyle(field).fontSize) < 16).map((field) => field.outerHTML),
      );
      expect(small).toEqual([]);
    };
    await page.goto("/examples/near-double");
    await expectAnswer(page, "98.03");
    expect((await page.getByRole("banner").boundingBox()).height).toBeLessThanOrEqual(32);
    await page.locator("#toggle-text").tap();
    await expectLargeFields("main", 4);
    await page.getByRole("button", { name: "Share" }).tap();
    await expectLargeFields("dialog", 1);
    await page.keyboard.press("Escape");
    await previewFile(page, "links.csv", "from,to,rate,snr\na,b,1,2\nb,c,3,4");
    await expectLargeFields("dialog", 3);

    await page.goto("/reduction");
    await expectLargeFields("main", 5);
    await page.getByRole("button", { name: "Random" }).tap();
    await expectLargeFields("dialog", 3);
  });
});
