import { button, element } from "../ui/dom";

const confirmationMilliseconds = 2500;

/** A read-only text with a button that copies it. */
export function copyField(label: string, value: string, look?: "primary"): HTMLElement {
  const input = element("input", { readonly: true, "aria-label": label, spellcheck: "false" });
  input.value = value;
  input.addEventListener("focus", () => input.select());
  // The page's own announcer is inert behind a modal dialog.
  const outcome = element("span", { class: "copy-outcome", role: "status" });
  const copy = async () => {
    outcome.textContent = (await copyFrom(input)) ? "Copied" : "Selected: press Ctrl+C";
    setTimeout(() => outcome.replaceChildren(), confirmationMilliseconds);
  };
  const copyButton = button("Copy", copy, { icon: "copy", look });
  copyButton.ariaLabel = `Copy: ${label}`;
  return element("div", { class: "copy-field" }, input, copyButton, outcome);
}

async function copyFrom(input: HTMLInputElement): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(input.value);
    return true;
  } catch {
    // Without HTTPS, as on a local network, only the old way is open.
    input.focus();
    return document.execCommand("copy");
  }
}
