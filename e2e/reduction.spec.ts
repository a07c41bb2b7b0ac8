import { readFileSync } from "node:fs";
import { dropFile, Playground } from "./support/playground";
import { contradiction, Reduction } from "./support/reduction";
import { corpusFile, expect, expectAccessible, phone, test } from "./support/test";
import { save } from "./support/trace";

test("the paper's formula has its counts at each stage, and pointing lights both sides", async ({ page }) => {
  const reduction = await Reduction.open(page);
  for (const [stage, counts, literal, pair] of [
    ["Gadgets", "17 nodes, 22 links", "v12", "v22 v31"],
    ["Split", "18 nodes, 23 links", "v12,23", "v22,31 v31,22"],
    ["Padded", "30 nodes, 35 links", "a12,23 b12,23 v12,23", "a22,31 a31,22 b22,31 b31,22 v22,31 v31,22"],
    ["Merged", "27 nodes, 35 links", "a12,23 b12,23 f12,23", "a22,31 a31,22 b22,31 b31,22 f22,31"],
  ]) {
    await reduction.tab(stage).click();
    await expect(reduction.picture).toContainText(counts);
    await reduction.expectFinal();
    await page.locator("#clauses .k-literal-0-1").hover();
    await expect.poll(() => reduction.nodes(".lit")).toBe(literal);
    await page.locator("#pairs .k-pair-2").hover();
    await expect.poll(() => reduction.nodes(".lit")).toBe(pair);
    await expect(page.locator("#clauses .lit")).toHaveText(["x1", "¬x1"]);
    await page.locator("#clauses .clause-name").last().hover();
    await expect(reduction.picture.locator(".box.lit")).toHaveClass(/k-clause-2/);

    await reduction.picture.locator(".node:not(.text).k-literal-2-2").hover();
    await expect(page.locator("#clauses .lit")).toHaveText(["¬x5"]);
    await reduction.picture.locator(".node.k-exit-1").hover();
    await expect(page.locator("#clauses .lit")).toContainText("C2");
  }
});

test("the first picture does not wait for the solver, and an early Solve is not lost", async ({ page, context }) => {
  let release: () => void;
  const released = new Promise<void>((resolve) => {
    release = resolve;
  });
  await context.route("**/hdroute.wasm", (route) => released.then(() => route.continue()));
  await page.goto("/reduction");
  const reduction = new Reduction(page);
  await expect(reduction.picture).toContainText("17 nodes");
  await reduction.button("Solve").click();
  await expect(reduction.verdict).toContainText("Loading the solver");
  release();
  await expect(reduction.verdict).toContainText("The best route carries 1.5 Z");
});

test("a formula is taken to its assignment, and an assignment to its route", async ({ page }) => {
  const reduction = await Reduction.open(page, "(rain ∨ sun) ∧ ¬rain ∧ (~sun | hat)");
  await reduction.button("Solve").click();
  await expect(reduction.verdict).toContainText("The best route carries Z.");
  expect(await reduction.values()).toEqual([true, false, true]);
  await expect(page.locator("#announcer")).toContainText("Satisfiable");
  await expect.poll(() => reduction.nodes(".best")).toBe("r1 r2 r3 t1 t2 t3 v12 v21 v32");
  await reduction.expectFinal();
  const requests: string[] = [];
  page.on("request", (request) => request.method() === "POST" && requests.push(request.url()));

  await reduction.variable("hat").click();
  await expect(reduction.verdict).toContainText("Blocked at C3");
  await expect(reduction.picture.locator(".box.bottleneck")).toHaveClass(/k-clause-2/);
  await expect.poll(() => reduction.nodes(".best")).toBe("r1 r2 t1 t2 t3 v12 v21");
  await reduction.variable("hat").click();
  await expect(reduction.verdict).toContainText("This assignment satisfies it");

  await reduction.button("Undo").click();
  await expect(reduction.verdict).toContainText("Blocked at C3");
  await page.getByLabel("Show").selectOption("clause:2");
  await expect(reduction.picture).toContainText("around clause C");
  expect(requests, "an assignment and a focus are drawn in the browser").toEqual([]);
  await expectAccessible(page);
});

