/** The system's clipboard. navigator.clipboard needs HTTPS, which a server on a local network may lack. */

/** Copies text that is still being worked out. Safari allows that only if this is called during the user's gesture. */
export async function writeClipboard(text: Promise<string>): Promise<void> {
  const type = "text/plain";
  const blob = text.then((content) => new Blob([content], { type }));
  blob.catch(() => {}); // The failure is reported once, below.
  try {
    await navigator.clipboard.write([new ClipboardItem({ [type]: blob })]);
  } catch {
    if (!copyByCommand(await text))
      throw new Error("The browser refused to copy. Paste from the menu still works in this tab.");
  }
}

function copyByCommand(text: string): boolean {
  const supply = (event: ClipboardEvent) => {
    event.preventDefault();
    event.stopPropagation();
    event.clipboardData?.setData("text/plain", text);
  };
  addEventListener("copy", supply, { capture: true });
  const copied = document.execCommand("copy");
  removeEventListener("copy", supply, { capture: true });
  return copied;
}

/** Resolves to undefined if the browser or the user refuses. */
export async function readClipboard(): Promise<string | undefined> {
  return navigator.clipboard?.readText?.().catch(() => undefined);
}
