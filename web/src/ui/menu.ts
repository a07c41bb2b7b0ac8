import { button, element, fill, icon } from "./dom";

export type MenuEntry = { heading: string } | { label: string; hint?: string; run: () => unknown };

const margin = 8;

/** A button that opens a menu. The entries are asked for each time it opens. */
export function menuButton(label: string, iconName: string, entries: () => MenuEntry[]): HTMLElement {
  const menu = element("div", { class: "menu", popover: "auto", role: "menu", "aria-label": label });
  const opener = element("button", { type: "button", class: "button quiet", "aria-haspopup": "menu" });
  fill(opener, icon(iconName), label);
  opener.popoverTargetElement = menu;

  opener.addEventListener("click", (event) => {
    event.preventDefault();
    if (!menu.togglePopover()) return;
    fill(menu, ...entries().map((entry) => menuItem(entry, menu)));
    placeBelow(menu, opener);
    menu.querySelector("button")?.focus({ preventScroll: true });
  });
  menu.addEventListener("keydown", (event) => {
    if (event.key === "Tab") menu.hidePopover();
    const items = [...menu.querySelectorAll("button")];
    const at = items.indexOf(document.activeElement as HTMLButtonElement);
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next)?.focus();
  });
  return element("div", {}, opener, menu);
}

function menuItem(entry: MenuEntry, menu: HTMLElement): HTMLElement {
  if ("heading" in entry) return element("div", { class: "menu-heading", role: "presentation" }, entry.heading);
  const choose = () => {
    menu.hidePopover();
    entry.run();
  };
  const item = button(entry.label, choose, { look: "quiet" });
  item.role = "menuitem";
  if (entry.hint) item.append(element("span", { class: "muted" }, entry.hint));
  return item;
}

function placeBelow(menu: HTMLElement, opener: HTMLElement): void {
  const anchor = opener.getBoundingClientRect();
  const fitsBelow = anchor.bottom + menu.scrollHeight + 2 * margin < innerHeight;
  const above = !fitsBelow && anchor.top > innerHeight / 2;
  menu.style.maxHeight = `${(above ? anchor.top : innerHeight - anchor.bottom) - 2 * margin}px`;
  menu.style.left = `${Math.max(margin, Math.min(anchor.left, innerWidth - menu.offsetWidth - margin))}px`;
  menu.style.top = `${above ? anchor.top - menu.offsetHeight - margin / 2 : anchor.bottom + margin / 2}px`;
}
