/** Never run. The type check fails if one of these wrong calls stops being an error. */
import type { GoWorker } from "./client";

export async function wrongCalls(worker: GoWorker): Promise<number> {
  // @ts-expect-error: there is no such call.
  await worker.call("solve", {});
  // @ts-expect-error: there is no such edit.
  await worker.call("edit", { edits: [{ op: "paint-node" }] });
  // @ts-expect-error: the result is a text.
  return worker.call("pin", {});
}
