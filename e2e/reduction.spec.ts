import { readFileSync } from "node:fs";
import { dropFile, Playground } from "./support/playground";
import { contradiction, Reduction } from "./support/reduction";
import { corpusFile, expect, expectAccessible, holdBack, test } from "./support/test";
import { save } from "./support/trace";

test("the paper's formula is solved, pointed at, tried and presented", async ({ page, context }) => {
  const reduction = new Reduction(page);
  const pane = page.locator("#stage-picture");

  await test.step("the first picture does not wait for the solver, and an early Solve is not lost", async () => {
    const sendScript = await holdBack(context, "**/reduction.js");
    const sendSolver = await holdBack(context, "**/hdroute.wasm");
    await page.goto("/reduction", { waitUntil: "commit" });
    await reduction.button("Solve").click();
    sendScript();
    await expect(reduction.picture).toContainText("17 nodes");
    await expect(reduction.verdict).toContainText("Loading the solver");
    sendSolver();
    await expect(reduction.verdict).toContainText("This route never takes both sides of a forbidden pair.");
    await expect(reduction.picture.locator(".edge.best").first()).toBeAttached();
    await reduction.expectFinal();
  });

  await test.step("one stage turns into the next, unless motion is unwanted", async () => {
    const seen = page.evaluate(
      () =>
        new Promise<string[]>((resolve) => {
          const look = () => {
            const splitting = [...document.querySelectorAll(".morph .changing")].map(
              (node) => node.querySelector("text").textContent,
            );
            if (splitting.length > 0) resolve(splitting);
          };
          new MutationObserver(look).observe(document.querySelector("#stage-picture .picture-window"), {
            childList: true,
          });
        }),
    );
    await reduction.goTo("Split", "G°");
    expect(await seen).toEqual(["v22", "v22,11", "v22", "v22,31"]);
    await pane.locator(".picture-window").press("Shift");
    await expect(pane.locator(".morph")).toHaveCount(0);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await reduction.goTo("Merged", "G•");
    expect(await pane.locator(".morph").count()).toBe(0);
    await expect(reduction.verdict).toContainText("The best route carries 1.5 Z");
  });

  // internal/render/gadgets tests the counts and the keys of every stage.
  await test.step("pointing lights both sides", async () => {
    await page.locator("#clauses .k-literal-0-1").hover();
    await expect.poll(() => reduction.nodes(".lit")).toBe("f12,23 in12,23 out12,23");
    await page.locator("#pairs .k-pair-2").hover();
    await expect.poll(() => reduction.nodes(".lit")).toBe("f22,31 in22,31 in31,22 out22,31 out31,22");
    await expect(page.locator("#clauses .lit")).toHaveText(["x1", "¬x1"]);
    await page.locator("#clauses .clause-name").last().hover();
    await expect(reduction.picture.locator(".box.lit")).toHaveClass(/k-clause-2/);
    await reduction.node("v₃₃").hover();
    await expect(page.locator("#clauses .lit")).toHaveText(["¬x5"]);
    await reduction.node("r₂").hover();
    await expect(page.locator("#clauses .lit")).toContainText("C2");
  });

  await test.step("an f-node shows its four turns", async () => {
    await reduction.picture.locator(".node.forbidden.k-pair-1").click();
    const turns = page.locator("#turns li");
    await expect(turns).toHaveText([/Allowed/, /Allowed/, /Too slow.*0\.75\sZ/, /Must revisit r1/]);
    await turns.last().hover();
    await expect(reduction.picture.locator(".edge.lit")).toHaveCount(2);
    expect(await reduction.nodes(".lit")).toBe("r1");

    await reduction.button("Draw them").click();
    await expect(reduction.picture.locator(".box")).toHaveCount(4);
    await reduction.button("Back to the graph").click();
    await expect(reduction.picture).toContainText("27 nodes");
    await reduction.button("Close the pair").click();
  });

  await test.step("figures are saved as SVG, PNG and TikZ", async () => {
    expect(await save(pane, "SVG")).toContain("27 nodes");
    expect(await save(pane, "PNG")).toContain("IHDR");
    expect(await save(pane, "TikZ")).toContain("\\begin{tikzpicture}");
  });

  await test.step("in a tried route the jump ahead is too slow, and the jump back gets stuck", async () => {
    const pick = async (...names: string[]) => {
      for (const name of names) await reduction.node(name).click();
    };
    await reduction.button("Try a route").click();
    await expect(reduction.trying).toContainText("Pick a literal of C₁");
    await pick("f₁₂,₂₃", "out₂₃,₁₂");
    await expect(reduction.trying).toContainText("0.75 Z so far");
    await expect(reduction.variable("x2")).toHaveAttribute("aria-pressed", "true");
    await expect(reduction.picture.locator(".tried-jump")).toHaveCount(2);
    await reduction.button("Start again").click();
    await pick("v₁₃", "f₁₂,₂₃", "out₁₂,₂₃");
    await expect(reduction.trying).toContainText("Stuck: after the jump back");
    expect(await reduction.nodes(".tried-clash")).toBe("r1");
    await expectAccessible(page);

    await reduction.button("Start again").click();
    await reduction.goTo("Gadgets", "G_B");
    await pick("v₁₁", "v₂₂");
    await expect(reduction.trying).toContainText("are a forbidden pair");
    await reduction.button("Stop trying a route").click();
  });

  await test.step("Present steps through the stages with a clicker", async () => {
    await reduction.button("Present").click();
    await page.keyboard.press("PageDown");
    await page.keyboard.press("ArrowRight");
    await expect(reduction.picture).toContainText("30 nodes");
    await expect(reduction.editor).toBeHidden();
    await page.keyboard.press("Escape");
    await expect(reduction.editor).toBeVisible();
  });

  await test.step("the picture is on the first screen and can be read, and Fit shows all", async () => {
    const smallestLabel = () =>
      reduction.picture.evaluate((svg) =>
        Math.min(
          ...[...svg.querySelectorAll("text")].map(
            (text) => Number(text.getAttribute("font-size")) * text.getScreenCTM().a,
          ),
        ),
      );
    const window = pane.locator(".picture-window");
    for (const [width, height] of [
      [1024, 768],
      [720, 450],
      [844, 390],
      [390, 664],
    ]) {
      await page.setViewportSize({ width, height });
      await page.evaluate(() => scrollTo(0, 0));
      await expect(window).toBeInViewport({ ratio: 0.99 });
      await expect(reduction.node("v₁₁,₂₂")).toBeInViewport({ ratio: 0.99 });
      expect(await smallestLabel()).toBeGreaterThanOrEqual(11);
    }
    await expect(window).toHaveAttribute("data-cut", /right/);
    await reduction.button("Fit to the window").click();
    await expect(window).toHaveAttribute("data-cut", "");
  });
});

