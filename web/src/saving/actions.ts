/** What the page shows of saving and sharing: two buttons and a warning, or in an embed its footer. */
import type { UserDocument } from "../document";
import type { Store } from "../document/store";
import { showShareDialog } from "../sharing/dialog";
import { isLink, toFragment } from "../sharing/link";
import { button, byId, element, fill } from "../ui/dom";
import { pagePath } from "./address";
import { downloadDocument } from "./download";
import type { OpenDocument } from "./open-document";
import { protectWork } from "./persistence";
import { showRecentDialog } from "./recent-dialog";
import type { Trouble } from "./saved-documents";

const troubleText: Record<Trouble, string> = {
  full: "This browser's storage is full, so your changes are not being saved.",
  blocked: "This browser's storage is blocked, so your changes are not being saved.",
};

export function mountButtons(openDocument: OpenDocument, snapshot: () => Promise<UserDocument>): void {
  const share = async () => {
    await openDocument.store.settled();
    // Broken text has no positions to write in, and is shared as it stands.
    return snapshot().catch(() => openDocument.store.document);
  };
  protectWork(openDocument.store, () => showRecentDialog(openDocument));
  fill(
    byId("share-actions"),
    button("Recent", () => showRecentDialog(openDocument), { icon: "recent", look: "quiet" }),
    button("Share", () => showShareDialog(share()), { icon: "share", look: "primary" }),
  );
}

/** Shows a banner for as long as saving fails. */
export function warnOfTrouble(openDocument: OpenDocument): void {
  const banner = element("div", { class: "banner unsaved", role: "alert" });
  openDocument.autosave.troubled.on((trouble) => {
    if (!trouble) return banner.remove();
    const remedies = element(
      "div",
      { class: "button-group" },
      button("Download", () => downloadDocument(openDocument.store.document), { icon: "download" }),
      trouble === "full" && button("Make room", () => showRecentDialog(openDocument)),
    );
    fill(banner, troubleText[trouble], remedies);
    byId("share-actions").parentElement?.append(banner);
  });
}

/** Names an embed's document, and adds the link that takes it, with the visitor's changes, to the whole site. */
export function mountEmbedFooter(store: Store<UserDocument>): void {
  const asPublished = isLink(location.hash)
    ? pagePath(store.document.kind) + location.hash
    : location.pathname.replace(/\/embed\W*$/, "");
  const link = element("a", { href: asPublished || "/", target: "_blank", rel: "noopener" }, "Open in hdroute ↗");
  const reset = button("Reset", () => location.reload(), { look: "quiet" });
  reset.hidden = true;
  store.changed.on(async (cause) => {
    if (cause === "edit") reset.hidden = false;
    const shown = store.document;
    const fragment = await toFragment(shown);
    if (fragment && shown === store.document) link.href = pagePath(shown.kind) + fragment;
  });
  byId("main").append(
    element("div", { class: "embed-footer" }, element("span", {}, store.document.title), reset, link),
  );
}
