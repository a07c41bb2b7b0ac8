import type { Imported, ImportedNetwork, ImportRequest } from "../types.gen";
import { openDialog } from "../ui/dialog";
import { button, element, fill } from "../ui/dom";
import { type Change, type Field, readingFields } from "./fields";
import { details, failure, guesses, question } from "./findings";

export interface PreviewSource {
  name: string;
  /** Reads the file again. It resolves to undefined if a later reading has replaced this one. */
  read(options: ImportRequest): Promise<Imported | undefined>;
  open(network: ImportedNetwork): void;
}

/** Shows what a file was read as, and reads it again whenever an option changes. Only its Open button opens it. */
export function showPreview(source: PreviewSource, first: Imported): HTMLDialogElement {
  let options: ImportRequest = {};
  let latest: Promise<Imported | undefined> = Promise.resolve(first);

  const change: Change = async (changed) => {
    options = { ...options, ...changed };
    form.ariaBusy = "true";
    latest = source.read(options);
    const imported = await latest;
    if (imported) show(imported);
  };
  const { usual, rare } = readingFields(change);
  const grid = (fields: Field[]) => element("div", { class: "field-grid" }, ...fields.map((field) => field.element));
  const outcome = element("div", { class: "import-outcome", role: "status" });
  const notes = element("div", { "aria-live": "polite" });
  const open = element("button", { class: "button primary" }, "Open");
  const cancel = button("Cancel", () => dialog.close());
  const form = element(
    "form",
    { class: "import", novalidate: true },
    outcome,
    grid(usual),
    notes,
    element("details", {}, element("summary", {}, "More options"), grid(rare)),
    element("div", { class: "dialog-actions" }, cancel, open),
  );

  const show = (imported: Imported) => {
    const { network, error } = imported;
    const answering = outcome.contains(document.activeElement);
    if (network) fill(outcome, element("p", {}, network.summary.description), ...guesses(network, options, change));
    else if (imported.question) fill(outcome, question(imported.question, imported, change));
    else fill(outcome, ...failure(error ?? { message: "This is not a network." }));
    fill(notes, ...(network ? details(network) : []));
    for (const field of [...usual, ...rare]) field.show(imported, options);
    open.disabled = !network;
    const guessed = Boolean(network?.summary.guesses?.length);
    open.textContent = guessed ? "Open without answering" : "Open";
    open.classList.toggle("primary", !guessed);
    form.ariaBusy = "false";
    if (answering || imported === first || !form.contains(document.activeElement)) {
      // Enter on arrival must not confirm a guess that has not been read.
      const next = outcome.querySelector<HTMLElement>(guessed ? "fieldset" : "input, button");
      (next ?? (network ? open : cancel)).focus();
    }
  };

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const network = (await latest)?.network;
    if (!network || !dialog.open) return;
    dialog.close();
    source.open(network);
  });
  const dialog = openDialog(`Open ${source.name}`, form);
  show(first);
  return dialog;
}
