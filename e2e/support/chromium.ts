import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

const names = ["chromium", "chromium-browser", "google-chrome"];
const folders = (process.env.PATH ?? "").split(delimiter);

/** Launches $CHROMIUM, or a Chromium on the PATH, or else Playwright's own build. */
export const launchOptions = {
  executablePath:
    process.env.CHROMIUM || names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync),
  args: ["--disable-gpu", "--disable-quic"],
};
