import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

// The headless shell has no window, tabs or profile to set up, which halves the cost of opening a page.
const names = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];
const folders = (process.env.PATH ?? "").split(delimiter);

/** Launches $CHROMIUM, or a Chromium on the PATH, or else Playwright's own build. */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync),
  args: ["--disable-gpu", "--disable-quic"],
};
