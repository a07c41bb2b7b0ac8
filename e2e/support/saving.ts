import { deflateSync, inflateSync } from "node:zlib";
import { type Browser, expect, type Locator, type Page } from "@playwright/test";
import { Playground } from "./playground";

/** A network of one link, whose answer is that link's capacity. */
export const direct = (capacity: number) => `S -> D ${capacity}`;

export const network = (title: string, text: string) => ({ version: 1, kind: "network", title, text });

/** The fragment of a self-contained link, made without the product's own code. */
export function fragmentOf(document: object | string): string {
  const json = typeof document === "string" ? document : JSON.stringify(document);
  return `#v1.${deflateSync(json).toString("base64url")}`;
}

export function documentIn(link: string): Record<string, unknown> {
  return JSON.parse(inflateSync(Buffer.from(link.split("#v1.")[1], "base64url")).toString());
}

export const titleField = (page: Page) => page.getByRole("textbox", { name: "Title", exact: true });

export async function expectAnswer(page: Page, capacity: number | string): Promise<void> {
  await expect(page.locator("#verdict")).toContainText(String(capacity));
}

/** Turns the open network into a direct link, and waits for its answer. */
export async function work(page: Page, capacity: number, title?: string): Promise<void> {
  await expect(page.getByRole("button", { name: "Share" })).toBeVisible();
  if (title) await titleField(page).fill(title);
  await new Playground(page).setText(direct(capacity));
  await expectAnswer(page, capacity);
}

export async function openDialog(page: Page, name: "Share" | "Recent"): Promise<Locator> {
  await page.getByRole("button", { name, exact: true }).click();
  const dialog = page.getByRole("dialog", { name });
  await expect(dialog).toBeVisible();
  return dialog;
}

export function shared(page: Page, field: string): Promise<string> {
  return page.getByRole("textbox", { name: field, exact: true }).inputValue();
}

/** Makes both kinds of link through the Share dialog, and leaves it open. */
export async function makeLinks(page: Page): Promise<{ long: string; short: string }> {
  const dialog = await openDialog(page, "Share");
  await dialog.getByRole("button", { name: "Make a short link" }).click();
  return { long: await shared(page, "Self-contained link"), short: await shared(page, "Short link") };
}

export async function recentTitles(page: Page): Promise<string[]> {
  const titles = await (await openDialog(page, "Recent")).locator(".recent-title").allTextContents();
  await page.keyboard.press("Escape");
  return titles;
}

export async function openRecent(page: Page, title: string): Promise<void> {
  await (await openDialog(page, "Recent")).getByText(title, { exact: true }).click();
  await expect(titleField(page)).toHaveValue(title);
}

/** Visits an address in a profile that has never seen the site. */
export async function asStranger(browser: Browser, address: string, check: (page: Page) => Promise<void>) {
  const page = await browser.newPage();
  await page.goto(address);
  await check(page);
  await page.close();
}

/** Loads an address afresh, even if it differs from the present one in its fragment alone. */
export async function visit(page: Page, address: string): Promise<void> {
  await page.goto("about:blank");
  await page.goto(address);
}
