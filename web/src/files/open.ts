import { formulaDocument, networkDocument } from "../document";
import type { PlaygroundState } from "../playground/state";
import { openOnItsPage } from "../saving";
import type { Imported } from "../types.gen";
import { openDialog } from "../ui/dialog";
import { button, byId, element } from "../ui/dom";
import { readFile } from "../ui/files";
import { announce, notify } from "../ui/notice";
import { errorText } from "../worker/fault";
import { Job } from "../worker/job";
import { type PreviewSource, showPreview } from "./preview";
import { isZip, readSheets } from "./workbook";

/** A reading that ends sooner is not announced. */
const quietMilliseconds = 400;

/** Opens files in the playground. A later file replaces one that is still being read or previewed. */
export class Opener {
  readonly #playground: PlaygroundState;
  readonly #job: Job;
  #opening = new AbortController();
  #dialog: HTMLDialogElement | undefined;
  #dismissNotice: (() => void) | undefined;

  constructor(playground: PlaygroundState) {
    this.#playground = playground;
    this.#job = new Job(playground.workers);
    // The offer to read the file otherwise must not outlive the network as it was opened.
    playground.store.changed.on(() => this.#dismissNotice?.());
    // It would also cover the buttons for a selection.
    byId("canvas").addEventListener("pointerdown", () => this.#dismissNotice?.());
  }

  async open(file: File): Promise<void> {
    this.#dialog?.close();
    this.#stop();
    this.#opening = new AbortController();
    const { signal } = this.#opening;
    const source = this.#sourceOf(file.name, await readFile(file), signal);
    const imported = await this.#readFirst(source);
    if (!imported || signal.aborted) return;
    const preview = () => {
      this.#dialog = showPreview(source, imported);
    };
    if (imported.formula) this.#dialog = offerReduction(file.name, imported.formula);
    else if (!imported.network?.plain) preview();
    else {
      const { description, format } = imported.network.summary;
      source.open(imported.network);
      const action = format === "hdnet" ? undefined : { label: "Change", run: preview };
      this.#dismissNotice = notify(description, { action });
    }
  }

  #stop(): void {
    this.#opening.abort();
    this.#job.stop();
  }

  #sourceOf(name: string, bytes: Uint8Array, signal: AbortSignal): PreviewSource {
    const content = isZip(bytes) ? readSheets(bytes, signal) : Promise.resolve(bytes);
    return {
      name,
      read: (options) =>
        content
          .then((body) => (signal.aborted ? undefined : this.#job.run("import", options, { body })))
          .catch((error) => ({ error: { message: errorText(error) }, formats: [], encodings: [] })),
      open: ({ text }) => {
        this.#playground.store.open(networkDocument({ title: titleOf(name), text }));
        announce(`Opened ${name}.`);
      },
    };
  }

  async #readFirst(source: PreviewSource): Promise<Imported | undefined> {
    let dismiss: (() => void) | undefined;
    const timer = setTimeout(() => {
      dismiss = notify(`Reading ${source.name}…`, { action: { label: "Stop", run: () => this.#stop() } });
    }, quietMilliseconds);
    const imported = await source.read({});
    clearTimeout(timer);
    dismiss?.();
    return imported;
  }
}

/** "leipzig.meshviewer.json.gz" gives "leipzig.meshviewer". */
function titleOf(fileName: string): string {
  return fileName.replace(/(?<=.)\.[a-z]+(\.gz)?$/i, "").slice(0, 120);
}

function offerReduction(name: string, text: string): HTMLDialogElement {
  const go = button(
    "Open on the reduction page",
    () => openOnItsPage(formulaDocument({ title: titleOf(name), text })),
    {
      look: "primary",
    },
  );
  const cancel = button("Cancel", () => dialog.close());
  const dialog = openDialog(
    `Open ${name}`,
    element("p", {}, "This is a formula, not a network. The reduction page turns it into one, stage by stage."),
    element("div", { class: "dialog-actions" }, cancel, go),
  );
  go.focus();
  return dialog;
}
