import { attempt } from "../core/attempt";
import { openDialog } from "../core/dialog";
import { formulaDocument } from "../core/document";
import { button, byId, element, fill } from "../core/dom";
import { errorText } from "../core/fault";
import { acceptDrops, pickFile, readFile } from "../core/files";
import type { Session } from "./session";

/** Where a formula comes from, other than the keyboard: a file, or chance. */
export function mountSources(session: Session): void {
  const open = (file: File) => attempt(openFile(session, file));
  const shape = { variables: 6, clauses: 10, length: 3, seed: 0 };
  acceptDrops(open);
  byId("file-actions").append(
    button("New", () => start(session, "", ""), { icon: "plus", look: "quiet" }),
    button("Open", () => pickFile(open), { icon: "open", look: "quiet" }),
    button("Random", () => askForRandom(session, shape), { icon: "layout", look: "quiet" }),
  );
}

function start({ store }: Session, title: string, text: string): void {
  store.open(formulaDocument({ title, text, stage: store.document.stage }));
  if (!text) byId("formula-editor").querySelector<HTMLElement>("[contenteditable]")?.focus();
}

async function openFile(session: Session, file: File): Promise<void> {
  try {
    const body = await readFile(file);
    start(session, file.name.slice(0, 120), await session.engine.call<string>("formula-file", {}, { body }));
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
function askForRandom(session: Session, shape: Shape): void {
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
      start(session, `Random formula, seed ${next.seed}`, await session.engine.call<string>("formula-random", next));
      Object.assign(shape, next);
      dialog.close();
    } catch (error) {
      fill(problem, errorText(error));
    }
  });
}
