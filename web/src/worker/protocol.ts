/** The messages between a page and its workers. */
import type { ReplyType } from "../types.gen";

export type Body = string | Uint8Array;

export type ToWorker =
  | { type: "start"; module: WebAssembly.Module }
  | { type: "call"; id: number; name: string; request: string; body?: Body }
  | { type: "workbook"; bytes: Uint8Array };

export type FromWorker = { type: ReplyType; id: number; payload: string } | { type: "crash" };

/** What wasm/xlsx makes of a workbook. */
export type WorkbookReply = { type: "workbook"; sheets?: string; error?: string };
