import { dropFile, Playground } from "./support/playground";
import { expectRoom, expectUncovered, smallestLabel, windows } from "./support/room";
import { expect, expectAccessible, phone, test } from "./support/test";

test("in every window, each view's picture is on the first screen and can be read", async ({ page }) => {
  await page.goto("/examples/line-digraph");
  const views = {
    Draw: "#canvas",
    Graphviz: "#view-graphviz .picture-window",
    "Line digraph": "#view-line .trace-digraph .picture-window",
    Steps: "#view-steps .trace-digraph .picture-window",
  };
  for (const [name, selector] of Object.entries(views)) {
    await test.step(name, async () => {
      await page.getByRole("tab", { name }).click();
      if (name === "Steps") await page.getByRole("slider", { name: "Step" }).fill("4");
      for (const window of windows) {
        await page.setViewportSize(window);
        await expectRoom(page, page.locator(selector));
        if (name === "Graphviz") {
          for (const end of await page.locator(`${selector} g.node.end`).all())
            await expect(end).toBeInViewport({ ratio: 0.99 });
        }
        if (name !== "Steps") continue;
        await expect(page.locator(`${selector} g.edge.removed`)).toBeInViewport({ ratio: 0.99 });
        await expect(page.locator("#view-steps [aria-live] h2")).toBeInViewport();
        expect(await smallestLabel(page.locator("#view-steps .trace-network"))).toBeGreaterThanOrEqual(11);
      }
    });
  }

  await test.step("a message leaves the document's buttons free", async () => {
    await dropFile(page, "mesh.csv", "from,to,capacity\nS,a,3\na,D,4\n");
    for (const window of windows) {
      await page.setViewportSize(window);
      await expectUncovered(page.locator(".notice"));
      for (const name of ["Undo", "Share"]) await expectUncovered(page.getByRole("button", { name, exact: true }));
    }
  });
});

test("panes resize and fold by mouse and keyboard, and are remembered", async ({ page }) => {
  const app = await Playground.open(page);
  const answer = page.locator("#answer");
  const handle = page.getByRole("separator", { name: "Resize the answer" });
  const width = async () => (await answer.boundingBox()).width;
  const dragBy = async (across: number) => {
    const { x, y, width } = await handle.boundingBox();
    await app.drag({ x: x + width / 2, y: y + 50 }, { x: x + width / 2 + across, y: y + 50 });
  };
  const usual = await width();

  await dragBy(-100);
  await expect.poll(width).toBe(usual + 100);
  await handle.press("ArrowRight");
  await expect.poll(width).toBe(usual + 68);
  await page.locator("#toggle-text").click();
  await expectAccessible(page);

  await page.reload();
  await expect(app.editor).toBeVisible();
  await expect.poll(width).toBe(usual + 68);
  await handle.dblclick();
  await expect.poll(width).toBe(usual);

  await page.getByRole("separator", { name: "Resize the text" }).press("Enter");
  await expect(app.editor).toBeHidden();
  await expect(page.locator("#toggle-text")).toBeFocused();
  await dragBy(usual - 20);
  await expect(answer).toBeHidden();
  await page.locator("#toggle-answer").click();
  await expect.poll(width).toBe(usual);
});

test("the first screen asks, and a clicker presents the answer, the routes and the steps", async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto("/");
  const app = new Playground(page);
  const routes = () => app.drawn("edge.best, edge.widest");
  const press = (key: string) => page.keyboard.press(key);

  await test.step("the question stands alone", async () => {
    await expect(page.locator("#announcer")).toContainText("which route from S to D carries the most?");
    await expect.poll(() => app.drawn("node")).toHaveLength(4);
    await expect(page.locator("#answer button:visible")).toHaveText(["Try a route", "Show the answer"]);
    await expect(app.verdict).toBeHidden();
    await expect(page.locator("#answer").getByRole("link")).toHaveCount(0);
    expect(await routes()).toEqual([]);
  });

  await test.step("the answer, and each route alone", async () => {
    await page.getByRole("button", { name: "Present" }).click();
    await expect(page.getByRole("banner")).toBeHidden();
    await press("PageDown");
    await expect(app.verdict).toBeVisible();
    await expect.poll(routes).toHaveLength(4);
    await expectRoom(page, app.canvas, 20);
    await press(" ");
    await press("ArrowRight");
    await expect.poll(routes).toEqual(["S>a", "a>D"]);
    await expect(page.locator(".comparison tbody:visible")).toContainText("Widest10");
    await expectAccessible(page);
  });

  await test.step("the other views", async () => {
    for (const view of ["graphviz", "line", "steps"]) {
      await press("PageDown");
      await expectRoom(page, page.locator(`#view-${view} .picture-window`).first(), 14);
    }
    const lit = page.locator(".trace-outline [aria-current]");
    await press("PageDown");
    await expect(lit).toContainText("Grow a tree");
    await press("PageUp");
    await expect(lit).toHaveText("Build the line digraph");
    await press("Escape");
    await expect(page.getByRole("button", { name: "Present" })).toBeFocused();
  });
});

test.describe("on a phone without full screen", () => {
  test.use({ ...phone, viewport: { width: 390, height: 664 } });

  test("the canvas stays under the finger while a slow solver starts", async ({ page }) => {
    const app = await Playground.open(page);
    const { y } = await app.canvas.boundingBox();
    await app.holdSolver();
    await page.getByRole("button", { name: "Swap source and destination" }).evaluate((swap) => swap.click());
    await expectUncovered(page.getByRole("button", { name: "Stop" }));
    expect((await app.canvas.boundingBox()).y).toBe(y);
  });

  test("a tried route answers the question, and Present works by touch", async ({ page }) => {
    await page.addInitScript(() => Reflect.deleteProperty(Element.prototype, "requestFullscreen"));
    await page.goto("/");
    const app = new Playground(page);
    await expectRoom(page, app.canvas);
    await page.locator("#try-route").tap();
    await app.tap("a");
    await expect(page.locator("#playground")).toHaveClass(/asking/);
    await app.tap("D");
    await expect(page.locator("#playground")).not.toHaveClass(/asking/);
    await expect(page.locator("#tried-slot")).toBeInViewport();

    await page.getByRole("button", { name: "Present" }).tap();
    await expect(page.getByRole("banner")).toBeHidden();
    await expectRoom(page, app.canvas);
    await page.getByRole("button", { name: "Stop presenting" }).tap();
    await expect(page.getByRole("banner")).toBeVisible();
  });
});
