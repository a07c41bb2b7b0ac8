import { mountAnswer } from "../answer";
import { Question } from "../answer/question";
import { Canvas } from "../canvas";
import { canvasShortcuts } from "../canvas/keyboard";
import { networkDocument } from "../document";
import { connectDocumentBar, type Shortcuts } from "../document/bar";
import { mountFileActions } from "../files";
import { mountPlanning } from "../planning";
import { Pointing } from "../playground/pointing";
import { mountPresent } from "../playground/present";
import { PlaygroundState } from "../playground/state";
import { mountTextPane } from "../playground/text-pane";
import { connectViews } from "../playground/views";
import { mountRecentAndShare, openStore, reportSettled } from "../saving";
import { repeatEarlyClick } from "../ui/early-click";
import { page } from "../ui/page";
import { presentKeys } from "../ui/present";
import { mountGraphvizView } from "../views/graphviz";
import { mountLineView } from "../views/line";
import { mountStepsView } from "../views/steps";
import { TraceLoader } from "../views/trace/loader";
import { Workers } from "../worker/client";

const stepsShortcuts: Shortcuts = {
  heading: "Steps",
  rows: [
    ["[←] [→]", "The step before; the step after"],
    ["[Home] [End]", "The first step; the last"],
  ],
};

async function main(): Promise<void> {
  const { store, paused } = await openStore(networkDocument, ["view", "step", "focus", "layout", "tried"]);
  const workers = new Workers();
  const playground = new PlaygroundState(store, workers);
  const traces = new TraceLoader(playground);
  const pointing = new Pointing();

  connectDocumentBar(store, [...canvasShortcuts, stepsShortcuts, { heading: "Present", rows: presentKeys }]);
  const openFile = page.embed ? undefined : mountFileActions(playground);
  mountRecentAndShare(store, () => playground.snapshot());
  mountTextPane(playground, false);
  mountPlanning(playground, pointing);
  const stepView = connectViews(playground, {
    draw: () => new Canvas(playground, pointing),
    graphviz: mountGraphvizView,
    line: (host) => mountLineView(host, playground, traces),
    steps: (host) => mountStepsView(host, playground, traces),
  });
  const question = new Question(playground, pointing);
  mountAnswer(playground, pointing, question, openFile);
  mountPresent(playground, pointing, question, stepView);

  // Two frames on, the network has been painted: it did not hang the page.
  playground.changed.on(() => {
    if (playground.network || playground.errors.length > 0)
      requestAnimationFrame(() => requestAnimationFrame(reportSettled));
  });
  const untouched = store.document.text === page.opening?.document.text;
  const started = paused || playground.start(untouched ? page.opening?.preview : undefined);
  repeatEarlyClick();
  await started;
  await playground.warmUp();
}

void main();
