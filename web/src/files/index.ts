import { networkDocument } from "../core/document";
import { button, byId } from "../core/dom";
import type { Workbench } from "../playground/workbench";

const blank = "source S\ndestination D\n\nnode S at 0 0\nnode D at 480 0\n";

/** The New, Open and Export actions. */
export function mountFileActions(workbench: Workbench): void {
  const start = () => workbench.store.open(networkDocument({ text: blank }));
  byId("file-actions").append(button("New", start, { icon: "plus", look: "quiet" }));
}
