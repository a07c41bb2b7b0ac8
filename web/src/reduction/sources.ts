import { formulaDocument } from "../document";
import { attempt } from "../ui/attempt";
import { button, byId } from "../ui/dom";
import { acceptDrops, pickFile, readFile } from "../ui/files";
import type { Pane } from "../ui/pane";
import { askForRandom, type RandomFamily } from "../ui/random-dialog";
import { errorText } from "../worker/fault";
import type { ReductionState } from "./state";

/** Where a formula comes from, other than the keyboard: a file, or chance. */
export function mountSources(state: ReductionState, pane: Pane): void {
  const open = (file: File) => attempt(openFile(state, file));
  const family: RandomFamily<"variables" | "clauses" | "length"> = {
    title: "A random formula",
    about: "With three literals a clause, about 4.26 clauses a variable makes the hardest formulas.",
    action: "Make the formula",
    sizes: {
      variables: ["Variables", 6, 1, 1e9],
      clauses: ["Clauses", 10, 1, 1e9],
      length: ["Literals a clause", 3, 1, 1e9],
    },
    seed: 1,
    generate: (sizes, seed) => state.workers.quick.call("generate-formula", { ...sizes, seed }),
  };
  const random = () => askForRandom(family, (text, seed) => start(state, `Random formula, seed ${seed}`, text));
  const blank = () => {
    start(state, "", "");
    if (!pane.open) pane.setOpen(true);
    byId("formula-editor").querySelector<HTMLElement>("[contenteditable]")?.focus();
  };
  acceptDrops(open);
  byId("file-actions").append(
    button("New", blank, { icon: "plus", look: "quiet" }),
    button("Open", () => pickFile(open), { icon: "open", look: "quiet" }),
    button("Random", random, { icon: "layout", look: "quiet" }),
  );
}

function start({ store }: ReductionState, title: string, text: string): void {
  store.open(formulaDocument({ title, text, stage: store.document.stage }));
}

async function openFile(state: ReductionState, file: File): Promise<void> {
  try {
    const body = await readFile(file);
    start(state, file.name.slice(0, 120), await state.workers.quick.call("formula-file", {}, { body }));
  } catch (error) {
    throw new Error(`${file.name} was not opened as a formula. ${errorText(error)}`);
  }
}
