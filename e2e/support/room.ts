import { expect, type Locator, type Page } from "@playwright/test";

/** Two desktops, a projector, a laptop at 200%, two phones, and a phone held sideways. */
export const windows = [
  [1440, 900],
  [1280, 720],
  [1024, 768],
  [720, 450],
  [390, 844],
  [390, 664],
  [844, 390],
].map(([width, height]) => ({ width, height }));

/** The size on screen of the smallest label in a picture's window, or on the canvas. */
export function smallestLabel(picture: Locator): Promise<number> {
  return picture.evaluate((picture) => {
    const cy = picture._cyreg?.cy;
    const sizes = cy
      ? cy.$(".network-node, .link").map((part) => Number.parseFloat(part.renderedStyle("font-size")))
      : [...picture.querySelectorAll("text")]
          .filter((text) => text.getClientRects().length > 0)
          .map((text) => text.getScreenCTM().a * Number.parseFloat(getComputedStyle(text).fontSize));
    return sizes.length > 0 ? Math.min(...sizes) : 0;
  });
}

/** Fails unless a picture lies wholly on the first screen, has over a third of it, and can be read. */
export async function expectRoom(page: Page, picture: Locator, leastLabel = 11): Promise<void> {
  const { width, height } = page.viewportSize();
  await expect(async () => {
    const box = await picture.boundingBox();
    const [scrolled, pageWidth] = await page.evaluate(() => [scrollY, document.documentElement.scrollWidth]);
    expect(pageWidth, "the page's width").toBe(width);
    expect(box.y + scrolled + box.height, "the picture's foot").toBeLessThanOrEqual(height + 1);
    expect((box.width * box.height) / (width * height), "its share of the screen").toBeGreaterThan(1 / 3);
    expect(await smallestLabel(picture), "its smallest label").toBeGreaterThanOrEqual(leastLabel - 0.01);
  }, `at ${width}×${height}`).toPass({ intervals: [50, 100], timeout: 40_000 });
}

/** Fails unless an element is wholly in the window, with nothing on top of its upper edge, middle or lower edge. */
export async function expectUncovered(target: Locator): Promise<void> {
  const { width, height } = target.page().viewportSize();
  const isOnTop = (element: Element) => {
    const box = element.getBoundingClientRect();
    const heights = [box.top + 2, box.top + box.height / 2, box.bottom - 2];
    return heights.every((y) => element.contains(document.elementFromPoint(box.x + box.width / 2, y)));
  };
  await expect.poll(() => target.evaluate(isOnTop), `${target} at ${width}×${height}`).toBe(true);
}