test("an unsatisfiable formula reaches only 0.75 Z, whatever Z, and survives a reload", async ({ page }) => {
  const reduction = await Reduction.open(page, contradiction);
  await reduction.tab("Merged").click();
  await reduction.button("Solve").click();
  await expect(reduction.verdict).toContainText("reaches only 0.75 Z:");
  await page.getByLabel("Target Z").fill("0.1");
  await expect(reduction.verdict).toContainText("0.75 Z = 0.075");
  await page.getByLabel("ε").fill("1");
  await expect(page.getByText("ε must lie between 0 and 1.")).toBeVisible();
  await page.getByLabel("ε").fill("0.1");
  await expect(reduction.picture).toContainText("too slow: 0.55 Z = 0.055");
  const route = await reduction.nodes(".best");

  await page.reload();
  await expect(reduction.verdict).toContainText("0.55 Z = 0.055");
  await expect(reduction.picture.locator(".ring.bottleneck").first()).toBeVisible();
  expect(await reduction.nodes(".best")).toBe(route);
});

test("an f-node shows its four turns", async ({ page }) => {
  const reduction = await Reduction.open(page);
  await reduction.tab("Merged").click();
  await reduction.expectFinal();
  await reduction.picture.locator(".node.forbidden.k-pair-1").click();
  const turns = page.locator("#turns li");
  await expect(turns).toHaveText([/Allowed/, /Allowed/, /Too slow.*0\.75 Z/, /Must revisit r1/]);
  await turns.last().hover();
  await expect(reduction.picture.locator(".edge.lit")).toHaveCount(2);
  expect(await reduction.nodes(".lit")).toBe("r1");
  await expectAccessible(page);

  await reduction.button("Draw them").click();
  await expect(reduction.picture.locator(".box")).toHaveCount(4);
  await reduction.button("Back to the graph").click();
  await expect(reduction.picture).toContainText("27 nodes");
});

test("a mistake is marked at its place, and a wrong file replaces nothing", async ({ page }) => {
  const reduction = await Reduction.open(page);
  await dropFile(page, "links.csv", "source,target\nS,D\n");
  await expect(page.getByRole("alert")).toContainText("links.csv was not opened as a formula. Line 1, column 7");
  await dropFile(page, "huge.cnf", "1 0 -1 0\n".repeat(1000));
  await expect(page.getByRole("alert")).toContainText("past the limit of 5,000,000");
  await expect(reduction.editor).toContainText("(!x1 | x2 | x3)");

  await reduction.setText("a &\n(b | c & d)");
  await expect(page.locator("#formula-error")).toContainText(/Line 2, column 8: not in .* \(b \| c\) & \(b \| d\)/);
  await expect(page.locator(".cm-lintRange-error")).toHaveText("&");
  await expect(reduction.picture).toContainText("17 nodes");
  await expectAccessible(page);

  await reduction.setText('"<img src=x>" & __proto__');
  await reduction.variable("__proto__").click();
  await reduction.variable("<img src=x>").click();
  await expect(reduction.verdict).toContainText("This assignment satisfies it");
  await expect(reduction.picture).toContainText("<img src=x>");
});

test("a SATLIB file has an overview, a focus, and an assignment that satisfies it", async ({ page }) => {
  test.slow(); // axe has hundreds of buttons to check.
  const path = corpusFile("formulas/uf20-01.cnf");
  const reduction = await Reduction.open(page);
  await dropFile(page, path);
  await expect(reduction.picture.locator(".box")).toHaveCount(91);
  await reduction.button("Solve").click();
  await expect(reduction.verdict).toContainText("Satisfiable");
  const values = await reduction.values();
  const clauses = readFileSync(path, "utf8")
    .match(/^ ?(-?\d+ ){3}0$/gm)
    .map((line) => line.trim().split(" ").map(Number));
  expect(clauses.filter((clause) => clause.some((n) => values[Math.abs(n) - 1] === n > 0))).toHaveLength(91);

  await reduction.tab("Merged").click();
  await expect(reduction.picture).toContainText("Overview of G•");
  await reduction.expectFinal();
  await reduction.picture.locator(".box.k-clause-39 text").click();
  await expect(reduction.picture).toContainText("around clause C40");
  await expect(reduction.picture.locator(".node.forbidden")).toHaveCount(23);
  await page.getByLabel("Show").selectOption("variable:x3");
  await expect(page.locator("#pairs .chip")).toHaveCount(20);
  await expect(reduction.picture.locator(".node.forbidden")).toHaveCount(20);
  await expectAccessible(page);
});

