import { button, type Child, element } from "./dom";

/** Opens a modal dialog, which removes itself when it closes. Its buttons go in a div of class "dialog-actions". */
export function openDialog(title: string, ...content: Child[]): HTMLDialogElement {
  const close = button("Close", () => dialog.close(), { icon: "close", iconOnly: true, look: "quiet" });
  const heading = element("div", { class: "dialog-heading" }, element("h2", {}, title), close);
  const dialog = element("dialog", { class: "dialog", "aria-label": title }, heading, ...content);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}
