import type { Point } from "../types.gen";
import { readClipboard, writeClipboard } from "../ui/clipboard";
import { Signal } from "../ui/signal";
import type { PlaygroundState } from "./state";

/** Copies text to the system's clipboard, and decides what becomes of pasted text. */
export class Clipboard {
  /** Native text whose nodes are to join the network, at a point if they were asked for at one. */
  readonly pastedNodes = new Signal<{ text: string; at?: Point }>();
  /** Any other text, which is to be opened as a file or a link is. */
  readonly pastedFile = new Signal<string>();
  readonly #playground: PlaygroundState;
  /** The last copy made here. While writing, the system's clipboard still holds the one before. */
  #copied: { text: Promise<string>; writing: boolean } | undefined;

  constructor(playground: PlaygroundState) {
    this.#playground = playground;
  }

  /** Must be called during the user's gesture. */
  async write(text: Promise<string>): Promise<void> {
    const copied = { text, writing: true };
    this.#copied = copied;
    try {
      await writeClipboard(text);
    } finally {
      copied.writing = false;
    }
  }

  /** The system's clipboard, or the last copy made here if the browser keeps that from the page. */
  async read(): Promise<string> {
    const text = (await readClipboard()) ?? (await this.#copied?.text);
    if (text === undefined)
      throw new Error("The browser keeps the clipboard from this page. Paste with Ctrl+V, or ⌘V.");
    return text;
  }

  async paste(given: string, at?: Point): Promise<void> {
    const { workers, store } = this.#playground;
    const text = this.#copied?.writing ? await this.#copied.text : given;
    if (!text.trim()) throw new Error("The clipboard holds no text to paste.");
    if ((await workers.quick.call("text-kind", {}, { body: text })) !== "nodes") return this.pastedFile.emit(text);
    store.look({ view: "draw" });
    this.pastedNodes.emit({ text, at });
  }
}
