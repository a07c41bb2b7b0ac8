/** An embed shows what its address names. It neither reads nor writes the visitor's storage. */
import type { UserDocument } from "../document";
import { byId, element, fill } from "../ui/dom";
import { page } from "../ui/page";
import { errorText } from "../worker/fault";
import { fromFragment, isLink } from "./link";

/** Returns undefined if this page gives way, to the reason that its link cannot be opened or to the other page. */
export async function embeddedDocument(kind: UserDocument["kind"]): Promise<Partial<UserDocument> | undefined> {
  addEventListener("hashchange", () => isLink(location.hash) && location.reload());
  if (!isLink(location.hash)) return (page.opening?.document ?? {}) as Partial<UserDocument>;
  try {
    const document = await fromFragment(location.hash);
    if (document.kind === kind) return document;
    location.replace(`${page.base}/embed?kind=${document.kind}${location.hash}`);
  } catch (error) {
    const heading = element("h1", {}, "This link cannot be opened");
    fill(byId("main"), element("div", { class: "error-page", role: "alert" }, heading, errorText(error)));
  }
  return undefined;
}
