/** Runs on every page before the first paint: it marks the page as scripted and applies the chosen theme. */
const root = document.documentElement;
const themeKey = "hdroute.theme";

root.classList.add("scripted");

// Storage can be blocked. The theme then follows the system, and a choice lasts for this page.
try {
  const theme = !root.classList.contains("embed") && localStorage.getItem(themeKey);
  if (theme) root.dataset.theme = theme;
} catch {}

addEventListener("DOMContentLoaded", () => {
  document.getElementById("theme")?.addEventListener("click", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    root.dataset.theme = (root.dataset.theme ?? system) === "dark" ? "light" : "dark";
    try {
      if (root.dataset.theme === system) localStorage.removeItem(themeKey);
      else localStorage.setItem(themeKey, root.dataset.theme);
    } catch {}
  });
});

export {};
