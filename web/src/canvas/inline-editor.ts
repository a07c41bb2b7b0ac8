import type { Point } from "../types.gen";
import { byId, element } from "../ui/dom";
import { notify } from "../ui/notice";
import { errorText } from "../worker/fault";

export interface InlineEdit {
  label: string;
  value: string;
  hint?: string;
  /** In pixels from the canvas's corner. */
  at: Point;
  numeric?: boolean;
  /** Rejects with the reason if the value cannot be used. */
  apply: (value: string) => Promise<unknown>;
}

/** Edits one value where it stands. Enter or leaving applies it, Escape drops it, and a refused value stays to be fixed. */
export function editInPlace({ label, value, hint, at, numeric, apply }: InlineEdit): void {
  const frame = byId("canvas-frame");
  const input = element("input", {
    "aria-label": label,
    inputmode: numeric ? "decimal" : undefined,
    "aria-description": hint,
    spellcheck: "false",
    autocomplete: "off",
    autocapitalize: "off",
    enterkeyhint: "done",
  });
  const problem = element("p", { class: "error", role: "alert" });
  const box = element("div", { class: "inline-editor" }, input, problem);
  if (hint) input.after(element("p", { class: "hint" }, hint));
  const within = (position: number, size: number, margin: number) =>
    Math.max(margin, Math.min(position, size - margin));
  box.style.left = `${within(at.x, frame.clientWidth, 112)}px`;
  box.style.top = `${within(at.y, frame.clientHeight, 24)}px`;

  let busy = false;
  const close = () => {
    busy = true;
    if (document.activeElement === input) byId("canvas").focus({ preventScroll: true });
    box.remove();
  };
  const commit = async () => {
    if (busy) return;
    if (input.value === value) return close();
    busy = true;
    // The focus goes back at once, so that the next key press is not lost while the edit is made.
    const leaving = document.activeElement !== input;
    if (!leaving) byId("canvas").focus({ preventScroll: true });
    try {
      await apply(input.value);
      close();
    } catch (error) {
      if (leaving) {
        close();
        notify(errorText(error), { failure: true });
        return;
      }
      problem.textContent = errorText(error);
      input.ariaInvalid = "true";
      input.focus();
      busy = false;
    }
  };
  input.addEventListener("blur", commit);
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter" && !event.isComposing) void commit();
    if (event.key === "Escape") close();
  });

  frame.append(box);
  input.value = value;
  input.focus({ preventScroll: true });
  input.select();
}
