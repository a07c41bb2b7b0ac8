import type { UserDocument } from "../document";
import { element } from "../ui/dom";
import { page } from "../ui/page";
import { faultText } from "../worker/fault";

const patienceMilliseconds = 30_000;

/** Stores a document on the server and returns its short link. A failure's message is for the user. */
export async function storeOnServer(document: UserDocument): Promise<string> {
  const response = await fetch(`${page.base}/api/v1/links`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(document),
    signal: AbortSignal.timeout(patienceMilliseconds),
  }).catch(() => {
    throw new Error("The server cannot be reached.");
  });
  const answer: { url?: string; message?: string } = await response.json().catch(() => ({}));
  if (response.ok && answer.url) return answer.url;
  throw new Error(faultText({ message: answer.message ?? `The server answered with status ${response.status}.` }));
}

/** The picture of a short link, leading to the link. */
export function markdownFor(link: string, title: string): string {
  const text = title.replace(/\s+/g, " ").replace(/[\\[\]<>&*_`~|$]/g, "\\$&");
  return `[![${text}](${link}.svg)](${link})`;
}

export function iframeFor(link: string, title: string): string {
  return element("iframe", { src: `${link}/embed`, title, width: "100%", height: 560, loading: "lazy" }).outerHTML;
}
