import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { expect, type Locator, type Page } from "@playwright/test";

export interface Point {
  x: number;
  y: number;
}

/** The playground, as a test uses it. */
export class Playground {
  readonly verdict: Locator;
  readonly editor: Locator;
  readonly canvas: Locator;

  constructor(readonly page: Page) {
    this.verdict = page.locator("#verdict");
    this.editor = page.getByRole("textbox", { name: "Network in the native format" });
    this.canvas = page.locator("#canvas");
  }

  /** Opens the playground on its first example, or on the given text. */
  static async open(page: Page, text?: string): Promise<Playground> {
    const playground = new Playground(page);
    await page.goto("/");
    await expect(playground.verdict).toContainText("13.04");
    await page.evaluate(() => document.getElementById("show-answer")?.click());
    if (text !== undefined) await playground.setText(text);
    return playground;
  }

  /** Unfolds the text pane, and leaves the focus where it is. */
  async showText(): Promise<void> {
    await this.page.locator("#toggle-text").evaluate((toggle) => toggle.ariaExpanded === "true" || toggle.click());
    await expect(this.editor).toBeVisible();
  }

  async setText(text: string): Promise<void> {
    await this.showText();
    await this.editor.focus();
    await this.page.keyboard.press("ControlOrMeta+a");
    await (text ? this.page.keyboard.insertText(text) : this.page.keyboard.press("Delete"));
  }

  /** The lines on show in the text pane. */
  async text(): Promise<string> {
    await this.showText();
    return (await this.editor.locator(".cm-line").allTextContents()).join("\n");
  }

  async chooseEnd(end: "From" | "To", query: string): Promise<void> {
    const box = this.page.getByRole("combobox", { name: end, exact: true });
    await box.fill(query);
    await box.press("Enter");
    await expect(box).toHaveAttribute("aria-expanded", "false");
  }

  /** Keeps the solver from starting on any network, until the function that it returns is called. */
  async holdSolver(): Promise<() => Promise<void>> {
    const release = await this.page.evaluateHandle(() => {
      const post = Worker.prototype.postMessage;
      const held = [];
      Worker.prototype.postMessage = function (message) {
        if (message.name === "answer") held.push(() => post.call(this, message));
        else post.call(this, message);
      };
      return () => {
        Worker.prototype.postMessage = post;
        for (const send of held) send();
      };
    });
    return () => release.evaluate((send) => send());
  }

  /** The names of the nodes, or "from>to" for the links, that match a Cytoscape selector. */
  drawn(selector: string): Promise<string[]> {
    return this.canvas.evaluate((canvas, selector) => {
      const found = canvas._cyreg.cy.$(selector).filter(".network-node, .link");
      return found.map((e) => e.data("name") ?? `${e.data("link").from}>${e.data("link").to}`).sort();
    }, selector);
  }

  /** Each node's position in the network, by name. */
  places(): Promise<Record<string, Point>> {
    return this.canvas.evaluate((canvas) =>
      Object.fromEntries(
        canvas._cyreg.cy.$(".network-node").map((node) => [node.data("name"), { ...node.position() }]),
      ),
    );
  }

  /** Where on the screen a node is, or the middle of a link "from>to", or the link handle "+". */
  async at(what: string): Promise<Point> {
    await this.canvas.scrollIntoViewIfNeeded();
    const found = await this.page.waitForFunction((what) => {
      const canvas = document.getElementById("canvas");
      const nameOf = (e) => e.data("name") ?? (e.isNode() ? "+" : `${e.data("link")?.from}>${e.data("link")?.to}`);
      const target = canvas._cyreg.cy.elements().filter((e) => nameOf(e) === what)[0];
      const point = target?.isNode() ? target.renderedPosition() : target?.renderedMidpoint();
      const box = canvas.getBoundingClientRect();
      return point && { x: box.x + point.x, y: box.y + point.y };
    }, what);
    return found.jsonValue();
  }

  /** A point of the canvas, in fractions of its size. */
  async spot(x: number, y: number): Promise<Point> {
    await this.canvas.scrollIntoViewIfNeeded();
    const box = await this.canvas.boundingBox();
    return { x: box.x + x * box.width, y: box.y + y * box.height };
  }

  async click(target: string | Point, clickCount = 1): Promise<void> {
    const { x, y } = typeof target === "string" ? await this.at(target) : target;
    await this.page.mouse.click(x, y, { clickCount });
  }

  async tap(target: string | Point): Promise<void> {
    const { x, y } = typeof target === "string" ? await this.at(target) : target;
    await this.page.touchscreen.tap(x, y);
  }

  async drag(from: Point, to: Point): Promise<void> {
    await this.page.mouse.move(from.x, from.y);
    await this.page.mouse.down();
    await this.page.mouse.move(to.x, to.y, { steps: 6 });
    await this.page.mouse.up();
  }

  /** Types into the editor that is open on the canvas. */
  async enter(value: string): Promise<void> {
    const input = this.page.locator(".inline-editor input");
    await expect(input).toBeFocused();
    await this.page.keyboard.type(value);
    await this.page.keyboard.press("Enter");
    await expect(input).toBeHidden();
  }
}

/** Drops a file on the page: one on disk, or the given content under that name. */
export async function dropFile(page: Page, path: string, content?: string | Buffer): Promise<void> {
  const base64 = Buffer.from(content ?? readFileSync(path)).toString("base64");
  const dataTransfer = await page.evaluateHandle(
    ([name, base64]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name));
      return transfer;
    },
    [basename(path), base64],
  );
  await page.dispatchEvent("body", "drop", { dataTransfer });
}
