import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { expect, type Page } from "@playwright/test";
import type Axe from "axe-core";

declare const axe: typeof Axe;

const axeScript = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

/** The themes differ in colours alone, so the second needs only the rules that look at colours. */
const rulesByTheme = { dark: ["color-contrast", "link-in-text-block"], light: undefined };

/** Fails if axe finds a serious or critical violation on the page as it stands, in either theme. */
export async function expectAccessible(page: Page): Promise<void> {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(`${axeScript};undefined`);
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    expect(await page.evaluate(seriousViolations, rulesByTheme[colorScheme]), `the ${colorScheme} theme`).toEqual([]);
  }
}

/** Runs in the page, and sends back only the findings: axe's whole report is large. */
async function seriousViolations(runOnly: string[] | undefined): Promise<string[]> {
  const { violations } = await axe.run(document, { resultTypes: ["violations"], ...(runOnly && { runOnly }) });
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`));
}
