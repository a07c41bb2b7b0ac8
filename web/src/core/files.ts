import { element } from "./dom";

/** Hands the user a file, named after a title. */
export function saveFile(content: BlobPart, title: string, extension: string, type = "text/plain"): void {
  const stem = title.replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "") || "hdroute";
  const address = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href: address, download: `${stem.slice(0, 100)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** Shows the browser's file picker. */
export function pickFile(open: (file: File) => unknown): void {
  const input = element("input", { type: "file" });
  input.addEventListener("change", () => input.files?.[0] && open(input.files[0]));
  input.click();
}

/** Makes the whole page a place to drop a file. */
export function acceptDrops(open: (file: File) => unknown): void {
  // Listening in the capture phase keeps the text pane from pasting the file's bytes.
  const listen = (type: "dragover" | "dragleave" | "drop", handle?: (event: DragEvent) => unknown) => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes("Files")) return;
      event.preventDefault();
      event.stopPropagation();
      document.body.classList.toggle("drop-target", type === "dragover");
      handle?.(event);
    };
    addEventListener(type, listener, { capture: true });
  };
  listen("dragover");
  listen("dragleave");
  listen("drop", (event) => event.dataTransfer?.files[0] && open(event.dataTransfer.files[0]));
}
