/** Runs the main job against a server that .ci/install-check has started from a release archive. */
import { defineConfig } from "@playwright/test";
import config from "../../playwright.config";

export default defineConfig({
  ...config,
  testDir: "..",
  testMatch: ["drawing.spec.ts", "links.spec.ts"],
  grep: [/drawn with the mouse/, /both kinds of link/],
  outputDir: "../../test-results/output",
  reporter: "list",
  use: { ...config.use, baseURL: process.env.INSTALLED_SITE, serviceWorkers: "allow" },
  webServer: undefined,
});
