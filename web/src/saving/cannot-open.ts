import { openDialog } from "../ui/dialog";
import { button, element } from "../ui/dom";
import { errorText } from "../worker/fault";

/** Says that something cannot be opened. It is a dialog, so that nobody takes what is behind it for what was sent. */
export function refuse(what: "link" | "page" | "saved document", error: unknown): void {
  const carryOn = button("Continue", () => dialog.close(), { look: "primary" });
  const dialog = openDialog(
    `This ${what} cannot be opened`,
    element("p", { role: "alert" }, errorText(error)),
    element("p", { class: "muted" }, "What you see behind this message is something else. Your own work is untouched."),
    element("div", { class: "dialog-actions" }, carryOn),
  );
  carryOn.focus();
}