test("a long search can be stopped, and claims nothing", async ({ page, expectedErrors }) => {
  // On a busy machine Graphviz runs out of time for this overview, and the browser draws it.
  expectedErrors.push(/status of 503/);
  const reduction = await Reduction.open(page);
  await reduction.button("Random").click();
  await page.getByLabel("Variables", { exact: true }).last().fill("400");
  await page.getByRole("spinbutton", { name: "Clauses" }).fill("1760");
  await reduction.button("Make the formula").click();
  await expect(page.locator("#formula-size")).toHaveText("1,760 clauses, 400 variables");
  await reduction.button("Solve").click();
  await expect(reduction.verdict).toContainText("The best route so far carries 0.75 Z");
  await reduction.button("Stop").click();
  await expect(reduction.verdict).toContainText("Stopped before a proof");
  await expect(reduction.picture).toContainText("the best one so far");

  await reduction.setText("a");
  await expect(reduction.verdict).toContainText("Satisfiable");
});

test("figures are saved as SVG, PNG and TikZ", async ({ page }) => {
  await Reduction.open(page);
  const pane = page.locator("#stage-picture");
  expect(await save(pane, "SVG")).toContain("17 nodes");
  expect(await save(pane, "PNG")).toContain("IHDR");
  expect(await save(pane, "TikZ")).toContain("\\begin{tikzpicture}");
});

test("the final network opens in the playground, beside the work there", async ({ page }) => {
  const playground = await Playground.open(page, "S -> mine 8\nmine -> D 8");
  await expect(playground.verdict).toContainText("mine");
  const reduction = await Reduction.open(page);
  await reduction.button("Open G• in the playground").click();
  await expect(page.locator("#network-size")).toHaveText("27 nodes, 35 links");
  await expect(playground.verdict).toContainText("1.5");
  await reduction.button("Recent").click();
  await page
    .getByRole("dialog")
    .getByRole("button", { name: /^Untitled/ })
    .first()
    .click();
  await expect(playground.verdict).toContainText("mine");
});

test("the keyboard alone reaches the answer, a pair's turns and the stages", async ({ page }) => {
  const reduction = await Reduction.open(page, contradiction);
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expect(reduction.picture).toContainText("4 clauses");
  await press("Tab", "Enter");
  await expect(reduction.verdict).toContainText("Unsatisfiable");
  await press("Tab", "Tab", "ArrowRight");
  await expect.poll(() => reduction.nodes(".lit")).toBe("v11");
  await press("Tab", "Tab", "Space");
  await expect(reduction.verdict).toContainText("Blocked at C2");
  await press("Tab", "End", "Enter");
  await expect(page.locator("#turns")).toBeFocused();
  await press("Escape", "Tab", "Tab", "Tab", "End");
  await expect(page.getByRole("img", { name: /G• for 4 clauses.*blocked at C₂/ })).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(phone);

  test("a formula is solved and explored by touch", async ({ page }) => {
    const reduction = await Reduction.open(page, contradiction);
    await reduction.button("Solve").tap();
    await expect(reduction.verdict).toContainText("Unsatisfiable");
    await reduction.tab("Merged").tap();
    await reduction.expectFinal();
    await reduction.picture.locator(".node.forbidden.k-pair-0").tap();
    await expect(page.locator("#turns li")).toHaveCount(4);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});

test.describe("without scripts", () => {
  test.use({ javaScriptEnabled: false });

  test("the form gives the verdict and the picture", async ({ page }) => {
    await page.goto("/reduction");
    await page.locator("textarea").fill(contradiction);
    await page.locator("select[name=stage]").selectOption("merged");
    await page.locator("input[name=z]").fill("2");
    await page.getByRole("button", { name: "Solve and draw" }).click();
    await expect(page.getByText("reaches only 0.75 Z = 1.5")).toBeVisible();
    await expect(page.locator("svg.figure .node.forbidden")).toHaveCount(8);
  });
});
