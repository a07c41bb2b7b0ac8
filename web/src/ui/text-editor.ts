import { defaultKeymap } from "@codemirror/commands";
import { type Diagnostic, setDiagnostics } from "@codemirror/lint";
import { Annotation, type Extension } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, type ViewUpdate } from "@codemirror/view";
import type { UserDocument } from "../document";
import type { Store } from "../document/store";
import type { Fault } from "../types.gen";
import { page } from "./page";

export interface TextEditorOptions {
  label: string;
  placeholder: string;
  extensions?: Extension[];
}

/** Typing after a pause of this length is a new step in the undo history. */
const pauseMilliseconds = 1000;
/** In characters: about a screenful. */
const maxHiddenInsertion = 2000;
const fromStore = Annotation.define<true>();

const theme = EditorView.theme({
  "&": { height: "100%", fontSize: "var(--text-small)" },
  "&.cm-focused": { outline: "none" },
  // An outline would lie beneath the line numbers.
  "&.cm-focused::after": {
    content: '""',
    position: "absolute",
    inset: 0,
    border: "2px solid var(--accent)",
    pointerEvents: "none",
  },
  ".cm-scroller": { fontFamily: "var(--font-code)", lineHeight: "1.6" },
  ".cm-content": { caretColor: "var(--ink)" },
  ".cm-gutters": { background: "var(--panel)", border: "none", color: "var(--muted)" },
  ".cm-lineNumbers .cm-gutterElement": { padding: "0 var(--space-2)" },
  ".cm-placeholder": { color: "var(--muted)" },
  ".cm-lintRange-error": { backgroundColor: "var(--error-wash)" },
  ".cm-tooltip": { background: "var(--paper)", border: "1px solid var(--border)", maxWidth: "24rem" },
});

/**
 * Left to itself, Chrome replaces a selection by making up inline styles, which the content security policy refuses,
 * and takes minutes to insert thousands of lines.
 */
const plainReplacement = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    if (inputType !== "insertText" || !data || (view.state.selection.main.empty && !data.includes("\n"))) return false;
    view.dispatch(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    return true;
  },
});

/** Edits the document's text. It has no history of its own: undo is the store's. */
export class TextEditor<D extends UserDocument> {
  readonly #view: EditorView;
  /** The store's text that the editor last agreed with. CodeMirror's own copy may differ in line endings. */
  #synced: string;

  constructor(host: HTMLElement, store: Store<D>, options: TextEditorOptions) {
    let burst = { start: 0, last: -pauseMilliseconds };
    const typed = EditorView.updateListener.of((update) => {
      if (!update.docChanged || update.transactions.some((change) => change.annotation(fromStore))) return;
      const now = performance.now();
      // A paste is a step of its own.
      const pasted = update.transactions.some((change) => change.isUserEvent("input.paste"));
      const goesOn = !pasted && now - burst.last < pauseMilliseconds;
      burst = { start: goesOn ? burst.start : now, last: pasted ? -pauseMilliseconds : now };
      this.#synced = update.state.doc.toString();
      const title = replacesAll(update) && isExampleTitle(store.document.title) ? "" : store.document.title;
      store.edit({ text: this.#synced, title } as Partial<D>, { merge: `typing ${burst.start}` });
    });
    this.#synced = store.document.text;
    this.#view = new EditorView({
      parent: host,
      doc: this.#synced,
      extensions: [
        EditorView.cspNonce.of(page.nonce),
        EditorView.contentAttributes.of({ "aria-label": options.label, tabindex: "0" }),
        keymap.of(defaultKeymap),
        lineNumbers(),
        placeholder(options.placeholder),
        plainReplacement,
        theme,
        typed,
        options.extensions ?? [],
      ],
    });
    store.changed.on(() => this.#follow(store.document.text));
  }

  /** Underlines each fault from its column, or its whole line. */
  mark(faults: Fault[]): void {
    const diagnostics = faults.map((fault): Diagnostic => {
      const { from, to } = this.#rangeOf(fault);
      return { from, to, severity: "error", message: fault.message };
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  /** Puts the cursor at a fault. */
  goTo(fault: Fault): void {
    this.#view.dispatch({ selection: { anchor: this.#rangeOf(fault).from }, scrollIntoView: true });
    this.#view.focus();
  }

  #rangeOf(fault: Fault): { from: number; to: number } {
    const text = this.#view.state.doc;
    const line = text.line(Math.min(fault.line || 1, text.lines));
    if (!fault.column) return line;
    const skipped = [...line.text].slice(0, fault.column - 1).join("").length;
    const word = /^\S*/.exec(line.text.slice(skipped))?.[0] ?? "";
    return { from: line.from + skipped, to: line.from + skipped + word.length };
  }

  /** Replaces only the part that differs, so that the cursor and the scroll position stay. */
  #follow(text: string): void {
    if (text === this.#synced) return;
    this.#synced = text;
    const old = this.#view.state.doc.toString();
    const shared = Math.min(old.length, text.length);
    let head = 0;
    while (head < shared && old[head] === text[head]) head++;
    let tail = 0;
    while (tail < shared - head && old[old.length - 1 - tail] === text[text.length - 1 - tail]) tail++;
    const changes = { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) };
    const change = this.#view.state.update({ changes, annotations: fromStore.of(true) });
    // Out of sight, CodeMirror makes an element for every line that a change brings. With a new state it makes a screenful.
    if (!this.#view.inView && changes.insert.length > maxHiddenInsertion) this.#view.setState(change.state);
    else this.#view.dispatch(change);
  }
}

function replacesAll({ changes, startState }: ViewUpdate): boolean {
  let kept = 0;
  changes.iterGaps((_from, _to, length) => {
    kept += length;
  });
  return kept === 0 && startState.doc.length > 0;
}

/** An example's title would mislabel a text that the user has put in the example's place. */
function isExampleTitle(title: string): boolean {
  return page.opening?.origin !== "link" && title === page.opening?.document.title;
}
