import { readFileSync } from "node:fs";
import { expect, type Locator, type Page } from "@playwright/test";
import { Playground } from "./playground";

/** The paper's example of a line digraph, rebuilt from the numbers in its text. */
export const paperExample =
  "S v1 6\nS v4 28\nv4 v2 10\nv2 v1 40\nv1 v6 40\nv6 v3 14\nv3 v2 40\nv2 v5 10\nv5 D 40\nv3 D 14\n";

/** Weak links into and out of one of several relays that are all linked both ways. */
export function clique(relays: number): string {
  const names = Array.from({ length: relays }, (_, i) => `r${i + 1}`);
  const pairs = names.flatMap((a, i) => names.slice(i + 1).map((b) => `${a} <-> ${b} 100`));
  return ["S r1 10", "r1 D 10", ...pairs].join("\n");
}

/** The Line digraph or Steps view, as a test uses it. */
export class TraceView {
  readonly digraph: Locator;
  readonly network: Locator;
  readonly notes: Locator;
  readonly narration: Locator;

  constructor(
    readonly playground: Playground,
    readonly panel: Locator,
  ) {
    this.digraph = panel.locator(".trace-digraph");
    this.network = panel.locator(".trace-network");
    this.notes = panel.locator(".trace-notes");
    this.narration = panel.locator("[aria-live]");
  }

  static async open(page: Page, name: "Line digraph" | "Steps", text: string): Promise<TraceView> {
    const playground = await Playground.open(page, text);
    // The views would otherwise open on the first example, if the text is slow to be read.
    await expect(playground.verdict).not.toContainText("13.04");
    await page.getByRole("tab", { name }).click();
    const view = new TraceView(playground, page.getByRole("tabpanel", { name }));
    await (name === "Steps" ? expect(view.panel).toHaveAttribute("aria-busy", "false") : expectFinal(view.digraph));
    return view;
  }

  press(name: string): Promise<void> {
    return this.panel.getByRole("button", { name, exact: true }).click();
  }
}

/** Waits until no picture from a slow server is still to take the place of the one on show. */
export function expectFinal(pane: Locator): Promise<void> {
  return expect(pane).toHaveAttribute("data-state", "shown");
}

/** Saves a pane's picture in a format, and returns the file's content. */
export async function save(pane: Locator, format: string): Promise<string> {
  const download = pane.page().waitForEvent("download");
  await pane.getByRole("button", { name: "Save" }).click();
  await pane.getByRole("menuitem", { name: format }).click();
  return readFileSync(await (await download).path(), "utf8");
}

/** The node or vertex of a picture that bears a name. */
export function nodeIn(picture: Locator, name: string): Locator {
  return picture.locator("g.node").filter({ has: picture.page().getByText(name, { exact: true }) });
}
