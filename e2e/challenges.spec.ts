import type { Locator, Page } from "@playwright/test";
import { expectRoom, expectUncovered, windows } from "./support/room";
import { fragmentOf, openDialog, shared } from "./support/saving";
import { expect, expectAccessible, phone, test } from "./support/test";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const feedback = (page: Page) => page.locator(".task-feedback");
const node = (page: Page, name: string) =>
  page.locator(".task-figure g.node").filter({ has: page.getByText(name, { exact: true }) });

/** Goes to an address without loading the page again, as Back and Forward do. */
async function visit(page: Page, address: string, title: string): Promise<void> {
  await page.evaluate((to) => {
    history.pushState(null, "", `/challenges${to}`);
    dispatchEvent(new PopStateEvent("popstate"));
  }, address);
  await expect(page).toHaveTitle(`${title} · hdroute`);
}

const titles = {
  route: "Find the best route",
  fool: "Fool the widest route",
  formula: "Route a formula",
  upgrade: "Spend one upgrade",
};
const visitTask = (page: Page, kind: keyof typeof titles, level: number, task: number) =>
  visit(page, `?kind=${kind}&level=${level}&task=${task}`, `${titles[kind]}: level ${level}, task ${task}`);

async function pick(page: Page, names: string, how: (node: Locator) => Promise<void>): Promise<void> {
  for (const name of names) await how(node(page, name));
}

test("each kind of challenge is set, helped and marked, by mouse and keyboard", async ({ page }) => {
  await page.goto("/challenges");
  await page.getByRole("link", { name: "Find the best route: Level 1" }).click();
  await expect(page).toHaveURL(/\?kind=route&level=1&task=1$/);

  await test.step("wrong routes get the reason, a hint and the solution", async () => {
    await pick(page, "aeD", (one) => one.click());
    await press(page, "Check my route");
    await expect(feedback(page)).toHaveText(/^Not yet\. That is a widest route.*relay a carries only 5\. [^.]*\.$/);
    await press(page, "Check my route");
    await expect(feedback(page)).toContainText("Hint. The best route carries 5.45");
    await expect(page.locator(".task-figure .best")).toHaveCount(0);
    await expectAccessible(page);
    await press(page, "Check my route");
    await expect(feedback(page)).toContainText("Solution. The best route is S → b → a → e → D.");
    await expect(page.locator(".task-figure .edge.best")).toHaveCount(4);
  });

  await test.step("the keyboard picks a route in the picture", async () => {
    await page.getByRole("link", { name: "Next task" }).click();
    await page.getByRole("button", { name: "Go to a, at 30" }).focus();
    await page.keyboard.press("ArrowRight");
    for (const name of ["b, at 20", "a, at 60", "c, at 10", "D, at 40"]) {
      await expect(page.getByRole("button", { name: `Go to ${name}` })).toBeFocused();
      await page.keyboard.press("Enter");
    }
    await page.getByRole("button", { name: "Check my route" }).press("Enter");
    await expect(feedback(page)).toContainText("Right, at the first try. Your route carries 8");
    await expect(page.getByRole("link", { name: "Next task" })).toBeFocused();
  });

  await test.step("the cycle that misleads is explained", async () => {
    await visitTask(page, "route", 3, 1);
    await pick(page, "cgfbgjD", (one) => one.click());
    await expect(page.locator(".tried-sentence")).toContainText("looks like 12, but that is not real");
  });

  await test.step("sliders fool the widest route", async () => {
    await visitTask(page, "fool", 1, 1);
    await press(page, "Check");
    await expect(feedback(page)).toContainText("is not fooled");
    await page.getByRole("slider", { name: "b → D" }).press("End");
    for (const key of ["Home", "ArrowRight", "ArrowRight"])
      await page.getByRole("slider", { name: "a → D" }).press(key);
    await expect(page.locator(".gauge strong")).toHaveText("42%");
    await press(page, "Check");
    await expect(feedback(page)).toContainText("Right. The best route carries");
    await expectAccessible(page);
  });

  await test.step("a formula cannot be routed", async () => {
    await visitTask(page, "formula", 1, 5);
    await press(page, "It cannot be done");
    await expect(feedback(page)).toContainText("Right, at the first try. No route reaches Z. C1 needs ¬x3");
  });

  await test.step("an upgrade is chosen from the list", async () => {
    await visitTask(page, "upgrade", 3, 1);
    await page.getByRole("radio", { name: "a", exact: true }).press("Space");
    await press(page, "Check");
    await expect(feedback(page)).toContainText("Not yet. Making a full duplex");
    await page.getByRole("radio", { name: "a", exact: true }).press("ArrowRight");
    await press(page, "Check");
    await expect(feedback(page)).toContainText("Right. Making b full duplex raises the best route from 4.8 to 6");
  });

  await test.step("a bad address says what is wrong, above the progress so far", async () => {
    await visit(page, "?kind=route&level=1&task=seven", "Challenges");
    await expect(page.getByRole("alert")).toContainText('whole number from 1 to 999999999, not "seven"');
    await visit(page, "#v1.eJxV", "Challenges");
    await expect(page.getByRole("alert")).toContainText("cut off or damaged");
    const level = page.getByRole("link", { name: "Find the best route: Level 1" });
    await expect(level).toContainText("1 solved, 1 at the first try");
    expect(await page.evaluate(() => localStorage.getItem("hdroute.challenge.route.1.2"))).toContain('"solved":true');
    await level.click();
    await expect(page).toHaveURL(/task=3$/);
  });
});

