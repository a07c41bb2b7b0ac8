import { button, element, fill, icon } from "./dom";
import { leastCovering, moveTo, type Rectangle, sidesOf, weighed } from "./placement";

export interface MenuCommand {
  label: string;
  hint?: string;
  /** Makes the entry a switch, which is on or off. */
  checked?: boolean;
  run: () => unknown;
}

export type MenuEntry = { heading: string } | "separator" | MenuCommand;

const margin = 8;

/** A button that opens a menu. The entries are asked for each time it opens. */
export function menuButton(label: string, iconName: string, entries: () => MenuEntry[]): HTMLElement {
  const menu = newMenu(label, "auto");
  const opener = element("button", { type: "button", class: "button quiet", "aria-haspopup": "menu" });
  fill(opener, icon(iconName), label);
  opener.popoverTargetElement = menu;

  opener.addEventListener("click", (event) => {
    event.preventDefault();
    if (!menu.togglePopover()) return;
    fill(menu, ...entries().map((entry) => menuItem(entry, () => menu.hidePopover())));
    placeBelow(menu, opener);
    menu.querySelector("button")?.focus({ preventScroll: true });
  });
  menu.addEventListener("keydown", (event) => event.key === "Tab" && menu.hidePopover());
  return element("div", {}, opener, menu);
}

/**
 * Opens a menu beside the first anchor that lets it keep clear of the last, which is what it is about. Returns the function
 * that closes it. The focus then goes to its owner.
 */
export function contextMenu(label: string, entries: MenuEntry[], anchors: Rectangle[], owner: HTMLElement): () => void {
  // The browser would dismiss an automatic popover as soon as the finger that opened it is lifted.
  const menu = newMenu(label, "manual");
  const open = new AbortController();
  const close = () => {
    open.abort();
    if (menu.contains(document.activeElement)) owner.focus({ preventScroll: true });
    menu.remove();
  };
  for (const type of ["pointerdown", "wheel", "resize"]) {
    const closeIfOutside = ({ target }: Event) => (target instanceof Node && menu.contains(target)) || close();
    addEventListener(type, closeIfOutside, { capture: true, passive: true, signal: open.signal });
  }
  // Windows sends this after the press that opened the menu.
  menu.addEventListener("contextmenu", (event) => event.preventDefault());
  menu.addEventListener("keydown", (event) => {
    if (event.key !== "Escape" && event.key !== "Tab") return;
    event.preventDefault();
    event.stopPropagation();
    close();
  });

  menu.classList.add("context-menu");
  fill(menu, ...entries.map((entry) => menuItem(entry, close)));
  owner.after(menu);
  menu.showPopover();
  const size = menu.getBoundingClientRect();
  const corners = anchors.flatMap((anchor) => {
    const { right, left, below, above } = sidesOf(anchor, size, new DOMRect(0, 0, innerWidth, innerHeight));
    return [right, left, below, above];
  });
  moveTo(menu, leastCovering(size, corners, weighed(1, anchors.slice(-1))));
  menu.querySelector("button")?.focus({ preventScroll: true });
  return close;
}

function newMenu(label: string, popover: "auto" | "manual"): HTMLElement {
  const menu = element("div", { class: "menu", popover, role: "menu", "aria-label": label });
  menu.addEventListener("keydown", (event) => {
    const items = [...menu.querySelectorAll("button")];
    const at = items.indexOf(document.activeElement as HTMLButtonElement);
    const next = { ArrowDown: (at + 1) % items.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    items.at(next)?.focus();
  });
  return menu;
}

function menuItem(entry: MenuEntry, close: () => void): HTMLElement {
  if (entry === "separator") return element("hr");
  if ("heading" in entry) return element("div", { class: "menu-heading", role: "presentation" }, entry.heading);
  const choose = () => {
    close();
    entry.run();
  };
  const item = button(entry.label, choose, { look: "quiet" });
  item.setAttribute("role", entry.checked === undefined ? "menuitem" : "menuitemcheckbox");
  if (entry.checked !== undefined) {
    item.setAttribute("aria-checked", String(entry.checked));
    item.append(icon("check"));
  }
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
