/** Runs the WebAssembly off the page's thread. The other side of `hdroute` is wasm/main.go, and of `hdrouteXlsx` wasm/xlsx. */
import type { ReplyType } from "../types.gen";
import type { FromWorker, ToWorker, WorkbookReply } from "./protocol";

declare function importScripts(address: string): void;
declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function hdroute(
  name: string,
  request: string,
  body: Uint8Array,
  reply: (type: ReplyType, payload: string) => void,
): void;
declare function hdrouteXlsx(bytes: Uint8Array): Omit<WorkbookReply, "type">;

importScripts("wasm_exec.js");

const send = (message: FromWorker | WorkbookReply) => postMessage(message);
const crash = () => send({ type: "crash" });

function start(module: WebAssembly.Module): Promise<void> {
  const go = new Go();
  // Go's main never returns, so an end of the run is a crash.
  return WebAssembly.instantiate(module, go.importObject).then((instance) => void go.run(instance).then(crash, crash));
}

let started: Promise<void> | undefined;

addEventListener("message", async ({ data }: MessageEvent<ToWorker>) => {
  if (data.type === "start") {
    started = start(data.module);
    return;
  }
  try {
    await started;
    if (data.type === "workbook") return send({ type: "workbook", ...hdrouteXlsx(data.bytes) });
    const body = data.body instanceof Uint8Array ? data.body : new TextEncoder().encode(data.body ?? "");
    hdroute(data.name, data.request, body, (type, payload) => send({ type, id: data.id, payload }));
  } catch {
    crash();
  }
});