test.describe("on a phone", () => {
  test.use(phone);

  test("each kind of challenge can be read, and answered by touch", async ({ page }) => {
    const tap = (name: string | RegExp) => page.getByRole("button", { name, exact: true }).first().tap();
    const expectReadable = async () => {
      const sizes = await page
        .locator(".task-figure text")
        .evaluateAll((texts: SVGTextElement[]) =>
          texts.map((text) => Number(text.getAttribute("font-size")) * (text.getScreenCTM()?.a ?? 0)),
        );
      expect(Math.min(...sizes)).toBeGreaterThanOrEqual(11);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(phone.viewport.width);
    };

    await page.goto("/challenges?kind=route&level=3&task=1");
    await pick(page, "cgfjD", (one) => one.tap());
    await tap("Check my route");
    await expect(feedback(page)).toContainText("Right");
    await expectReadable();
    await expect(page.locator(".picture-window")).toHaveAttribute("data-cut", "");

    await visitTask(page, "fool", 3, 1);
    const slider = page.getByRole("slider", { name: "a → b" });
    await slider.tap({ position: { x: ((await slider.boundingBox())?.width ?? 0) - 4, y: 20 } });
    await expect(page.locator(".task-figure .settable .label")).toContainText(["120"]);
    await expectReadable();

    await visitTask(page, "upgrade", 1, 1);
    await page.locator(".task-figure .edge", { hasText: "a → c" }).locator(".label").tap();
    await tap("Check");
    await expect(feedback(page)).toContainText("Right");
    await expectReadable();

    await visitTask(page, "formula", 1, 1);
    for (const window of [...windows, phone.viewport]) {
      await page.setViewportSize(window);
      await expectRoom(page, page.locator(".picture-window"));
      await expectUncovered(page.locator(".tried-next button").last());
      await expectUncovered(page.getByText("Pick a literal of"));
      await expectUncovered(page.getByRole("button", { name: "It cannot be done" }));
    }
    await expectReadable();
    for (const literal of ["x₂", "x₁", "x₂", "¬x₃"]) {
      const choice = page.getByRole("button", { name: new RegExp(`^${literal} `) });
      await expect(choice).toBeVisible();
      await (literal === "x₁" ? page.locator(".task-figure .text.k-literal-1-0") : choice).tap();
      await tap(/^the rest of/);
    }
    await tap("Check my route");
    await expect(feedback(page)).toContainText("Right, at the first try. Your route carries Z");
    await expectAccessible(page);
  });
});

test("Share makes a challenge that opens with its answer hidden", async ({ page }) => {
  await page.goto("/examples/fd-is-not-hd");
  const dialog = await openDialog(page, "Share");
  await dialog.getByRole("checkbox", { name: "As a challenge" }).check();
  await dialog.getByRole("button", { name: "Make a short link" }).click();
  const [long, short] = [await shared(page, "Self-contained link"), await shared(page, "Short link")];

  await page.goto(short);
  await expect(page).toHaveTitle("Find the best route · hdroute");
  await expect(page.locator(".task-figure .edge")).not.toHaveCount(0);
  expect(await page.locator("body").textContent()).not.toContain("13.04");
  await press(page, "There is no route");
  await expect(feedback(page)).toContainText("Not yet.");

  await visit(page, "", "Challenges");
  await visit(page, new URL(long).hash, titles.route);
  await press(page, "Hint");
  await expect(feedback(page)).toContainText("The best route carries 13.04");

  await visit(page, fragmentOf({ version: 1, kind: "formula", text: "tea & !tea" }), titles.formula);
  await visit(page, fragmentOf({ version: 1, kind: "network", text: "S -> a 1\nD -> a 1" }), titles.route);
  await press(page, "There is no route");
  await expect(feedback(page)).toContainText("Right");
  await visit(page, fragmentOf({ version: 1, kind: "network", text: "x -> y 1" }), "Challenges");
  await expect(page.getByRole("alert")).toContainText("needs a source and a destination");
});
