/** The canvas is the network: no link through a node, no hidden or tiny label, and a word for whatever is pointed at. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { canvasFaults, drawnGeometry } from "./support/canvas";
import { expectedFor } from "./support/corpus";
import { dropFile, Playground } from "./support/playground";
import { fragmentOf } from "./support/saving";
import { corpusFile, expect, test } from "./support/test";

const untidy = `source S
destination D
S -> a 20
a -> D 20
S -> b 15
b -> D 100
a -> b 7
S -> D 9
D -> S 4
m -> D 3
S -> far 2
S -> b 6 cable
node S at 0 110
node a at 200 0 label "A name too long for a node"
node b at 200 220
node m at 300 110
node D at 400 110
node far at 520 110
`;

async function open(page, text) {
  await page.goto(`/${fragmentOf({ version: 1, kind: "network", text })}`);
  const app = new Playground(page);
  await expect.poll(() => app.drawn(".bottleneck")).toHaveLength(1);
  return app;
}

/** How far the canvas's links and labels are at most from those of a saved picture. */
async function distanceFrom(page, svg) {
  const { nodes, links, texts } = await drawnGeometry(page);
  return page.evaluate(
    ([svg, origin, links, texts]) => {
      const picture = new DOMParser().parseFromString(svg, "image/svg+xml");
      const number = (element, name) => Number(element.getAttribute(name));
      const source = picture.querySelector(".k-node-0 .shape");
      const shift = { x: origin.x - number(source, "x") - 18, y: origin.y - number(source, "y") - 18 };
      const gap = (p, x, y) => Math.hypot(p.x - x - shift.x, p.y - y - shift.y);
      const lines = [...picture.querySelectorAll(".edge")].map((edge) => {
        const [path, capacity] = [
          edge.querySelector(".line"),
          Number(edge.querySelector("text:last-of-type").textContent),
        ];
        const own = links.filter((link) => link.capacity === capacity).flatMap((link) => link.line);
        const points = [0.1, 0.3, 0.5, 0.7, 0.9].map((share) => path.getPointAtLength(share * path.getTotalLength()));
        const off = ({ x, y }) =>
          Math.min(
            ...own.map((p, i) => {
              const q = own[i + 1] ?? p;
              return Math.min(
                ...[0, 0.25, 0.5, 0.75].map((t) => gap({ x: p.x + t * (q.x - p.x), y: p.y + t * (q.y - p.y) }, x, y)),
              );
            }),
          );
        return Math.max(...points.map(off));
      });
      const labels = [...picture.querySelectorAll(".graph text")].map((text) => {
        const rows = [...(text.closest(".edge")?.querySelectorAll("text") ?? [text])];
        rows.sort((a, b) => number(a, "y") - number(b, "y"));
        const edgeOf = (row, share) => number(row, "y") + (share - 0.35) * number(row, "font-size");
        const [x, y] = [number(text, "x"), (edgeOf(rows[0], -0.5) + edgeOf(rows.at(-1), 0.5)) / 2];
        const said = rows.map((row) => row.textContent).join(" ");
        return Math.min(...texts.filter(({ words }) => words === said).map((own) => gap(own, x, y)));
      });
      return Math.max(...lines, ...labels);
    },
    [svg, nodes.find((node) => node.of === "S"), links, texts],
  );
}

test("an untidy drawing has the saved picture's geometry, keeps it true while dragging, and explains itself", async ({
  page,
}) => {
  const app = await open(page, untidy);
  const tip = page.getByRole("tooltip");
  const expectAsSaved = async (input) => {
    const svg = String(execFileSync("bin/hdroute", ["render", "-"], { input, stdio: "pipe" }));
    await expect.poll(() => distanceFrom(page, svg)).toBeLessThan(3);
  };
  await test.step("as the saved picture", async () => {
    await expectAsSaved(untidy);
    expect(await canvasFaults(page)).toEqual([]);
    await expect(page.locator("#legend")).toContainText("Cable");
  });
  await test.step("in the middle of a drag", async () => {
    const [m, b, d] = [await app.at("m"), await app.at("b"), await app.at("D")];
    await page.mouse.move(m.x, m.y);
    await page.mouse.down();
    await page.mouse.move((b.x + d.x) / 2, (b.y + d.y) / 2, { steps: 4 });
    await expect.poll(async () => (await app.places()).m.y).toBeGreaterThan(150);
    await expect.poll(() => canvasFaults(page)).toEqual([]);
    await page.mouse.move(m.x, m.y);
    await page.mouse.up();
  });
  await test.step("by mouse and by keyboard", async () => {
    const b = await app.at("b");
    await expect(async () => {
      await page.mouse.move(b.x, b.y, { steps: 2 });
      await expect(tip).toContainText("Best route: 15 in, 100 out, limit 13.04", { timeout: 2000 });
    }).toPass();
    await page.keyboard.press("Escape");
    await expect(tip).toBeHidden();
    await page.keyboard.press("ArrowLeft");
    await expect(tip).toContainText("Source");
    await page.keyboard.press("e");
    await expect(tip).toContainText(/S → A name too long for a nodeCapacity 20Widest route/);
  });
  await test.step("with a unit, as the saved picture", async () => {
    const withUnit = `${untidy}unit Mbit/s\n`;
    await app.setText(withUnit);
    await expect(app.verdict).toContainText("Mbit/s");
    await page.locator("#toggle-text").click();
    await expectAsSaved(withUnit);
  });
  await test.step("right-to-left names keep a line's order", async () => {
    await app.setText("חיפה -> עכו 20\n");
    await expect(app.editor.locator("bdi")).toHaveText(["חיפה", "עכו"]);
    const lefts = await app.editor.locator("bdi").evaluateAll((names) => names.map((name) => name.offsetLeft));
    expect(lefts[0]).toBeLessThan(lefts[1]);
  });
});

