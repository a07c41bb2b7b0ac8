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
      : [...picture.querySelectorAll("text")].map((text) => text.getScreenCTM().a * text.getAttribute("font-size"));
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
