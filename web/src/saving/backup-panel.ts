import { button, element, fill } from "../ui/dom";
import { pickFile, saveFile } from "../ui/files";
import { countText } from "../ui/words";
import { errorText } from "../worker/fault";
import { backUp, type Restored, restore } from "./backup";
import { asksTheUser, erasesAfterAWeek, isPersistent, requestPersistence } from "./persistence";

const maxProblemsShown = 3;

/** The head of Recent: how long the browser keeps the documents, and the buttons that save and restore all of them. */
export async function backupPanel(onRestored: () => Promise<void>): Promise<HTMLElement> {
  const promise = element("p", { class: "muted", role: "status" });
  const outcome = element("p", { role: "status" });
  const problem = element("p", { class: "error", role: "alert" });
  const attempt = async (failure: string, action: () => Promise<void>) => {
    fill(outcome);
    fill(problem);
    await action().catch((error) => fill(problem, `${failure} ${errorText(error)}`));
  };

  const saveAll = () =>
    attempt("No file was saved.", async () => {
      const today = new Date().toLocaleDateString("sv"); // Swedish writes a date as 2024-12-31.
      saveFile(await backUp(), `hdroute recent ${today}`, "json", "application/json");
    });
  const restoreFrom = (file: File) =>
    attempt(`Nothing was restored from ${file.name}.`, async () => {
      const restored = await restore(await file.text());
      await onRestored();
      fill(outcome, outcomeText(restored));
      fill(problem, problemsText(restored));
    });
  const showPromise = (persistent: boolean) => {
    fill(promise, promiseText(persistent));
    if (persistent && document.activeElement === keeper) saver.focus();
    keeper.hidden = persistent || !asksTheUser();
  };
  const keeper = button("Ask it to keep them", async () => showPromise(await requestPersistence()));
  const saver = button("Save all", saveAll, { icon: "download" });
  const restorer = button("Restore…", () => pickFile(restoreFrom), { icon: "open" });
  showPromise(await isPersistent());
  const buttons = element("div", { class: "button-group" }, saver, restorer, keeper);
  return element("div", { class: "recent-backup" }, promise, buttons, outcome, problem);
}

function promiseText(persistent: boolean): string {
  if (persistent) return "These are in this browser only. It has agreed to keep them until you clear its data.";
  const when = erasesAfterAWeek()
    ? "erases them after seven days without a visit"
    : "may erase them when space runs low";
  return `These are in this browser only, which has not agreed to keep them: it ${when}. A file is safer.`;
}

function outcomeText({ added, present }: Restored): string {
  const already = present > 0 ? ` ${present.toLocaleString("en")} ${present === 1 ? "was" : "were"} here already.` : "";
  return `Restored ${countText(added, "document")}.${already}`;
}

function problemsText({ problems }: Restored): string {
  const more = problems.length - maxProblemsShown;
  return [...problems.slice(0, maxProblemsShown), ...(more > 0 ? [`So were ${more} more.`] : [])].join(" ");
}
