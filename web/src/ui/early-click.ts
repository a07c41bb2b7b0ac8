/**
 * A page is on screen before its script has run, and pages/site.ts marks the last button that is pressed in that time.
 * This ends the marking, and presses that button again now that it has its listener.
 */
export function repeatEarlyClick(): void {
  document.documentElement.classList.add("listening");
  document.querySelector<HTMLElement>("[data-pressed-early]")?.click();
}
