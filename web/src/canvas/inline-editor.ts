import type { Core } from "cytoscape";
import { byId, element } from "../ui/dom";
import { holdsCommand, shortcutKey } from "../ui/keys";
import { notify } from "../ui/notice";
import { leastCovering, moveTo, type Rectangle, sidesOf } from "../ui/placement";
import { errorText } from "../worker/fault";
import { focusCanvas, obstacles, rectanglesOf } from "./screen";

export interface InlineEdit {
  label: string;
  value: string;
  placeholder?: string;
  hint?: string;
  numeric?: boolean;
  /** Where the thing that is edited stands. The editor opens beside it. */
  anchor: () => Rectangle;
  /**
   * Resolves to whether that thing could be made, if the worker is still making it. The editor must open in the gesture
   * itself and not after this: keys pressed meanwhile would run as shortcuts, and iOS would show no keyboard.
   */
  made?: Promise<boolean>;
  /** Rejects with the reason if the value cannot be used. */
  apply: (value: string) => Promise<unknown>;
}

/** Edits one value on the canvas. Enter or leaving applies it, Escape drops it, and a refused value stays to be fixed. */
export function editInPlace(cy: Core, edit: InlineEdit): void {
  const frame = byId("canvas-frame");
  const input = element("input", {
    "aria-label": edit.label,
    "aria-description": edit.hint,
    "data-untouched": true,
    inputmode: edit.numeric ? "decimal" : undefined,
    placeholder: edit.placeholder,
    spellcheck: "false",
    autocomplete: "off",
    autocapitalize: "off",
    enterkeyhint: "done",
  });
  const problem = element("p", { class: "error", role: "alert" });
  const hint = edit.hint && element("p", { class: "hint" }, edit.hint);
  const box = element("div", { class: "inline-editor" }, input, hint, problem);
  const place = () => {
    const [anchor, size] = [edit.anchor(), box.getBoundingClientRect()];
    const { below, above, right, left } = sidesOf(anchor, size, frame.getBoundingClientRect());
    moveTo(
      box,
      leastCovering(size, [below, above, right, left], obstacles(cy, [anchor, ...rectanglesOf(cy.$(":selected"))])),
    );
  };

  let busy = false;
  const close = () => {
    busy = true;
    cy.off("viewport", place);
    if (document.activeElement === input) focusCanvas();
    box.remove();
  };
  const commit = async () => {
    if (busy) return;
    if (input.value === edit.value) return close();
    busy = true;
    // The focus goes back at once, so that the next key press is not lost while the edit is made.
    const leaving = document.activeElement !== input;
    if (!leaving) focusCanvas();
    try {
      await edit.apply(input.value);
      close();
    } catch (error) {
      if (leaving || !box.isConnected || document.activeElement !== byId("canvas")) {
        close();
        notify(errorText(error), { failure: true, untilEdit: true });
        return;
      }
      problem.textContent = errorText(error);
      input.setAttribute("aria-invalid", "true");
      place();
      input.focus();
      busy = false;
    }
  };
  input.addEventListener("blur", commit);
  input.addEventListener("input", () => input.removeAttribute("data-untouched"));
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "Enter") void commit();
    // With nothing typed, Undo is the document's, and takes back what is being named.
    const undoes = holdsCommand(event) && shortcutKey(event) === "z" && input.hasAttribute("data-untouched");
    if (event.key === "Escape" || undoes) close();
  });

  frame.append(box);
  input.value = edit.value;
  place();
  input.focus({ preventScroll: true });
  input.select();
  cy.on("viewport", place);
  void edit.made?.then((made) => (made ? box.isConnected && place() : close()));
}
