import { readdirSync } from "node:fs";
import { join } from "node:path";
import type { CDPSession, Page } from "@playwright/test";
import { dropFile } from "./support/playground";
import { Reduction } from "./support/reduction";
import { corpusFile, expect, test } from "./support/test";

/** Seconds from a press of Solve until the verdict is in the page. */
function timeSolve(page: Page): Promise<number> {
  return page.locator("#verdict").evaluate(
    (verdict) =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        const watch = new MutationObserver(() => {
          if (!verdict.dataset.outcome?.endsWith("satisfiable")) return;
          watch.disconnect();
          resolve((performance.now() - start) / 1000);
        });
        watch.observe(verdict, { attributeFilter: ["data-outcome"] });
        verdict.querySelector<HTMLElement>("#solve").click();
      }),
  );
}

/** The processor time of the page and its workers so far. Unlike the clock, it leaves out the machine's other work. */
async function pageSeconds(browser: CDPSession): Promise<number> {
  const { processInfo } = await browser.send("SystemInfo.getProcessInfo");
  return processInfo.reduce((sum, { type, cpuTime }) => sum + (type === "renderer" ? cpuTime : 0), 0);
}

function summary(seconds: number[]): string {
  const sorted = seconds.toSorted((a, b) => a - b);
  return `median ${sorted[sorted.length >> 1].toFixed(2)} s, worst ${sorted.at(-1).toFixed(2)} s`;
}

for (const [family, outcome] of [
  ["uf50", "satisfiable"],
  ["uuf50", "unsatisfiable"],
]) {
  test(`${family} is decided on the page`, async ({ page, browser }) => {
    test.setTimeout(600_000);
    const folder = corpusFile("formulas");
    const names = readdirSync(folder).filter((name) => name.startsWith(`${family}-`));
    const session = await browser.newBrowserCDPSession();
    const reduction = await Reduction.open(page);
    const [clock, processor]: number[][] = [[], []];
    for (const name of names) {
      await dropFile(page, join(folder, name));
      await expect(page.locator("#document-title")).toHaveValue(name);
      await expect(reduction.verdict).toContainText("Is it satisfiable?");
      await expect(reduction.picture).toContainText("Overview");
      await expect(reduction.picture.locator(".edge.best")).toHaveCount(0);

      const before = await pageSeconds(session);
      clock.push(await timeSolve(page));
      processor.push((await pageSeconds(session)) - before);
      await expect(reduction.verdict).toHaveAttribute("data-outcome", outcome);
      await expect(reduction.picture.locator(".edge.best").first()).toBeAttached();
    }
    console.log(`${family}, ${names.length} formulas. Clock: ${summary(clock)}. Processor: ${summary(processor)}.`);
  });
}