test("typed formulas are solved, assigned, mended and kept", async ({ page }) => {
  const reduction = await Reduction.open(page);

  await test.step("a mistake is marked and has no verdict, and a wrong file replaces nothing", async () => {
    await dropFile(page, "links.csv", "source,target\nS,D\n");
    await expect(page.getByRole("alert")).toContainText("links.csv was not opened as a formula. Line 1, column 7");
    await dropFile(page, "huge.cnf", "1 0 -1 0\n".repeat(1000));
    await expect(page.getByRole("alert")).toContainText("past the limit of 5,000,000");
    await expect(reduction.editor).toContainText("(!x1 | x2 | x3)");

    await reduction.button("Solve").click();
    await expect(reduction.verdict).toContainText("Satisfiable");
    await reduction.setText("a &\n(b | c & d)");
    await expect(page.locator("#formula-error")).toContainText(/Line 2, column 8: not in .* \(b \| c\) & \(b \| d\)/);
    await expect(page.locator(".cm-lintRange-error")).toHaveText("&");
    await expect(reduction.picture).toContainText("17 nodes");
    await expect(reduction.verdict).toContainText("No answer yet");
    await expectAccessible(page);

    await reduction.setText('"<img src=x>" & __proto__');
    await expect(reduction.verdict).toContainText("Satisfiable");
    await reduction.button("Clear").click();
    await reduction.variable("__proto__").click();
    await reduction.variable("<img src=x>").click();
    await expect(reduction.verdict).toContainText("This assignment satisfies it");
    await expect(reduction.picture).toContainText("<img src=x>");
  });

  await test.step("a formula is taken to its assignment, and an assignment to its route", async () => {
    await reduction.setText("(rain ∨ sun) ∧ ¬rain ∧ (~sun | hat)");
    await expect(reduction.variable("hat")).toBeVisible();
    await reduction.button("Solve").click();
    await expect(reduction.verdict).toContainText("Satisfiable");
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
  });

  await test.step("an overview and its lists are accessible", async () => {
    await reduction.setText(`a & !a${" & b".repeat(15)}`);
    await page.getByLabel("Show").selectOption({ label: "Overview" });
    await expect(reduction.picture).toContainText("Overview of");
    await expectAccessible(page);
  });

  await test.step("an unsatisfiable formula reaches only 0.75 Z, whatever Z, and survives a reload with its tried route", async () => {
    await reduction.setText(contradiction);
    await expect(reduction.picture).toContainText("4 clauses");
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

    await reduction.button("Try a route").click();
    await reduction.trying.getByRole("button", { name: /^b/ }).click();
    await expect(reduction.trying).toContainText("It sets b = true");

    await page.reload();
    await expect(reduction.trying).toContainText("It sets b = true");
    await reduction.button("Stop trying a route").click();
    await expect(reduction.verdict).toContainText("0.55 Z = 0.055");
    await expect(reduction.picture.locator(".ring.bottleneck").first()).toBeVisible();
    expect(await reduction.nodes(".best")).toBe(route);
  });
});

