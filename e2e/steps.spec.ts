import { expect, expectAccessible, phone, test } from "./support/test";
import { clique, nodeIn, paperExample, save, TraceView } from "./support/trace";

/** For each step of the paper's example: words of its sentence, and what its picture has. */
const script: [string, string, number][] = [
  ["Each link becomes a vertex (12", "g.edge", 15],
  ["reaches D→D′ with 7.37", "g.edge.tree", 2],
  ["passes v2 twice", "g.edge.forbidden", 2],
  ["v2 – v1 – v6 – v3 – v2", "g.edge.subpath", 3],
  ["(v1→v6)′ and (v6→v3)′", "g.node.replica, g.edge.removed", 3],
  ["6 of the 14 vertices", "g.node .ring.redo", 6],
  ["down from 7.37 to 7", "g.edge.best", 7],
  ["is the best route, with capacity 7", "g.edge.best", 7],
];

async function stepThrough(view: TraceView, next: () => Promise<void>): Promise<void> {
  let first: { x: number; y: number } | undefined;
  for (const [words, marks, count] of script) {
    await expect(view.narration).toContainText(words);
    await expect(view.digraph.locator("desc")).toContainText(words);
    await expect(view.digraph.locator(marks)).toHaveCount(count);
    const vertex = await nodeIn(view.digraph, "v1→v6").locator(".shape").boundingBox();
    const picture = await view.digraph.locator("svg.figure").boundingBox();
    const at = { x: vertex.x - picture.x, y: vertex.y - picture.y };
    first ??= at;
    expect(Math.hypot(at.x - first.x, at.y - first.y), "how far a vertex has moved in the picture").toBeLessThan(1);
    await next();
  }
}

test("the arrow keys step through the paper's example, and nothing moves", async ({ page }) => {
  const view = await TraceView.open(page, "Steps", paperExample);
  await stepThrough(view, () => page.keyboard.press("ArrowRight"));
  await expect(view.notes).toContainText("1 iteration · 1 cycle in the network");
  await expect(view.network.locator("g.edge.best")).toHaveCount(6);
  const lit = view.panel.locator(".trace-outline [aria-current]");
  await expect(lit).toHaveText("The path is the best route");

  await test.step("the first tree grows vertex by vertex", async () => {
    await view.press("vertex by vertex");
    await page.keyboard.press("ArrowRight");
    await expect(view.narration).toContainText("vertex 2 of 12");
    await expect(view.digraph.locator(".graph .ring.tree ~ text")).toHaveText(["S→v4", "28"]);
    await expect(lit).toContainText("Grow a tree");
    await view.press("vertex by vertex");
    await expect(view.narration).toContainText("reaches D→D′ with 7.37");
  });
});

test("buttons, slider and play move the step, which survives a reload", async ({ page }) => {
  const view = await TraceView.open(page, "Steps", paperExample);
  const slider = view.panel.getByRole("slider", { name: "Step" });
  await expect(slider).toHaveAttribute("max", "7");
  await view.press("Last step");
  await view.press("Back");
  await expect(slider).toHaveValue("6");
  await view.press("First step");
  await expect(view.narration).toContainText("The line digraph");

  await slider.fill("5");
  await view.press("Play");
  await expect(view.panel.getByRole("button", { name: "Pause" })).toBeVisible();
  await expect(view.narration).toContainText("No chord, so done");
  await expect(view.panel.getByRole("button", { name: "Play" })).toBeVisible();

  await slider.fill("3");
  await expect(view.digraph.locator("g.edge.subpath")).toHaveCount(3);
  await expect(view.notes).toContainText(/Walk.*7\.37Best real route.*7The walk counts v2/);
  await expect(view.network.locator(".ring.forbidden ~ text")).toHaveText(["v2"]);
  await expectAccessible(page);
  await page.reload();
  await expect(view.narration).toContainText("Pick the first cycle");
});

test("quick steps end on the last one's picture, and ask the server for nothing", async ({ page }) => {
  const view = await TraceView.open(page, "Steps", paperExample);
  await expect(view.digraph.locator("g.edge")).toHaveCount(15);
  const requests: string[] = [];
  page.on("request", (request) => request.method() === "POST" && requests.push(request.url()));
  for (const key of ["End", "Home", "ArrowRight", "ArrowRight"]) await page.keyboard.press(key);
  await expect(view.digraph.locator("desc")).toContainText("2 chords");
  expect(requests).toEqual([]);
  await view.panel.getByText("The picture in words").click();
  await expect(view.notes).toContainText("S→v4 has 28 by way of S′→S");
  await expect(view.digraph.locator("g.edge.forbidden")).toHaveCount(2);
});

test("a step is saved as SVG and as PNG", async ({ page }) => {
  const view = await TraceView.open(page, "Steps", paperExample);
  await view.panel.getByRole("slider").fill("4");
  await expect(view.digraph.locator("g.node.replica")).toHaveCount(2);
  expect(await save(view.digraph, "SVG")).toContain("(v1→v6)′");
  expect(await save(view.digraph, "PNG")).toContain("IHDR");
});

test("empty, routeless, stopped and oversized networks each say what is the matter", async ({ page }) => {
  const view = await TraceView.open(page, "Steps", "");
  await expect(view.panel).toContainText("Draw or type a network");
  await view.playground.setText("a b 1");
  await expect(view.panel).toContainText("Choose a source and a destination");

  await view.playground.setText("S a 1\nb D 1");
  await view.press("Last step");
  await expect(view.narration).toContainText("no route joins the two ends");

  await view.playground.setText(clique(9));
  await expect(view.notes).toContainText("250 iterations, then stopped · at least 10,000 cycles");
  await view.press("Last step");
  await expect(view.narration).toContainText("S – r1 – D, has capacity 5, and none can exceed 9.09");
  await expect(view.digraph.locator("svg > title")).toHaveText("Stopped");
  await expect(view.digraph).toContainText("Too large to read whole");

  await view.playground.setText(clique(60));
  await expect(view.panel).toContainText("208,981 turns, and the limit is 200,000");
  await expect(view.digraph).toBeHidden();
});

test.describe("on a phone", () => {
  test.use(phone);

  test("the steps are tapped through, upright", async ({ page }) => {
    const view = await TraceView.open(page, "Steps", paperExample);
    await stepThrough(view, () => view.panel.getByRole("button", { name: "Next" }).tap({ force: true }));
    const drawing = await view.digraph.locator("g.graph").first().boundingBox();
    expect(drawing.height).toBeGreaterThan(drawing.width);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});
