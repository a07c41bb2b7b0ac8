import { expect, expectAccessible, phone, test } from "./support/test";

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false, ...phone });

  test("a visitor solves, draws and shares through the form", async ({ page, expectedErrors }) => {
    await page.goto("/");
    const result = page.getByRole("region", { name: "Result" });
    await expect(result).toContainText("13.04");

    const text = page.getByLabel("Network, one link a line");
    expectedErrors.push(/status of 422/);
    await text.fill("S -> roof 6\nroof -> D -3");
    await page.getByRole("button", { name: "Solve and draw" }).click();
    await expect(result.getByRole("alert")).toContainText("Line 2");
    await expect(text).toHaveValue("S -> roof 6\nroof -> D -3");

    await text.fill("S -> roof 6\nroof -> D 3");
    await page.getByRole("button", { name: "Store a short link" }).click();
    await expect(result.locator("svg.figure")).toContainText("roof");
    await page.locator("#short-link").click();
    await expect(result).toContainText("carries 2,");
    await expect(result.getByRole("img")).toBeVisible();
    await expect(text).toHaveValue("S -> roof 6\nroof -> D 3");
  });
});

test("a form's answer and an error page are accessible", async ({ page, expectedErrors }) => {
  // axe needs scripts, and with scripts the first page has no form to send.
  await page.route("/", (route) => route.continue({ method: "POST", ...formWith("S -> a 15\na -> D 100") }));
  await page.goto("/");
  await expect(page.getByRole("region", { name: "Result" })).toContainText("13.04");
  await expectAccessible(page);

  expectedErrors.push(/status of 404/);
  await page.goto("/s/cutoff");
  await expect(page.getByRole("main")).toContainText("cut off");
  await expectAccessible(page);
});

function formWith(text: string) {
  const postData = new URLSearchParams({ text, action: "share" }).toString();
  return { postData, headers: { "content-type": "application/x-www-form-urlencoded" } };
}
