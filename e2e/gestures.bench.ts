/** How long the examples' pictures take to follow a gesture. None of them involves the server. */
import { readdirSync } from "node:fs";
import type { Locator } from "@playwright/test";
import { report } from "./support/report";
import { expect, test } from "./support/test";

const examples = (extension: string) =>
  readdirSync("examples").flatMap((name) => (name.endsWith(extension) ? [name.slice(0, -extension.length)] : []));

/** The milliseconds from a click until the pane holds its new picture, laid out. */
async function timeClick(control: Locator, pane: Locator): Promise<number> {
  return control.evaluate(
    (control: HTMLElement, content) =>
      new Promise<number>((resolve) => {
        const start = performance.now();
        const watch = new MutationObserver(() => {
          watch.disconnect();
          content.querySelector("svg").getBBox();
          const elapsed = performance.now() - start;
          requestAnimationFrame(() => setTimeout(() => resolve(elapsed), 30));
        });
        watch.observe(content, { childList: true, subtree: true });
        control.click();
      }),
    await pane.locator(".picture-content").elementHandle(),
  );
}

test("a step", async ({ page }) => {
  const all: number[] = [];
  for (const name of examples(".hdnet")) {
    await page.goto(`/examples/${name}`);
    await page.getByRole("tab", { name: "Steps" }).click();
    const pane = page.locator("#view-steps .trace-digraph");
    await expect(page.locator("#view-steps [data-state=shown]")).toHaveCount(2);
    const steps = Math.min(12, Number(await page.getByRole("slider", { name: "Step" }).getAttribute("max")));
    const times: number[] = [];
    while (times.length < steps) times.push(await timeClick(page.getByRole("button", { name: "Next" }), pane));
    report(`Steps of ${name}`, times);
    all.push(...times);
  }
  report("All steps", all);
});

test("an assignment and a focus", async ({ page }) => {
  const [flips, focuses]: number[][] = [[], []];
  for (const name of examples(".formula")) {
    await page.goto(`/examples/${name}`);
    const pane = page.locator("#stage-picture");
    await page.getByRole("tab", { name: "Merged" }).click();
    await expect(pane).toHaveAttribute("data-state", "shown");
    await expect(pane.locator("svg > title")).toContainText("G•");
    for (const variable of await page.locator("#variables .chip").all()) flips.push(await timeClick(variable, pane));
    for (const clause of await page.locator("#clauses .clause-name").all()) focuses.push(await timeClick(clause, pane));
  }
  report("Assignments", flips);
  report("Focuses", focuses);
});
