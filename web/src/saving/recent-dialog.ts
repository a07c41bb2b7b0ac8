import { openDialog } from "../ui/dialog";
import { element, fill } from "../ui/dom";
import { errorText } from "../worker/fault";
import { backupPanel } from "./backup-panel";
import { downloadDocument } from "./download";
import type { OpenDocument } from "./open-document";
import { OverviewMaker, storedOverview } from "./overview";
import { recentRow } from "./recent-row";
import { list, read, remove, type Summary, tidy } from "./saved-documents";

/** Lists the documents saved in this browser, to open, download or delete. */
export async function showRecentDialog(openDocument: OpenDocument): Promise<void> {
  const maker = new OverviewMaker();
  const groups = element("div");
  const problem = element("p", { class: "error", role: "alert" });
  const reporting = (action: () => Promise<unknown>) => () =>
    action().catch((error) => fill(problem, `That did not work. ${errorText(error)}`));

  const row = (summary: Summary): HTMLElement => {
    const isOpen = summary.id === openDocument.autosave.id;
    const open = () => {
      dialog.close();
      if (!isOpen) void openDocument.openSaved(summary.id);
    };
    const discard = reporting(async () => {
      await remove(summary.id);
      (item.nextElementSibling ?? item.previousElementSibling ?? dialog).querySelector("button")?.focus();
      item.remove();
      await openDocument.autosave.flush(); // A save that failed may fit now.
    });
    const overview = storedOverview(summary).then((stored) => stored ?? maker.make(summary.id));
    const item = recentRow(summary, isOpen, overview, {
      open,
      discard,
      download: reporting(() => download(summary.id)),
    });
    return item;
  };
  const group = (heading: string, members: Summary[]) =>
    members.length ? [element("h3", {}, heading), element("ul", { class: "recent" }, ...members.map(row))] : [];
  const listAll = async () => {
    await tidy();
    const summaries = await list();
    const [edited, unedited] = [summaries.filter(({ edited }) => edited), summaries.filter(({ edited }) => !edited)];
    const nothing = "Nothing yet. Whatever you draw, type or open is saved in this browser and listed here.";
    fill(groups, ...group("Your work", edited), ...group("Opened, not edited", unedited));
    if (summaries.length === 0) fill(groups, element("p", {}, nothing));
  };

  await openDocument.autosave.flush();
  const [backup] = await Promise.all([backupPanel(listAll), listAll()]);
  const dialog = openDialog("Recent documents", backup, problem, groups);
  dialog.addEventListener("close", () => maker.stop());
  dialog.querySelector<HTMLElement>(".recent button")?.focus();
}

async function download(id: string): Promise<void> {
  const entry = await read(id);
  if (!entry) throw new Error("It has been deleted in another tab.");
  downloadDocument(entry.document);
}
