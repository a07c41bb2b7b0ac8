import type { PlaygroundState } from "../playground/state";
import type { Edit, End, NodeMatch } from "../types.gen";
import { attempt } from "../ui/attempt";
import { element, fill } from "../ui/dom";
import { countText } from "../ui/words";

/** A search box that sets the source or the destination. */
export function mountEndPicker(host: HTMLElement, playground: PlaygroundState, end: End): void {
  const label = end === "source" ? "From" : "To";
  const list = element("ul", { id: `${end}-options`, role: "listbox", "aria-label": "Nodes", hidden: true });
  const input = element("input", {
    id: end,
    role: "combobox",
    "aria-controls": list.id,
    "aria-autocomplete": "list",
    "aria-expanded": "false",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    placeholder: "Search nodes",
  });
  fill(host, element("label", { for: end }, label), input, list);

  let matches: NodeMatch[] = [];
  let active = 0;
  /** The matches of a search whose list is not on show yet. */
  let pending: Promise<NodeMatch[]> | undefined;

  const showEnd = () => {
    input.value = playground.network?.[end]?.title ?? "";
  };
  const setOpen = (open: boolean) => {
    list.hidden = !open;
    input.ariaExpanded = String(open);
    pending = undefined;
    if (!open) input.removeAttribute("aria-activedescendant");
  };
  const activate = (index: number) => {
    active = (index + matches.length) % (matches.length || 1);
    [...list.children].forEach((option, at) => {
      option.ariaSelected = String(at === active && matches.length > 0);
    });
    input.setAttribute("aria-activedescendant", `${end}-option-${active}`);
  };
  const setEnd = (match: NodeMatch): Edit => ({ op: `set-${end}`, name: match.name });
  const choose = async (match: NodeMatch) => {
    setOpen(false);
    input.value = match.title;
    if (!(await attempt(playground.edit([setEnd(match)])))) showEnd();
  };
  /** The choice takes its place among the edits at once, so it holds even if the user has moved on when the matches come. */
  const chooseFirst = async (found: Promise<NodeMatch[]>) => {
    setOpen(false);
    const chosen = await attempt(playground.edit(async () => (await found).slice(0, 1).map(setEnd)));
    if (document.activeElement !== input || pending || !list.hidden) return;
    if (chosen && (await found).length === 0) startSearch(input.value);
    else showEnd();
  };
  const find = async (query: string) => {
    const search = playground.workers.quick.call("search", { query, end }, { body: playground.network?.text ?? "" });
    pending = search;
    const found = await search;
    if (search !== pending) return;
    matches = found;
    fill(list, ...found.map((match, index) => option(`${end}-option-${index}`, match, () => choose(match))));
    if (found.length === 0) {
      list.append(element("li", { id: `${end}-option-0`, role: "option", "aria-disabled": "true" }, "No node matches"));
    }
    setOpen(true);
    activate(0);
  };
  const startSearch = (query: string) => void attempt(find(query));

  input.addEventListener("focus", () => input.select());
  input.addEventListener("click", () => list.hidden && startSearch(""));
  input.addEventListener("input", () => startSearch(input.value));
  input.addEventListener("blur", () => {
    setOpen(false);
    showEnd();
  });
  input.addEventListener("keydown", async (event) => {
    if (event.key === "ArrowDown" || event.key === "ArrowUp") {
      event.preventDefault();
      if (list.hidden) startSearch("");
      else activate(active + (event.key === "ArrowDown" ? 1 : -1));
    } else if (event.key === "Enter") {
      const match = matches[active];
      if (pending) await chooseFirst(pending);
      else if (match && !list.hidden) await choose(match);
    } else if (event.key === "Escape") {
      setOpen(false);
      showEnd();
    }
  });
  // A press on the list must not take the focus from the input, which would close the list before the click.
  list.addEventListener("mousedown", (event) => event.preventDefault());

  let shown: string | undefined;
  playground.changed.on(() => {
    const title = playground.network?.[end]?.title;
    if (title !== shown) showEnd();
    shown = title;
  });
}

function option(id: string, match: NodeMatch, choose: () => unknown): HTMLElement {
  const facts = [
    match.name !== match.title && match.name,
    match.reachable === false ? "out of reach" : countText(match.links, "link"),
  ];
  const item = element(
    "li",
    { id, role: "option" },
    element("span", {}, match.title),
    element("span", { class: "muted" }, facts.filter(Boolean).join(" · ")),
  );
  item.addEventListener("click", choose);
  return item;
}
