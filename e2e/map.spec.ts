import { execFileSync } from "node:child_process";
import { expectedFor } from "./support/corpus";
import { exportFile, openButton, previewFile } from "./support/files";
import { dropFile, Playground } from "./support/playground";
import { asStranger, openDialog, shared } from "./support/saving";
import { corpusFile, expect, test } from "./support/test";

/** A square grid of two-way links, 100 apart, whose nodes are named "column-row". An island lies to its left. */
function grid(side) {
  const lines = ["node island at -300 0", "node shore at -300 100", "island <-> shore 5"];
  for (let x = 0; x < side; x++) {
    for (let y = 0; y < side; y++) {
      lines.push(`node ${x}-${y} at ${100 * x} ${100 * y}`);
      if (x > 0) lines.push(`${x - 1}-${y} <-> ${x}-${y} ${6 + ((7 * x + 13 * y * y) % 49)}`);
      if (y > 0) lines.push(`${x}-${y - 1} <-> ${x}-${y} ${6 + ((11 * x * x + 5 * y) % 49)}`);
    }
  }
  return lines.join("\n");
}

async function openGrid(page, side) {
  const app = await Playground.open(page);
  await dropFile(page, "grid.hdnet", grid(side));
  await expect(app.verdict).toContainText("Choose two ends");
  return app;
}

/** Where a place of the network is on the screen. */
function onScreen(app, x, y) {
  return app.canvas.evaluate(
    (canvas, [x, y]) => {
      const [{ cy }, box] = [canvas._cyreg, canvas.getBoundingClientRect()];
      return { x: box.x + x * cy.zoom() + cy.pan().x, y: box.y + y * cy.zoom() + cy.pan().y };
    },
    [x, y],
  );
}

test("Berlin's rates give the expected capacities", async ({ page }) => {
  const app = await Playground.open(page);
  const dialog = await previewFile(page, corpusFile("networks/berlin-rates.csv"));
  await openButton(dialog).click();
  await expect(app.verdict).toContainText("Choose two ends");
  for (const { from, to, capacity } of expectedFor("berlin-rates.csv").slice(0, 3)) {
    await app.chooseEnd("From", from);
    await app.chooseEnd("To", to);
    // The file is in kbit/s.
    const amount =
      capacity < 1000 ? `${Number(capacity.toFixed(2))} kbit/s` : `${Number((capacity / 1000).toFixed(2))} Mbit/s`;
    await expect(app.verdict).toContainText(`${amount} via`);
    expect(JSON.parse(String((await exportFile(page, "JSON report")).content)).capacity / capacity).toBeCloseTo(1, 9);
  }
});

test("a map shows what the source reaches, suggests a pair that gains, and turns to its route", async ({ page }) => {
  const app = await openGrid(page, 20);
  await app.chooseEnd("From", "island");
  await expect(app.verdict).toContainText("island can reach 1 node: shore");
  await expect(page.locator("#legend")).toContainText("Out of reach");
  await page.getByRole("combobox", { name: "To" }).fill("19-19");
  await expect(page.getByRole("option")).toHaveText("19-19out of reach");

  await app.chooseEnd("From", "0-0");
  await page.getByRole("button", { name: "Suggest a pair" }).click();
  await expect(app.verdict).toContainText("more than the widest route");
  await expect(page.getByRole("combobox", { name: "From" })).toHaveValue("0-0");

  await app.chooseEnd("To", "1-1");
  await expect.poll(() => app.drawn("node")).toContain("0-1");
  await expect.poll(async () => (await app.at("1-1")).x - (await app.at("0-0")).x).toBeGreaterThan(100);
});

test("a map's nodes are picked, walked and boxed even when they are only dots", async ({ page }) => {
  const app = await openGrid(page, 25);
  const selected = page.locator("#selection-bar .subject");
  expect(await app.drawn("*")).toEqual([]);
  const inked = await page.locator("#backdrop").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
    return data.filter((alpha, index) => index % 4 === 3 && alpha > 0).length;
  });
  expect(inked).toBeGreaterThan(25 * 25 * 20);

  await app.click(await onScreen(app, 1000, 1200));
  await expect(selected).toHaveText("10-12");
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("#selection-status")).toHaveText("Node 11-12, 4 links");
  await page.keyboard.press("e");
  await expect(selected).toContainText("10-12 ↔ 11-12");
  await page.keyboard.press("Escape");

  await page.keyboard.down("Shift");
  await app.drag(await onScreen(app, 250, 250), await onScreen(app, 550, 450));
  await page.keyboard.up("Shift");
  await expect(selected).toHaveText("6 selected");
  await page.keyboard.press("Delete");
  await expect(page.locator("#network-size")).toContainText("621 nodes");
});

test("a network too large to draw is solved, and shows its route's surroundings", async ({ page }) => {
  const app = await openGrid(page, 70);
  await app.chooseEnd("From", "3-3");
  await app.chooseEnd("To", "20-9");
  const solve = ["solve", "-", "--from", "3-3", "--to", "20-9", "--json"];
  const { capacity, route } = JSON.parse(execFileSync("bin/hdroute", solve, { input: grid(70), stdio: "pipe" }));
  await expect(app.verdict).toContainText(`${Number(capacity.toFixed(2))} via`);
  await expect(page.locator("#canvas-hint")).toContainText("too many to draw");
  await expect.poll(() => app.drawn("node.best")).toEqual(route.sort());
});

test("the Graphviz view narrows to the routes, and a link keeps that", async ({ page, browser }) => {
  const app = await openGrid(page, 6);
  await test.step("both ends count, although each field is left before its matches have come", async () => {
    await page.evaluate(() => {
      for (const [id, value] of Object.entries({ source: "0-0", destination: "1-1" })) {
        const field = Object.assign(document.getElementById(id), { value });
        field.dispatchEvent(new Event("input"));
        field.dispatchEvent(new KeyboardEvent("keydown", { key: "Enter" }));
        field.dispatchEvent(new Event("blur"));
      }
    });
    await expect(app.verdict).toContainText("Proven best");
    await expect(page.getByRole("combobox", { name: "From" })).toHaveValue("0-0");
  });
  await page.getByRole("tab", { name: "Graphviz" }).click();
  const nodes = (page) => page.locator("#view-graphviz g.node");
  await expect(nodes(page)).toHaveCount(38);
  await page.getByRole("button", { name: "Routes only" }).click();
  await expect.poll(() => nodes(page).count()).toBeLessThan(12);

  const count = await nodes(page).count();
  await openDialog(page, "Share");
  await asStranger(browser, await shared(page, "Self-contained link"), (other) =>
    expect(nodes(other)).toHaveCount(count),
  );
});
