/** Whether pages/site.ts has found the browser recent enough. If not, the page shows its plain form, and must stay so. */
export function isScripted(): boolean {
  return document.documentElement.classList.contains("scripted");
}
