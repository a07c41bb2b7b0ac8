import type { UserDocument } from "../document";
import { newIdentity } from "../document/store";
import { toFragment } from "../sharing/link";
import { notify } from "../ui/notice";
import { page } from "../ui/page";
import { pagePath, pointTab } from "./address";
import { thisPage } from "./open-entries";
import { write } from "./saved-documents";

/** Goes to the page for a document's kind and opens it there, as a new document beside the work that is there. */
export async function openOnItsPage(document: UserDocument): Promise<void> {
  const path = pagePath(document.kind);
  if (!page.embed && (await leaveForNextPage(document))) return location.assign(path);

  const fragment = await toFragment(document);
  if (!fragment) {
    notify("This document is too large for a link, and could not be saved in this browser.", { failure: true });
  } else if (page.embed) open(path + fragment, "_blank", "noopener");
  else location.assign(path + fragment);
}

async function leaveForNextPage(document: UserDocument): Promise<boolean> {
  const id = newIdentity();
  try {
    await write({ id, document, savedAt: Date.now(), edited: false, writer: thisPage, basedOn: 0 });
    return pointTab(document.kind, id);
  } catch {
    return false;
  }
}
