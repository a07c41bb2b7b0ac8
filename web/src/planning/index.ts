import type { Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import { attempt } from "../ui/attempt";
import { byId, element } from "../ui/dom";

/** A panel that works only while it is shown. */
export interface Panel {
  setShown(shown: boolean): void;
}

/** The dial for the selected link, and the folded sections for upgrades and the survey. Each loads when it is first wanted. */
export function mountPlanning(playground: PlaygroundState, pointing: Pointing): void {
  const panels = () => import("./panels");
  const dial = once(async () => new (await panels()).Dial(byId("dial-slot"), playground, pointing));
  const upgrades = foldedSection("upgrades", "What should I upgrade?", async (host) => {
    return new (await panels()).UpgradesPanel(host, playground, pointing);
  });
  const survey = foldedSection("survey", "Survey the whole network", async (host) => {
    return new (await panels()).SurveyPanel(host, playground, pointing);
  });

  let wanted = false;
  pointing.link.on((link) => {
    wanted ||= link !== undefined;
    if (wanted) void attempt(dial().then((loaded) => loaded.select(link)));
  });
  const offer = () => {
    const network = playground.network;
    upgrades.setShown(Boolean(network?.link_count && network.source && network.destination));
    survey.setShown(Boolean(network?.link_count));
  };
  playground.changed.on(offer);
  offer();
}

function foldedSection(id: string, heading: string, load: (host: HTMLElement) => Promise<Panel>): Panel {
  const host = element("div", { class: "planning" });
  const section = element(
    "details",
    // The shared name folds one when the other opens, since their marks would hide each other on the canvas.
    { id, name: "planning", class: "answer-section" },
    element("summary", {}, element("h2", {}, heading)),
    host,
  );
  byId("planning-slot").append(section);

  const panel = once(() => load(host));
  let opened = false;
  const update = () => {
    opened ||= section.open;
    if (opened) void attempt(panel().then((loaded) => loaded.setShown(section.open && !section.hidden)));
  };
  section.addEventListener("toggle", update);
  return {
    setShown(shown) {
      if (section.hidden === !shown) return;
      section.hidden = !shown;
      update();
    },
  };
}

/** Makes a thing at the first call. If that fails, the next call tries again. */
function once<T>(make: () => Promise<T>): () => Promise<T> {
  let made: Promise<T> | undefined;
  return () => {
    made ??= make().catch(() => {
      made = undefined;
      throw new Error("This panel could not be loaded. Check the connection, or reload the page.");
    });
    return made;
  };
}