test("a SATLIB file has an overview, a focus, and an assignment that satisfies it", async ({ page }) => {
  const path = corpusFile("formulas/uf20-01.cnf");
  const reduction = await Reduction.open(page);
  await dropFile(page, path);
  await expect(reduction.picture.locator(".box")).toHaveCount(91);
  await reduction.verdict.getByRole("button", { name: "Solve" }).click();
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
  await page.locator("#focus").selectOption("variable:x3");
  await expect(page.locator("#pairs .chip")).toHaveCount(20);
  await expect(reduction.picture.locator(".node.forbidden")).toHaveCount(20);
});

test("a long search can be stopped, and claims nothing", async ({ page }) => {
  const reduction = await Reduction.open(page);
  await reduction.tab("Merged").click();
  await reduction.button("Random").click();
  await page.getByLabel("Variables", { exact: true }).last().fill("400");
  await page.getByRole("spinbutton", { name: "Clauses" }).fill("1760");
  await reduction.button("Make the formula").click();
  await expect(page.locator("#formula-size")).toHaveText("1,760 clauses, 400 variables");
  // To look for a button by its name among thousands takes the test longer than all the rest.
  await reduction.verdict.getByRole("button", { name: "Solve" }).click();
  await expect(reduction.verdict).toContainText("The best route so far carries 0.75 Z");
  await reduction.verdict.getByRole("button", { name: "Stop" }).click();
  await expect(reduction.verdict).toContainText("Stopped before a proof");
  await expect(reduction.picture.locator(".footer")).toContainText("the best one so far");

  await reduction.setText("a");
  await expect(reduction.verdict).toContainText("Satisfiable");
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
    .getByRole("button", { name: /^(Untitled|From S to D)/ })
    .first()
    .click();
  await expect(playground.verdict).toContainText("mine");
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
