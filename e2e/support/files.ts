import { readFileSync } from "node:fs";
import { basename } from "node:path";
import type { Locator, Page } from "@playwright/test";
import { dropFile } from "./playground";

/** Drops a file that needs a preview, and returns its dialog. */
export async function previewFile(page: Page, path: string, content?: string | Buffer): Promise<Locator> {
  await dropFile(page, path, content);
  const dialog = page.getByRole("dialog", { name: `Open ${basename(path)}` });
  await dialog.waitFor();
  return dialog;
}

export function openButton(dialog: Locator): Locator {
  return dialog.getByRole("button", { name: "Open", exact: true });
}

/** Chooses the entry of the New or Export menu whose name starts with the label. */
export async function chooseFromMenu(page: Page, menu: "New" | "Export", label: string): Promise<void> {
  await page.getByRole("button", { name: menu, exact: true }).click();
  await page
    .getByRole("menuitem")
    .filter({ hasText: new RegExp(`^${label}`) })
    .click();
}

/** Saves a file through the Export menu. */
export async function exportFile(page: Page, label: string): Promise<{ name: string; content: Buffer }> {
  const [download] = await Promise.all([page.waitForEvent("download"), chooseFromMenu(page, "Export", label)]);
  return { name: download.suggestedFilename(), content: readFileSync(await download.path()) };
}
