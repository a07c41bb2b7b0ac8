import { formulaDocument } from "../document";
import { attempt } from "../ui/attempt";
import { openDialog } from "../ui/dialog";
import { button, byId, element, fill } from "../ui/dom";
import { acceptDrops, pickFile, readFile } from "../ui/files";
import { errorText } from "../worker/fault";
import type { ReductionState } from "./state";

/** Where a formula comes from, other than the keyboard: a file, or chance. */
export function mountSources(state: ReductionState): void {
  const open = (file: File) => attempt(openFile(state, file));
  const shape = { variables: 6, clauses: 10, length: 3, seed: 0 };
  acceptDrops(open);
  byId("file-actions").append(
    button("New", () => start(state, "", ""), { icon: "plus", look: "quiet" }),
    button("Open", () => pickFile(open), { icon: "open", look: "quiet" }),
    button("Random", () => askForRandom(state, shape), { icon: "layout", look: "quiet" }),
  );
}

function start({ store }: ReductionState, title: string, text: string): void {
  store.open(formulaDocument({ title, text, stage: store.document.stage }));
  if (!text) byId("formula-editor").querySelector<HTMLElement>("[contenteditable]")?.focus();
}

async function openFile(state: ReductionState, file: File): Promise<void> {
  try {
    const body = await readFile(file);
    start(state, file.name.slice(0, 120), await state.workers.call<string>("formula-file", {}, { body }));
  } catch (error) {
    throw new Error(`${file.name} was not opened as a formula. ${errorText(error)}`);
  }
}

type Shape = Record<"variables" | "clauses" | "length" | "seed", number>;

const labels: Record<keyof Shape, string> = {
  variables: "Variables",
  clauses: "Clauses",
  length: "Literals a clause",
  seed: "Seed",
};

/** The shape is remembered, and offered again with the next seed. */
function askForRandom(state: ReductionState, shape: Shape): void {
  const next = { ...shape, seed: shape.seed + 1 };
  const fields = (Object.keys(labels) as (keyof Shape)[]).map((name) => {
    const input = element("input", { type: "number", min: name === "seed" ? 0 : 1, max: 1e9, required: true });
    input.valueAsNumber = next[name];
    input.autofocus = name === "variables";
    input.addEventListener("input", () => Object.assign(next, { [name]: input.valueAsNumber }));
    return element("label", { class: "field" }, labels[name], input);
  });
  const problem = element("p", { class: "error", role: "alert" });
  const form = element(
    "form",
    {},
    element("p", {}, "With three literals a clause, about 4.26 clauses a variable makes the hardest formulas."),
    element("div", { class: "random-shape" }, ...fields),
    problem,
    element("div", { class: "dialog-actions" }, element("button", { class: "button primary" }, "Make the formula")),
  );
  const dialog = openDialog("A random formula", form);
  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    try {
      start(state, `Random formula, seed ${next.seed}`, await state.workers.call<string>("formula-random", next));
      Object.assign(shape, next);
      dialog.close();
    } catch (error) {
      fill(problem, errorText(error));
    }
  });
}
