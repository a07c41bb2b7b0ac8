import { expect } from "@playwright/test";
import type { Point } from "../support/playground";
import type { Browser } from "./browser";

/** What a test does in a page. Each step waits until it can be done, as Playwright's do. */
export class User {
  constructor(readonly browser: Browser) {}

  /** Waits until a function in the page returns something, and returns that. */
  async waitFor<Args extends unknown[], Found>(find: (...args: Args) => Found, ...args: Args): Promise<Found> {
    let found: Found;
    const look = async () => (found = await this.browser.evaluate(find, ...args));
    await expect.poll(look, { message: `${find.name} ${args.join(" ")}`, intervals: [50, 100, 250] }).toBeTruthy();
    return found;
  }

  /** Clicks the control whose label or text starts with a name, once nothing covers it. */
  async click(name: string, within = "body"): Promise<void> {
    await this.browser.press(await this.waitFor(centreOfControl, name, within));
  }

  /** Types once a field that matches the selector has the focus. */
  async type(selector: string, text: string): Promise<void> {
    await this.waitFor((selector) => document.activeElement?.matches(selector), selector);
    await this.browser.type(text);
  }

  async expectText(selector: string, text: string): Promise<void> {
    const read = () =>
      this.browser.evaluate((selector) => document.querySelector(selector)?.textContent ?? "", selector);
    await expect.poll(read, { message: selector, intervals: [50, 100, 250] }).toContain(text);
  }

  /** Where on the screen a node of the canvas is, once it has come to rest there. */
  nodeAt(name: string): Promise<Point> {
    return this.waitFor(async (name) => {
      const canvas = document.getElementById("canvas");
      const cy = canvas._cyreg?.cy;
      if (!cy) return undefined;
      await new Promise(requestAnimationFrame);
      const [node] = cy.nodes().filter((node) => node.data("name") === name);
      const { x, y } = canvas.getBoundingClientRect();
      return node && !cy.animated() && { x: x + node.renderedPosition("x"), y: y + node.renderedPosition("y") };
    }, name);
  }

  /** A point of the canvas, in fractions of its size. */
  spot(across: number, down: number): Promise<Point> {
    return this.browser.evaluate(
      (across, down) => {
        const { x, y, width, height } = document.getElementById("canvas").getBoundingClientRect();
        return { x: x + across * width, y: y + down * height };
      },
      across,
      down,
    );
  }

  /** WebDriver can fill only a file field that is in the page, so the file is dropped. */
  drop(name: string, content: string): Promise<void> {
    return this.browser.evaluate(
      (name, content) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([content], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      name,
      content,
    );
  }
}

/** Runs in the page. */
function centreOfControl(name: string, within: string): Point | undefined {
  for (const control of document.querySelectorAll(`${within} :is(button, a, input, [role=option])`)) {
    const label = control.ariaLabel ?? (control as HTMLInputElement).labels?.[0]?.textContent ?? control.textContent;
    if (!label.trim().startsWith(name) || !control.checkVisibility()) continue;
    control.scrollIntoView({ block: "nearest" });
    const { x, y, width, height } = control.getBoundingClientRect();
    const centre = { x: x + width / 2, y: y + height / 2 };
    if (control.contains(document.elementFromPoint(centre.x, centre.y))) return centre;
  }
  return undefined;
}
