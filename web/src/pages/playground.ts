import { mountAnswer } from "../answer";
import { Canvas } from "../canvas";
import { canvasShortcuts } from "../canvas/keyboard";
import { networkDocument } from "../core/document";
import { connectDocumentBar, type Shortcuts } from "../core/document-bar";
import { Engine } from "../core/engine";
import { page } from "../core/page";
import { mountFileActions } from "../files";
import { mountKeepActions, openStore, reportSettled } from "../keep";
import { Attention } from "../playground/attention";
import type { Preview } from "../playground/model";
import { mountTextPane } from "../playground/text-pane";
import { connectViews } from "../playground/views";
import { Workbench } from "../playground/workbench";
import { mountGraphvizView } from "../views/graphviz";
import { mountLineView } from "../views/line";
import { mountStepsView } from "../views/steps";

const stepsShortcuts: Shortcuts = {
  heading: "Steps",
  rows: [
    ["[←] [→]", "The step before; the step after"],
    ["[Home] [End]", "The first step; the last"],
  ],
};

async function main(): Promise<void> {
  const { store, paused } = await openStore(networkDocument, ["view", "step", "focus"]);
  const engine = new Engine();
  const workbench = new Workbench(store, engine);
  const attention = new Attention();

  connectDocumentBar(store, [...canvasShortcuts, stepsShortcuts]);
  if (!page.embed) mountFileActions(workbench);
  mountKeepActions(store, () => workbench.snapshot());
  mountTextPane(workbench, !page.embed && matchMedia("(width >= 72rem)").matches);
  mountAnswer(workbench, attention);
  connectViews(workbench, {
    draw: () => new Canvas(workbench, attention),
    graphviz: mountGraphvizView,
    line: mountLineView,
    steps: mountStepsView,
  });

  // Two frames on, the network has been painted: it did not hang the page.
  workbench.changed.on(() => {
    if (workbench.network || workbench.errors.length > 0)
      requestAnimationFrame(() => requestAnimationFrame(reportSettled));
  });
  const untouched = store.document.text === page.opening?.document.text;
  if (!paused) await workbench.start(untouched ? (page.opening?.preview as Preview | undefined) : undefined);
  await workbench.warmUp();
}

void main();
