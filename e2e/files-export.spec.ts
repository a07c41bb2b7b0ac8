import { chooseFromMenu, exportFile, openButton, previewFile } from "./support/files";
import { dropFile, Playground } from "./support/playground";
import { expect, expectAccessible, test } from "./support/test";

const awkward = 'S -> "<script>" 30\n"<script>" -> "=1+1" 60\n"=1+1" -> D 60\n';

for (const [label, extension] of [
  [".hdnet", "hdnet"],
  ["CSV", "csv"],
  ["DOT", "dot"],
  ["GraphML", "graphml"],
  ["Node-link JSON", "json"],
]) {
  test(`${label} is exported, and opens again as the same network`, async ({ page }) => {
    const playground = await Playground.open(page, awkward);
    const { name, content } = await exportFile(page, label);
    expect(name).toMatch(new RegExp(`\\w\\.${extension}$`));

    await chooseFromMenu(page, "New", "Blank network");
    await expect(playground.verdict).toContainText("No route");
    if (extension === "hdnet" || extension === "csv") await dropFile(page, name, content);
    else await openButton(await previewFile(page, name, content)).click();
    await expect(playground.verdict).toContainText("20 via <script>");
    expect(await playground.drawn("edge")).toEqual(["<script>>=1+1", "=1+1>D", "S><script>"]);
  });
}

test("the report and the pictures hold the answer", async ({ page }) => {
  await Playground.open(page, awkward);
  const report = JSON.parse(String((await exportFile(page, "JSON report")).content));
  expect(report).toMatchObject({ status: "optimal", capacity: 20, route: ["S", "<script>", "=1+1", "D"] });

  for (const picture of ["Picture", "Schedule"]) {
    const svg = String((await exportFile(page, `${picture} as SVG`)).content);
    expect(svg).toContain("&lt;script&gt;</text>");
    const png = (await exportFile(page, `${picture} as PNG`)).content;
    expect(png.subarray(1, 4).toString()).toBe("PNG");
    expect(png.readUInt32BE(16)).toBeGreaterThan(1000);
  }
  expect(String((await exportFile(page, "Picture as TikZ")).content)).toContain("\\begin{tikzpicture}");
});

test("a crowded network offers a close-up of its route", async ({ page }) => {
  const tail = Array.from({ length: 300 }, (_, i) => `n${i} -> n${i + 1} 1\n`).join("");
  const playground = await Playground.open(page);
  await dropFile(page, "crowd.hdnet", `S -> hub 30\nhub -> D 60\nhub -> n0 1\n${tail}`);
  await expect(playground.verdict).toContainText("20 via hub");
  const { name, content } = await exportFile(page, "Close-up as SVG");
  expect(name).toBe("crowd-route.svg");
  expect(String(content)).toContain(">hub</text>");
  expect(String(content)).not.toContain(">n300</text>");
});

test("an export that cannot be made says why, and broken text can still be saved", async ({ page }) => {
  const playground = await Playground.open(page, "a -> b 1\n");
  await chooseFromMenu(page, "Export", "JSON report");
  await expect(page.getByRole("alert").filter({ hasText: "Choose a source and a destination first" })).toBeVisible();

  await playground.setText("a -> b fast\n");
  await chooseFromMenu(page, "Export", "CSV");
  await expect(page.getByRole("alert").filter({ hasText: "Fix the text before exporting it. Line 1" })).toBeVisible();
  expect(String((await exportFile(page, ".hdnet")).content)).toBe("a -> b fast\n");
});

test("each generator makes its network, by keyboard alone", async ({ page }) => {
  const playground = await Playground.open(page);
  for (const [steps, size, nodes] of [
    [1, "30", "30 nodes"],
    [2, "2", "10 nodes"],
    [3, "4", "14 nodes"],
  ] as const) {
    await page.getByRole("button", { name: "New", exact: true }).press("Enter");
    if (steps === 1) await expectAccessible(page);
    for (let step = 0; step < steps; step++) await page.keyboard.press("ArrowDown");
    await page.keyboard.press("Enter");
    if (steps === 1) await expectAccessible(page);
    await page.keyboard.type(size);
    await page.keyboard.press("Enter");
    await expect(page.locator("#network-size")).toContainText(nodes);
    await expect(playground.verdict).toContainText("via");
  }
  await chooseFromMenu(page, "New", "Grid");
  await expect(page.getByLabel("Rows")).toHaveValue("2");
  await expect(page.getByLabel("Seed")).toHaveValue("2");
});
