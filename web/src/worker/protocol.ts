/** The messages between a page and its workers. */
export type Body = string | Uint8Array;

export type ToWorker =
  | { type: "start"; module: WebAssembly.Module }
  | { type: "call"; id: number; name: string; request: string; body?: Body };

/** A "text" payload is the result itself; the others are JSON. */
export type ReplyType = "progress" | "json" | "text" | "error";

export type FromWorker = { type: ReplyType; id: number; payload: string } | { type: "crash" };
