import { type ViewName, views } from "../core/document";
import { button, byId, element, fill } from "../core/dom";
import { faultText } from "../core/fault";
import { connectTabs } from "../core/tabs";
import type { Workbench } from "./workbench";

/** One tab's content. */
export interface View {
  /** Called when the view comes on screen, and while it is there, whenever the network or the document's look changes. */
  refresh(): void;
  /** Called when another view takes its place. */
  hide?(): void;
}

/** Builds a view in its panel, the first time that it is needed. */
export type MountView = (host: HTMLElement, workbench: Workbench) => View;

/** Shows the view that the document names, under a banner when the picture is not of the present text. */
export function connectViews(workbench: Workbench, mounts: Record<ViewName, MountView>): void {
  const { store } = workbench;
  const mounted = new Map<ViewName, View>();
  const selectTab = connectTabs<ViewName>(byId("view-tabs"), (view) => store.look({ view }));
  let shown: ViewName | undefined;

  const show = () => {
    const name = store.document.view;
    if (name !== shown) {
      if (shown) mounted.get(shown)?.hide?.();
      selectTab(name);
      for (const other of views) byId(`view-${other}`).hidden = other !== name;
      shown = name;
    }
    if (!mounted.has(name)) mounted.set(name, mounts[name](byId(`view-${name}`), workbench));
    mounted.get(name)?.refresh();
  };
  store.changed.on((cause) => (cause === "look" || store.document.view !== shown) && show());
  workbench.changed.on(() => {
    showBanner(workbench);
    show();
  });
  showBanner(workbench);
  show();
}

function showBanner(workbench: Workbench): void {
  const banner = byId("view-banner");
  const error = workbench.errors[0];
  banner.hidden = !error && !workbench.paused;
  byId("playground").classList.toggle("stale", Boolean(error));
  if (workbench.paused) {
    const why = "Paused: this network is heavy, so nothing is laid out or solved until you say so.";
    fill(
      banner,
      element("span", {}, why),
      button("Resume", () => workbench.start(), { look: "primary" }),
    );
  } else if (error) {
    const lead = workbench.network ? "Stale: this is the last text that could be read. " : "The text cannot be read. ";
    const retry = !error.kind && button("Try again", () => workbench.start());
    fill(banner, element("span", { role: "status" }, element("b", {}, lead), faultText(error)), retry);
  }
}
