import type { PictureSource } from "../picture/source";
import type { PictureRequest } from "../types.gen";
import type { GoWorker } from "../worker/client";

/** A view of the network in a text. */
export function networkPicture(
  worker: Pick<GoWorker, "call">,
  text: string,
  request: Omit<PictureRequest, "output">,
  graphviz = false,
): PictureSource {
  return {
    text,
    request,
    graphviz,
    draw: (fields) => worker.call("picture", { ...request, ...fields }, { body: text }),
  };
}
