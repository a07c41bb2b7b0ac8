/** Runs the three jobs in Firefox and WebKit: npx playwright test -c e2e/other-browsers */
import { defineConfig } from "@playwright/test";
import chromium from "../../playwright.config";
import { patienceMilliseconds } from "./browser";

const root = "../..";

export default defineConfig({
  ...chromium,
  testDir: ".",
  testMatch: "*.browsers.ts",
  outputDir: `${root}/test-results/other-browsers`,
  // The tests of one browser share its one start, and the two browsers run side by side.
  fullyParallel: true,
  timeout: 4 * patienceMilliseconds,
  expect: { timeout: patienceMilliseconds },
  reporter: process.env.CI
    ? [["list"], ["junit", { outputFile: `${root}/test-results/reports/test-other-browsers.xml` }]]
    : "list",
  webServer: { ...chromium.webServer, cwd: root },
});
