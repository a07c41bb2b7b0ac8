import { AnswerPane } from "../answer/pane";
import { type ViewName, views } from "../types.gen";
import { button, byId, element, fill } from "../ui/dom";
import type { Direction } from "../ui/present";
import { connectTabs } from "../ui/tabs";
import { faultText } from "../worker/fault";
import type { PlaygroundState } from "./state";

/** One tab's content. */
export interface View {
  /** Called when the view comes on screen, and while it is there, whenever the network or the document's look changes. */
  refresh(): void;
  /** Called when another view takes its place. */
  hide?(): void;
  /** Goes to its next or previous slide while presenting, and reports whether it had one. */
  step?(by: Direction): boolean;
}

/** Builds a view in its panel, the first time that it is needed. */
export type MountView = (host: HTMLElement, playground: PlaygroundState) => View;

/**
 * Shows the view that the document names, with a banner when the picture is not of the present text. Returns the step of
 * the view on show.
 */
export function connectViews(
  playground: PlaygroundState,
  mounts: Record<ViewName, MountView>,
): (by: Direction) => boolean {
  const { store } = playground;
  const mounted = new Map<ViewName, View>();
  const selectTab = connectTabs<ViewName>(byId("view-tabs"), (view) => store.look({ view }));
  const answerPane = new AnswerPane(playground);
  let shown: ViewName | undefined;

  const show = () => {
    const name = store.document.view;
    if (name !== shown) {
      if (shown) mounted.get(shown)?.hide?.();
      selectTab(name);
      byId("playground").dataset.view = name;
      answerPane.follow(name);
      for (const other of views) byId(`view-${other}`).hidden = other !== name;
      shown = name;
    }
    if (!mounted.has(name)) mounted.set(name, mounts[name](byId(`view-${name}`), playground));
    mounted.get(name)?.refresh();
  };
  store.changed.on((cause) => (cause === "look" || store.document.view !== shown) && show());
  playground.changed.on(() => {
    showBanner(playground);
    show();
  });
  showBanner(playground);
  show();
  return (by) => mounted.get(store.document.view)?.step?.(by) ?? false;
}

function showBanner(playground: PlaygroundState): void {
  const banner = byId("view-banner");
  const error = playground.errors[0];
  banner.hidden = !error && !playground.paused;
  byId("playground").classList.toggle("stale", Boolean(error));
  if (playground.paused) {
    const why = "Paused: this network is heavy, so nothing is laid out or solved until you say so.";
    fill(
      banner,
      element("span", {}, why),
      button("Resume", () => playground.start(), { look: "primary" }),
    );
  } else if (error) {
    const lead = playground.network ? "Stale: this is the last text that could be read. " : "The text cannot be read. ";
    const remedy = error.kind ? showTextButton() : button("Try again", () => playground.start());
    fill(banner, element("span", { role: "status" }, element("b", {}, lead), faultText(error)), remedy);
  }
}

function showTextButton(): HTMLElement {
  const toggle = byId("toggle-text");
  const made = button("Show the text", () => {
    toggle.click();
    toggle.focus({ preventScroll: true });
  });
  made.classList.add("show-text");
  return made;
}
