/**
 * Runs on every page before the first paint: it marks the page as scripted and applies the chosen theme.
 * A browser that is too old gets what a visitor without scripts gets. So this script is built for old syntax, and asks
 * for nothing recent before it has checked.
 */
const root = document.documentElement;
const themeKey = "hdroute.theme";

/** The first two are the latest features in use, and set the versions in docs/browsers.md. A setting can remove the third. */
function isSupported(): boolean {
  return (
    CSS.supports("color", "light-dark(#000, #fff)") && "popover" in HTMLElement.prototype && "WebAssembly" in window
  );
}

/** With scripts on, a noscript element holds the server's markup as text. */
function showPlainForm(): void {
  for (const plain of Array.from(document.body.querySelectorAll("noscript"))) {
    plain.insertAdjacentHTML("afterend", plain.textContent ?? "");
  }
}

/** Storage can be blocked. The theme then follows the system, and a choice lasts for this page. */
function applyTheme(): void {
  try {
    const theme = !root.classList.contains("embed") && localStorage.getItem(themeKey);
    if (theme) root.dataset.theme = theme;
  } catch {}
}

function switchTheme(): void {
  const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
  root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
  try {
    if (root.dataset.theme === system) localStorage.removeItem(themeKey);
    else localStorage.setItem(themeKey, root.dataset.theme);
  } catch {}
}

/** See ui/early-click.ts. A menu's button and the theme's work without the page's script. */
function markEarlyClick({ target }: Event): void {
  if (root.classList.contains("listening") || !(target instanceof Element)) return;
  document.querySelector("[data-pressed-early]")?.removeAttribute("data-pressed-early");
  target.closest("button[type=button]:not([popovertarget], #theme)")?.setAttribute("data-pressed-early", "");
}

if (isSupported()) {
  root.classList.add("scripted");
  addEventListener("click", markEarlyClick);
  applyTheme();
  addEventListener("DOMContentLoaded", () => document.getElementById("theme")?.addEventListener("click", switchTheme));
} else {
  addEventListener("DOMContentLoaded", showPlainForm);
}

export {};
