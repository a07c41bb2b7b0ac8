import { element } from "./dom";

/** Hands the user a file, named after a title. */
export function saveFile(content: BlobPart, title: string, extension: string, type = "text/plain"): void {
  const stem = title.replace(/[^\p{L}\p{N}_]+/gu, "-").replace(/^-|-$/g, "") || "hdroute";
  const address = URL.createObjectURL(new Blob([content], { type }));
  element("a", { href: address, download: `${stem.slice(0, 100)}.${extension}` }).click();
  setTimeout(() => URL.revokeObjectURL(address), 60_000);
}

/** internal/textfile refuses more, and one byte past it is enough for the worker to say so. */
const maxFileBytes = 128 * 2 ** 20;

/** A file's bytes, for the worker. */
export async function readFile(file: File): Promise<Uint8Array> {
  try {
    return new Uint8Array(await file.slice(0, maxFileBytes + 1).arrayBuffer());
  } catch {
    throw new Error(`${file.name} cannot be read. It may be a folder, or may have been moved.`);
  }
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
