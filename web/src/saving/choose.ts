import type { UserDocument } from "../document";
import { fromFragment, isLink } from "../sharing/link";
import { page } from "../ui/page";
import { entryInTab } from "./address";
import { refuse } from "./cannot-open";
import { isStandIn } from "./offline";
import { type Entry, list, read, recover } from "./saved-documents";
import { entryInHistory } from "./tab-history";

/** The document that a page starts with, and where it is from. */
export type Choice =
  | { from: "saved"; document: UserDocument; entry: Entry }
  | { from: "address" | "default"; document: Partial<UserDocument> };

/** Prefers what this place in the history showed, then what the address names, then this tab's work, then the latest. */
export async function chooseDocument(kind: UserDocument["kind"]): Promise<Choice> {
  await recover();
  const returnedTo = await saved(entryInHistory());
  if (returnedTo) return returnedTo;

  if (isStandIn()) {
    refuse(
      "page",
      "It needs the server, which cannot be reached. Drawing, solving and self-contained links still work.",
    );
  } else if (isLink(location.hash)) {
    try {
      return { from: "address", document: await fromFragment(location.hash) };
    } catch (error) {
      refuse("link", error);
    }
  }
  const sent = (page.opening?.document ?? {}) as Partial<UserDocument>;
  if (page.opening && page.opening.origin !== "default") return { from: "address", document: sent };

  const own = (await saved(entryInTab(kind))) ?? (await saved((await list()).find((one) => one.kind === kind)?.id));
  return own ?? { from: "default", document: sent };
}

async function saved(id: string | undefined): Promise<Choice | undefined> {
  try {
    const entry = id === undefined ? undefined : await read(id);
    return entry && { from: "saved", document: entry.document, entry };
  } catch (error) {
    if (!document.querySelector("dialog[open]")) refuse("saved document", error);
    return undefined;
  }
}
