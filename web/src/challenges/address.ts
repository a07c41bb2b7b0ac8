/** How the address names a task: by kind, level and number in its query, or by a shared document. */
import type { UserDocument } from "../document";
import { validDocument } from "../document/validate";
import { fromFragment, isLink } from "../sharing/link";
import { page } from "../ui/page";
import type { Generated, Progress } from "./progress";

export type Addressed = { generated: Generated } | { shared: UserDocument };

export const overviewPath = `${page.base}/challenges`;

export function taskPath({ kind, level, number }: Generated): string {
  return `${overviewPath}?${new URLSearchParams({ kind, level, task: number })}`;
}

const atShortLink = () => page.opening !== undefined && location.pathname !== overviewPath;

/** Whether the address names a task, rightly or not. */
export function namesTask(): boolean {
  const query = new URLSearchParams(location.search);
  const named = ["kind", "level", "task"].some((word) => query.has(word));
  return named || isLink(location.hash) || atShortLink();
}

/** Go checks the words. An address without a number stands for the first task that this browser has not finished. */
export async function readAddress(progress: Progress): Promise<Addressed> {
  if (isLink(location.hash)) return { shared: await fromFragment(location.hash) };
  if (atShortLink()) return { shared: validDocument(page.opening?.document) };
  const query = new URLSearchParams(location.search);
  const [kind, level] = [query.get("kind") ?? "route", query.get("level") ?? "1"];
  // Chat programs add the sentence's punctuation to a link.
  const number = query.get("task")?.replace(/^0*(\d+)[.,;:!?)]*$/, "$1");
  return { generated: { kind, level, number: number ?? progress.firstOpen(kind, level) } };
}
