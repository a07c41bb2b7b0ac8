import { type Child, element } from "../ui/dom";

/** Calls back with true while an element is under the pointer or has the keyboard's focus, and with false afterwards. */
export function onPointing(target: HTMLElement, point: (on: boolean) => void): void {
  target.addEventListener("pointerenter", () => point(true));
  target.addEventListener("pointerleave", () => point(false));
  target.addEventListener("focusin", () => target.matches(":focus-visible, :has(:focus-visible)") && point(true));
  target.addEventListener("focusout", () => point(false));
}

export interface RankedRow {
  title: Child[];
  value: Child[];
  /** The length of the bar behind the row, from 0 to 1. */
  share?: number;
  point: (on: boolean) => void;
  choose: (event: MouseEvent) => void;
}

/** A row of a ranked list: a button with a title on the left and a value on the right. */
export function rankedRow({ title, value, share = 0, point, choose }: RankedRow): HTMLElement {
  const row = element(
    "button",
    { type: "button", class: "ranked-row" },
    element("span", { class: "title" }, ...title),
    " ",
    element("span", { class: "value" }, ...value),
  );
  row.style.setProperty("--share", `${100 * share}%`);
  row.addEventListener("click", choose);
  // The item includes the gap to the next, so that a preview does not flicker on the way there.
  const item = element("li", {}, row);
  onPointing(item, point);
  return item;
}
