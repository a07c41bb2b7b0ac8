import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/support/chromium";

const address = `127.0.0.1:${process.env.E2E_PORT ?? 8099}`;
const kind = process.env.E2E_BENCH ? "bench" : process.env.E2E_SHOTS ? "shots" : "spec";
const data = "test-results/server-data";
const inCI = Boolean(process.env.CI);
// Most pages of a test close before it pays to check or optimise all of the WebAssembly.
const shortLivedPages = "--js-flags=--wasm-lazy-validation --wasm-tiering-budget=300000000";

export default defineConfig({
  testDir: "e2e",
  testMatch: `*.${kind}.ts`,
  outputDir: "test-results/output",
  forbidOnly: inCI,
  // A second try only tells a flaky test from a broken one. Both fail the run.
  retries: inCI ? 1 : 0,
  failOnFlakyTests: true,
  // A benchmark needs the machine to itself.
  workers: kind === "spec" ? "100%" : 1,
  fullyParallel: kind === "spec",
  // These are generous, so that a busy machine makes a test slow and not wrong.
  timeout: 180_000,
  expect: { timeout: 40_000 },
  reporter: inCI ? [["list"], ["junit", { outputFile: "test-results/reports/test-browser.xml" }]] : "list",
  use: {
    baseURL: `http://${address}`,
    viewport: { width: 1440, height: 900 },
    launchOptions: { ...launchOptions, args: [...launchOptions.args, ...(kind === "spec" ? [shortLivedPages] : [])] },
    // A browser that has compiled the scripts and the WebAssembly before opens a page for half the work.
    reuseContext: kind === "spec",
    actionTimeout: 40_000,
    // It would store the whole site anew for each test. The tests that need it use e2e/support/gateway.ts.
    serviceWorkers: "block",
  },
  webServer: {
    // All tests come from one address, so its allowance would depend on how fast they run.
    command: `rm -rf ${data} && exec bin/hdroute-web --addr ${address} --data ${data} --rate-factor 0 2>/dev/null`,
    url: `http://${address}/healthz`,
  },
});
