/** Opens workbooks with wasm/xlsx, which is fetched only when one is chosen. */
import { page } from "../ui/page";
import type { ToWorker, WorkbookReply } from "../worker/protocol";

/** A workbook is a zip archive. The letters alone could start a table's first name. */
export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && (bytes[2] === 3 || bytes[2] === 5);
}

/** The sheets, in the form that the call "import" takes in place of the file. Aborting ends the work and rejects. */
export async function readSheets(bytes: Uint8Array, signal: AbortSignal): Promise<Uint8Array> {
  const module = await WebAssembly.compileStreaming(fetch(`${page.static}/built/xlsx.wasm`, { signal })).catch(() => {
    throw new Error(
      "The reader for workbooks is downloaded on its first use, and the server cannot be reached. " +
        "Try again with a connection, or save the sheet as CSV, which opens offline.",
    );
  });
  signal.throwIfAborted();
  const worker = new Worker(`${page.static}/built/worker.js`);
  try {
    const { sheets, error } = await new Promise<Partial<WorkbookReply>>((resolve, reject) => {
      signal.addEventListener("abort", () => reject(signal.reason));
      worker.addEventListener("error", () => resolve({}));
      worker.addEventListener("message", ({ data }) => resolve(data));
      worker.postMessage({ type: "start", module } satisfies ToWorker);
      worker.postMessage({ type: "workbook", bytes } satisfies ToWorker);
    });
    if (sheets === undefined) throw new Error(error ?? "The workbook could not be read. Save the sheet as CSV.");
    return new TextEncoder().encode(sheets);
  } finally {
    worker.terminate();
  }
}
