import { expect, type Locator, type Page } from "@playwright/test";
import { expectFinal } from "./trace";

export const contradiction = "(a or b) and (not a or b) and (a or not b) and (not a or not b)";

/** The reduction page, as a test uses it. */
export class Reduction {
  readonly verdict: Locator;
  readonly trying: Locator;
  readonly editor: Locator;
  readonly picture: Locator;

  constructor(readonly page: Page) {
    this.verdict = page.locator("#verdict");
    this.trying = page.locator("#trying");
    this.editor = page.locator("#formula-editor").getByRole("textbox", { name: "Formula", exact: true });
    this.picture = page.locator("#stage-picture svg.figure");
  }

  /** Opens the page on the paper's formula, or on the given text. Stages change without their animation. */
  static async open(page: Page, text?: string): Promise<Reduction> {
    const reduction = new Reduction(page);
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.goto("/reduction");
    await expect(page.locator("#formula-size")).toHaveText("3 clauses, 5 variables");
    await expect(reduction.picture).toContainText("17 nodes");
    await reduction.expectFinal();
    if (text !== undefined) await reduction.setText(text);
    return reduction;
  }

  expectFinal(): Promise<void> {
    return expectFinal(this.page.locator("#stage-picture"));
  }

  async setText(text: string): Promise<void> {
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  tab(name: string): Locator {
    return this.page.locator("#stage-tabs").getByRole("tab", { name });
  }

  variable(name: string): Locator {
    return this.page.locator("#variables").getByRole("button", { name, exact: true });
  }

  async goTo(stage: string, symbol: string): Promise<void> {
    await this.tab(stage).click();
    await expect(this.picture.locator("> title")).toContainText(symbol);
    await this.expectFinal();
  }

  /** The node that has a name, as it is typeset: "f₁₂,₂₃". */
  node(name: string): Locator {
    return this.picture
      .locator(".node")
      .filter({ has: this.page.locator("title", { hasText: new RegExp(`^${name}`) }) });
  }

  /** The names of the picture's nodes that match a selector, in alphabetical order. */
  async nodes(selector: string): Promise<string> {
    const names = await this.picture.locator(`.node:not(.text)${selector} > title`).allTextContents();
    return names
      .map((name) => name.normalize("NFKC").replace(/[.:]( .*)?$/, ""))
      .sort()
      .join(" ");
  }

  /** The value of each variable's switch. */
  values(): Promise<boolean[]> {
    return this.page
      .locator("#variables .chip")
      .evaluateAll((chips) => chips.map((chip) => chip.ariaPressed === "true"));
  }
}
