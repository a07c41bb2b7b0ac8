import type { UserDocument } from "../document";
import type { Store } from "../document/store";
import { type LayoutName, layouts } from "../types.gen";
import { element } from "../ui/dom";

const hints: Record<LayoutName, string> = {
  auto: "hdroute's choice",
  dot: "Layers, from left to right",
  neato: "Springs between the nodes",
  circo: "Circles",
  twopi: "Rings around one node",
  sfdp: "Forces, for large graphs",
};

/** The Graphviz engine that a document asks for, unless it leaves the choice to hdroute. */
export function layoutOf({ layout }: UserDocument): LayoutName | undefined {
  return layout === "auto" ? undefined : layout;
}

/** Auto is stored as no layout at all, which keeps such a document's links as short and its id as it is. */
export function chooseLayout<D extends UserDocument>(store: Store<D>, layout: LayoutName): void {
  store.look({ layout: layout === "auto" ? undefined : layout } as Partial<D>);
}

/** The list of layouts, which follows the document. */
export function layoutChoice<D extends UserDocument>(store: Store<D>): HTMLElement {
  const list = element("select", {}, ...layouts.map((name) => element("option", { title: hints[name] }, name)));
  const show = () => {
    list.value = store.document.layout ?? "auto";
  };
  list.addEventListener("change", () => chooseLayout(store, list.value as LayoutName));
  store.changed.on(show);
  show();
  return element("label", { class: "layout-choice" }, "Layout", list);
}
