import { openDialog } from "../ui/dialog";
import { byId, element, isTyping } from "../ui/dom";
import { holdsCommand, shortcutKey } from "../ui/keys";
import { dismissOutdatedNotices } from "../ui/notice";
import type { UserDocument } from ".";
import type { Store } from "./store";

/** One part of the help dialog. Keys and gestures in [brackets] are set as keys. */
export interface Shortcuts {
  heading: string;
  rows: [keys: string, effect: string][];
}

const everywhere: Shortcuts = {
  heading: "Everywhere",
  rows: [
    ["[Ctrl] [Z]", "Undo (⌘ on a Mac)"],
    ["[Ctrl] [Shift] [Z]", "Redo"],
    ["[+] [−] [F], arrows", "Zoom, fit and pan a picture that has the focus"],
    ["[?]", "This list"],
  ],
};

/** Connects the title, undo, redo and help of templates.DocumentBar. */
export function connectDocumentBar<D extends UserDocument>(store: Store<D>, shortcuts: Shortcuts[]): void {
  const title = byId<HTMLInputElement>("document-title");
  const undo = byId("undo");
  const redo = byId("redo");
  const help = () => showHelp([...shortcuts, everywhere]);

  title.addEventListener("input", () => store.edit({ title: title.value } as Partial<D>, { merge: "title" }));
  undo.addEventListener("click", () => store.undo());
  redo.addEventListener("click", () => store.redo());
  byId("help").addEventListener("click", help);

  document.addEventListener("keydown", (event) => {
    if (document.querySelector("dialog[open]")) return;
    const key = shortcutKey(event);
    if (key === "?" && !isTyping(event)) help();
    // Small fields keep the browser's own undo, unless they say that there is none. The title and the text are the document.
    const { target } = event;
    if (
      target instanceof HTMLInputElement &&
      target.type === "text" &&
      target !== title &&
      !target.hasAttribute("data-untouched")
    )
      return;
    if (holdsCommand(event) && (key === "z" || key === "y")) {
      event.preventDefault();
      void (key === "y" || event.shiftKey ? store.redo() : store.undo());
    }
  });

  const show = () => {
    if (title.value !== store.document.title) title.value = store.document.title;
    document.title = `${store.document.title || "Untitled"} · hdroute`;
    // Not the disabled attribute, which would drop the keyboard focus at the end of the history.
    undo.ariaDisabled = String(!store.canUndo);
    redo.ariaDisabled = String(!store.canRedo);
  };
  store.changed.on(show);
  store.changed.on((cause) => cause !== "look" && dismissOutdatedNotices());
  show();
}

function showHelp(parts: Shortcuts[]): void {
  const keyCaps = (keys: string) =>
    keys.split(/\[(.+?)\]/).map((piece, index) => (index % 2 ? element("kbd", {}, piece) : piece));
  const table = ({ rows }: Shortcuts) =>
    rows.flatMap(([keys, effect]) => [element("dt", {}, ...keyCaps(keys)), element("dd", {}, effect)]);
  openDialog(
    "Shortcuts",
    ...parts.flatMap((part) => [
      element("h3", {}, part.heading),
      element("dl", { class: "shortcuts" }, ...table(part)),
    ]),
  );
}
