import { openDialog } from "../ui/dialog";
import { button, element, fill } from "../ui/dom";
import { countText } from "../ui/words";
import { errorText } from "../worker/fault";
import { downloadDocument } from "./download";
import type { OpenDocument } from "./open-document";
import { list, read, remove, type Summary, tidy } from "./saved-documents";

const when = new Intl.DateTimeFormat("en", { dateStyle: "medium", timeStyle: "short" });

/** Lists the documents saved in this browser, to open, download or delete. */
export async function showRecentDialog(openDocument: OpenDocument): Promise<void> {
  await openDocument.autosave.flush();
  await tidy();
  const summaries = await list();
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
    const item = entryRow(summary, isOpen, { open, discard, download: reporting(() => download(summary.id)) });
    return item;
  };
  const group = (heading: string, members: Summary[]) =>
    members.length ? [element("h3", {}, heading), element("ul", { class: "recent" }, ...members.map(row))] : [];

  const dialog = openDialog(
    "Recent documents",
    element(
      "p",
      { class: "muted" },
      summaries.length
        ? "These are saved in this browser only. What you have edited stays until you delete it."
        : "Nothing yet. Whatever you draw, type or open is saved in this browser and listed here.",
    ),
    problem,
    ...group(
      "Your work",
      summaries.filter(({ edited }) => edited),
    ),
    ...group(
      "Opened, not edited",
      summaries.filter(({ edited }) => !edited),
    ),
  );
  dialog.querySelector<HTMLElement>(".recent button")?.focus();
}

type RowActions = Record<"open" | "download" | "discard", () => unknown>;

function entryRow(summary: Summary, isOpen: boolean, actions: RowActions): HTMLElement {
  const title = summary.title || "Untitled";
  const facts = [summary.kind === "network" ? "Network" : "Formula", sizeText(summary), when.format(summary.savedAt)];
  const opener = element(
    "button",
    { type: "button", class: "button quiet recent-open", "aria-current": isOpen && "true" },
    element("span", { class: "recent-title" }, title),
    element("span", { class: "muted" }, [...facts, ...(isOpen ? ["open now"] : [])].join(" · ")),
  );
  opener.addEventListener("click", actions.open);

  const iconButton = (verb: string, icon: string, action: () => unknown) =>
    button(`${verb} ${title}`, action, { icon, iconOnly: true, look: "quiet" });
  const show = (...buttons: HTMLElement[]) => {
    fill(tools, ...buttons);
    buttons.at(-1)?.focus();
  };
  const keep = button("Keep", () => show(downloader, deleter));
  const confirm = () => show(button("Delete for good", actions.discard), keep);
  const downloader = iconButton("Download", "download", actions.download);
  const deleter = iconButton("Delete", "delete", summary.edited ? confirm : actions.discard);
  deleter.disabled = isOpen;
  const tools = element("div", { class: "button-group" }, downloader, deleter);
  return element("li", {}, opener, tools);
}

function sizeText({ characters }: Summary): string {
  if (characters < 1024) return countText(characters, "byte");
  const kilobytes = characters / 1024;
  return kilobytes < 1000 ? `${Number(kilobytes.toPrecision(2))} KB` : `${(kilobytes / 1024).toFixed(1)} MB`;
}

async function download(id: string): Promise<void> {
  const entry = await read(id);
  if (!entry) throw new Error("It has been deleted in another tab.");
  downloadDocument(entry.document);
}
