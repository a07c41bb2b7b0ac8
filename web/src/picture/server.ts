import { page } from "../ui/page";
import { errorText, FaultError } from "../worker/fault";

/** Longer than the server's own limits, so that its more exact message normally comes first. */
const patienceMilliseconds = 20_000;

/** The message goes on from "the server". */
class ServerAway extends Error {}

/** Has the server's Graphviz draw a figure that a worker has made, and returns the SVG. */
export function runGraphviz(figure: string, cancel?: AbortSignal): Promise<string> {
  return fetchSvg("/graphviz", figure, cancel);
}

export async function fetchSvg(path: string, body: string, cancel?: AbortSignal): Promise<string> {
  const timeout = AbortSignal.timeout(patienceMilliseconds);
  let response: Response;
  let text: string;
  try {
    const signal = cancel ? AbortSignal.any([cancel, timeout]) : timeout;
    response = await fetch(page.base + path, { method: "POST", body, signal });
    text = await response.text();
  } catch {
    throw new ServerAway(timeout.aborted ? "is not answering" : "cannot be reached");
  }
  const type = response.headers.get("Content-Type") ?? "";
  // A network's login page also comes with status 200.
  if (response.ok && type.startsWith("image/svg+xml")) return text;
  if (!response.ok && type.includes("json")) throw new FaultError(JSON.parse(text));
  throw new ServerAway(`sent no picture (status ${response.status})`);
}

/** Says why the browser's own drawing stands in the place of Graphviz's. */
export function whyNotGraphviz(error: unknown, layout: string | undefined): string {
  const cause = errorText(error).replace(/\.$/, "");
  if (!layout) return `Drawn in the browser. ${error instanceof ServerAway ? "The server " : ""}${cause}.`;
  const lead = error instanceof ServerAway ? "needs the server, which" : "was not drawn.";
  return `The ${layout} layout ${lead} ${cause}. This is the automatic one.`;
}