test("labels can be read in every window, clear of the toolbars", async ({ page }) => {
  const example = (name) => readFileSync(`examples/${name}.hdnet`, "utf8");
  const app = await open(page, example("radio-mesh"));
  const hidden = () =>
    app.canvas.evaluate((canvas) => {
      const pane = canvas.getBoundingClientRect();
      const bars = [...document.querySelectorAll("#canvas-frame .floating")].map((bar) => bar.getBoundingClientRect());
      const covered = (x, y) =>
        x < pane.left ||
        x > pane.right ||
        y < pane.top ||
        y > pane.bottom ||
        bars.some((bar) => x > bar.left && x < bar.right && y > bar.top && y < bar.bottom);
      const nodes = canvas._cyreg.cy.nodes(".network-node");
      return nodes.filter((n) => covered(pane.x + n.renderedPosition("x"), pane.y + n.renderedPosition("y"))).length;
    });
  for (const [width, height] of [
    [1024, 768],
    [390, 664],
    [844, 390],
    [720, 450],
  ]) {
    await page.setViewportSize({ width, height });
    await expect.poll(() => app.canvas.evaluate((canvas) => canvas._cyreg.cy.width() - canvas.clientWidth)).toBe(0);
    await expect.poll(async () => [await hidden(), await canvasFaults(page)]).toEqual([0, []]);
    expect((await drawnGeometry(page)).texts).toHaveLength(12 + 23);
  }
});

test("on Leipzig's map the bottleneck's capacities can be read, and a mere dot says what it is", async ({ page }) => {
  const warnings = [];
  page.on("console", (message) => message.text().includes("invalid endpoints") && warnings.push(message.text()));
  const map = "leipzig.meshviewer.json";
  const { from, to } = expectedFor(map, "--link-type", "wifi")[1];
  const convert = ["convert", corpusFile(`networks/${map}`), "--link-type", "wifi", "--from", from, "--to", to];
  const app = await open(
    page,
    String(execFileSync("bin/hdroute", [...convert, "--format", "hdnet"], { stdio: "pipe" })),
  );
  const [[relay], limiting] = [await app.drawn(".bottleneck"), await app.drawn(".limiting")];
  const labels = await app.canvas.evaluate((canvas) =>
    canvas._cyreg.cy.$(".limiting").map((edge) => edge.data("label")),
  );
  const readable = async () => {
    const about = [relay, ...limiting.map((link) => link.replace(">", " → "))];
    const said = (await drawnGeometry(page)).texts
      .filter((text) => about.includes(text.of))
      .flatMap((text) => text.words.split(" "));
    const faults = (await canvasFaults(page)).filter((fault) => !fault.includes("runs through"));
    return [labels.filter((label) => !said.includes(label)), faults];
  };
  await expect.poll(readable).toEqual([[], []]);
  await page.getByRole("button", { name: "Fit to the window" }).click();
  await expect.poll(readable).toEqual([[], []]);
  expect(warnings).toEqual([]);

  await dropFile(
    page,
    "dots.hdnet",
    Array.from(
      { length: 400 },
      (_, i) => `n${i} <-> n${i + 1} ${i + 1}\nnode n${i} at ${140 * (i % 20)} ${140 * Math.floor(i / 20)}`,
    ).join("\n"),
  );
  await expect.poll(() => app.drawn("*")).toEqual([]);
  const point = async (x, y) => {
    const at = await app.canvas.evaluate(
      (canvas, [x, y]) => {
        const [{ cy }, box] = [canvas._cyreg, canvas.getBoundingClientRect()];
        return [box.x + x * cy.zoom() + cy.pan().x, box.y + y * cy.zoom() + cy.pan().y];
      },
      [x, y],
    );
    await page.mouse.move(...at, { steps: 2 });
  };
  await point(1400, 1400);
  await expect(page.getByRole("tooltip")).toHaveText("n2102 links");
  await point(1330, 1400);
  await expect(page.getByRole("tooltip")).toHaveText("n209 ↔ n210Capacity 210 each way");
});
