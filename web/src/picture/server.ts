import { page } from "../ui/page";
import { type Fault, FaultError } from "../worker/fault";

/** A call of POST /api/v1/render. */
export interface PictureRequest {
  body: string;
  parameters: Record<string, string>;
}

/** Longer than the server's own limits, so that its more exact message normally comes first. */
const patienceMilliseconds = 20_000;

/** Fetches a picture as SVG text. It fails with a sentence for the user. */
export async function fetchPicture({ body, parameters }: PictureRequest, cancel?: AbortSignal): Promise<string> {
  const timeout = AbortSignal.timeout(patienceMilliseconds);
  let response: Response;
  let text: string;
  try {
    const signal = cancel ? AbortSignal.any([cancel, timeout]) : timeout;
    response = await fetch(`${page.base}/api/v1/render?${new URLSearchParams(parameters)}`, {
      method: "POST",
      body,
      signal,
    });
    text = await response.text();
  } catch {
    const cause = timeout.aborted ? "is not answering" : "cannot be reached";
    throw new Error(`The server that draws this picture ${cause}. Editing and solving carry on without it.`);
  }
  if (response.ok) return text;
  if (response.headers.get("Content-Type")?.includes("json")) throw new FaultError(JSON.parse(text) as Fault);
  throw new Error(`The server could not draw this picture (status ${response.status}).`);
}
