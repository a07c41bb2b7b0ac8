/** How long a dragged capacity takes to its answer on the examples, and a ranking and a survey on a map of 2,100 nodes. */
import { readdirSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { expectedFor } from "./support/corpus";
import { openButton, previewFile } from "./support/files";
import { Playground } from "./support/playground";
import { report } from "./support/report";
import { corpusFile, expect, test } from "./support/test";

/** Moves the slider down its lower half, a move a frame, and times each until the answer is written again. */
function timeDrag(slider: Locator): Promise<number[]> {
  return slider.evaluate(async (input: HTMLInputElement) => {
    const times: number[] = [];
    const [start, end] = [input.valueAsNumber, Number(input.min)];
    input.dispatchEvent(new PointerEvent("pointerdown", { bubbles: true }));
    for (let move = 1; move <= 15; move++) {
      await new Promise(requestAnimationFrame);
      const answered = new Promise((resolve) => {
        const watch = new MutationObserver(() => resolve(watch.disconnect()));
        watch.observe(document.getElementById("comparison"), { childList: true });
      });
      const moved = performance.now();
      input.valueAsNumber = start + ((end - start) * move) / 16;
      input.dispatchEvent(new Event("input", { bubbles: true }));
      await answered;
      times.push(performance.now() - moved);
    }
    input.dispatchEvent(new PointerEvent("pointerup", { bubbles: true }));
    return times;
  });
}

test("a dragged capacity", async ({ page }) => {
  test.slow();
  const app = new Playground(page);
  const all: number[] = [];
  let started = 0;
  page.on("worker", () => started++);
  for (const name of readdirSync("examples").filter((name) => name.endsWith(".hdnet"))) {
    await page.goto(`/examples/${name.replace(".hdnet", "")}`);
    await page.waitForFunction(() => document.getElementById("canvas")._cyreg?.cy.$(".link").length);
    await app.canvas.evaluate((canvas) => void canvas._cyreg.cy.$(".link")[0].select());
    await page.locator("#dial .plot").waitFor();
    started = 0;
    const times = await timeDrag(page.locator("#dial").getByRole("slider"));
    report(`${name}, ${started} workers started`, times);
    all.push(...times);
  }
  report("A dragged capacity on all examples", all);
});

/** The milliseconds from unfolding a section until it has its result, laid out. */
function timeSection(section: Locator): Promise<number> {
  return section.evaluate(async (details: HTMLDetailsElement) => {
    const done = () => /single change|a route to/.test(details.querySelector(".summary")?.textContent ?? "");
    details.open = false;
    while (done()) await new Promise(requestAnimationFrame);
    const start = performance.now();
    details.open = true;
    while (!done()) await new Promise(requestAnimationFrame);
    await new Promise((painted) => setTimeout(painted));
    const elapsed = performance.now() - start;
    details.open = false;
    return elapsed;
  });
}

test("upgrades and a survey on a map", async ({ page }) => {
  const map = "aachen.meshviewer.json";
  const app = await Playground.open(page);
  await openButton(await previewFile(page, corpusFile(`networks/${map}`))).click();
  await expect(app.verdict).toContainText("Choose two ends");
  const [rankings, surveys]: number[][] = [[], []];
  for (const { from, to } of expectedFor(map).slice(0, 5)) {
    await app.chooseEnd("From", from);
    await app.chooseEnd("To", to);
    await expect(app.verdict).toContainText("Proven");
    rankings.push(await timeSection(page.locator("#upgrades")));
    surveys.push(await timeSection(page.locator("#survey")));
  }
  // The first of each also starts its worker and reads the map, so it is the worst.
  report("Ranking Aachen's upgrades", rankings);
  report("Surveying Aachen", surveys);
});
