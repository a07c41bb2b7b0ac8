import { defineConfig } from "@playwright/test";
import { launchOptions } from "./e2e/support/chromium";

const address = `127.0.0.1:${process.env.E2E_PORT ?? 8099}`;
const kind = process.env.E2E_BENCH ? "bench" : process.env.E2E_SHOTS ? "shots" : "spec";
const data = "test-results/server-data";

export default defineConfig({
  testDir: "e2e",
  testMatch: `*.${kind}.ts`,
  outputDir: "test-results/output",
  forbidOnly: Boolean(process.env.CI),
  // A test that passes only when it is tried again is listed as flaky.
  retries: process.env.CI ? 2 : 0,
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 20_000 },
  reporter: "list",
  use: { baseURL: `http://${address}`, viewport: { width: 1440, height: 900 }, launchOptions, actionTimeout: 20_000 },
  webServer: {
    command: `rm -rf ${data} && exec bin/hdroute-web --addr ${address} --data ${data} 2>/dev/null`,
    url: `http://${address}/healthz`,
  },
});
