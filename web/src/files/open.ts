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

export interface OpenOptions {
  /** The document's title, in place of the file's name. */
  title?: string;
  /** Whether to go on with what the file turns out to be. */
  wanted?: (imported: Imported) => boolean;
  /** Runs when it is certain that the file will replace the document. */
  before?: () => Promise<void>;
}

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

  async open(file: File, { title = titleOf(file.name), wanted, before }: OpenOptions = {}): Promise<void> {
    this.#dialog?.close();
    this.#stop();
    this.#opening = new AbortController();
    const { signal } = this.#opening;
    const open = async ({ text }: { text: string }) => {
      await before?.();
      this.#playground.store.open(networkDocument({ title, text }));
      announce(`Opened ${file.name}.`);
    };
    const source = { name: file.name, read: this.#readerOf(await readFile(file), signal), open };
    const imported = await this.#readFirst(source);
    if (!imported || signal.aborted || wanted?.(imported) === false) return;
    const preview = () => {
      this.#dialog = showPreview(source, imported);
    };
    const openFormula = async () => {
      await before?.();
      await openOnItsPage(formulaDocument({ title, text: imported.formula }));
    };
    if (imported.formula) this.#dialog = offerReduction(file.name, openFormula);
    else if (!imported.network?.plain) preview();
    else {
      const { description, format } = imported.network.summary;
      await open(imported.network);
      const action = format === "hdnet" ? undefined : { label: "Change", run: preview };
      this.#dismissNotice = notify(description, { action });
    }
  }

  #stop(): void {
    this.#opening.abort();
    this.#job.stop();
  }

  #readerOf(bytes: Uint8Array, signal: AbortSignal): PreviewSource["read"] {
    const content = isZip(bytes) ? readSheets(bytes, signal) : Promise.resolve(bytes);
    return (options) =>
      content
        .then((body) => (signal.aborted ? undefined : this.#job.run("import", options, { body })))
        .catch((error) => ({ error: { message: errorText(error) }, formats: [], encodings: [] }));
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

function offerReduction(name: string, open: () => unknown): HTMLDialogElement {
  const go = button("Open on the reduction page", open, { look: "primary" });
  const cancel = button("Cancel", () => dialog.close());
  const dialog = openDialog(
    `Open ${name}`,
    element("p", {}, "This is a formula, not a network. The reduction page turns it into one, stage by stage."),
    element("div", { class: "dialog-actions" }, cancel, go),
  );
  go.focus();
  return dialog;
}
