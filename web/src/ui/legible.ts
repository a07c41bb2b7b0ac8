/** The least size of a picture's labels on screen, in pixels: 11, and more where the page's type is larger, as in Present. */
export function minLabelPixels(): number {
  return Math.max(11, (11 / 16) * Number.parseFloat(getComputedStyle(document.documentElement).fontSize));
}
