/** An embed shows what its address names. It neither reads nor writes the visitor's storage. */
import type { UserDocument } from "../core/document";
import { byId, element, fill } from "../core/dom";
import { errorText } from "../core/fault";
import { page } from "../core/page";
import { fromFragment, isLink } from "./link";

/** Returns undefined, having put the reason in the page's place, if the embed cannot show its document. */
export async function embeddedDocument(kind: UserDocument["kind"]): Promise<Partial<UserDocument> | undefined> {
  addEventListener("hashchange", () => isLink(location.hash) && location.reload());
  if (!isLink(location.hash)) return page.opening?.document ?? {};
  try {
    const document = await fromFragment(location.hash);
    if (document.kind !== kind) throw new Error(`It holds a ${document.kind}, which is embedded by its short link.`);
    return document;
  } catch (error) {
    const heading = element("h1", {}, "This link cannot be opened");
    fill(byId("main"), element("div", { class: "error-page", role: "alert" }, heading, errorText(error)));
    return undefined;
  }
}
