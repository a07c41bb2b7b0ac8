import { type Child, element } from "../ui/dom";

/** A small button that stands for a part of the formula. Its first key is what pointing at it lights. */
export function chip(keys: string[], action: () => unknown, ...content: Child[]): HTMLButtonElement {
  const made = element("button", { type: "button", class: ["chip", ...keys].join(" "), tabindex: -1 }, ...content);
  made.addEventListener("click", () => action());
  return made;
}

/** Makes a group of chips one stop for the Tab key, with arrow keys inside it. Returns the function that fills it. */
export function chipGroup(group: HTMLElement): (content: Node[]) => void {
  const chips = () => [...group.querySelectorAll<HTMLElement>(".chip")];
  group.addEventListener("focusin", ({ target }) => {
    if (target !== group) for (const one of chips()) one.tabIndex = one === target ? 0 : -1;
  });
  group.addEventListener("keydown", (event) => {
    const all = chips();
    const at = all.indexOf(event.target as HTMLElement);
    const [ahead, back] = [(at + 1) % all.length, at - 1];
    const next = { ArrowRight: ahead, ArrowDown: ahead, ArrowLeft: back, ArrowUp: back, Home: 0, End: -1 }[event.key];
    if (next === undefined) return;
    event.preventDefault();
    all.at(next)?.focus();
  });
  return (content) => {
    group.replaceChildren(...content);
    group.querySelector(".chip")?.setAttribute("tabindex", "0");
  };
}
