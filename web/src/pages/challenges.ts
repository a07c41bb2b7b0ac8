import { namesTask, overviewPath, readAddress, taskPath } from "../challenges/address";
import { narrowScreen } from "../challenges/figure";
import { mountOverview } from "../challenges/overview";
import { Progress } from "../challenges/progress";
import { Task } from "../challenges/task";
import { TaskPage } from "../challenges/task-page";
import { workOffline } from "../saving/offline";
import { isScripted } from "../saving/supported";
import { WebStorage } from "../saving/web-storage";
import { attempt } from "../ui/attempt";
import { button, byId, element, fill } from "../ui/dom";
import { page } from "../ui/page";
import { Presenter } from "../ui/present";
import { Workers } from "../worker/client";
import { errorText } from "../worker/fault";

/** The overview and all tasks are one page, so that the solver is started once. */
function main(): void {
  const workers = new Workers();
  const progress = new Progress(new WebStorage("browser", "challenge"));
  const showOverview = mountOverview(progress);
  const holder = element("div");
  const stage = byId("main").appendChild(element("div", { class: "task-stage", hidden: true }, holder));
  const present = button("Present", () => {}, { icon: "present", look: "quiet" });
  present.classList.add("task-present");
  let shown: TaskPage | undefined;
  let latest = 0;

  async function follow(moveFocus: boolean): Promise<void> {
    const ticket = ++latest;
    let problem: string | undefined;
    let opened: TaskPage | undefined;
    try {
      if (namesTask()) opened = await openTask();
    } catch (error) {
      problem = errorText(error).replace(/[^.?!]$/, "$&.");
    }
    if (ticket !== latest) return;
    shown = opened;
    fill(holder, shown?.element);
    stage.hidden = !shown;
    if (shown) shown.element.querySelector(".task-bar .button-group > :last-child")?.before(present);
    else showOverview(problem);
    if (opened?.generated) history.replaceState(null, "", taskPath(opened.generated));
    document.title = `${shown?.title ?? "Challenges"} · hdroute`;
    if (moveFocus) (shown?.element ?? byId("overview")).querySelector("h1")?.focus({ preventScroll: true });
    if (moveFocus) scrollTo(0, 0);
  }

  async function openTask(): Promise<TaskPage> {
    byId("overview").hidden = true;
    stage.hidden = false;
    if (!shown) fill(holder, element("p", { class: "task-loading", role: "status" }, "Setting the task…"));
    const task = new Task(workers.quick, await readAddress(progress));
    const opened = new TaskPage(task, await task.brief(), progress);
    await opened.start();
    return opened;
  }

  function go(path: string): void {
    history.pushState(null, "", path);
    void follow(true);
  }

  // A clicker steps through the hint and the solution, and then to the next task.
  new Presenter(present, stage, (by) => {
    const now = shown?.generated;
    if (by > 0 && !shown?.marker.finished) void shown?.marker.help();
    else if (now && Number(now.number) + by > 0) go(taskPath({ ...now, number: String(Number(now.number) + by) }));
  });
  byId("main").addEventListener("click", (event) => {
    const link = event.target instanceof Element && event.target.closest("a");
    const modified = event.ctrlKey || event.metaKey || event.shiftKey || event.altKey;
    if (!link || link.pathname !== overviewPath || modified) return;
    event.preventDefault();
    go(link.href);
  });
  // The skip link's fragment must neither restart a task nor take a shared one out of the address.
  document.querySelector(".skip-link")?.addEventListener("click", (event) => {
    event.preventDefault();
    (shown?.element ?? byId("overview")).querySelector("h1")?.focus();
  });
  addEventListener("popstate", () => follow(true));
  narrowScreen.addEventListener("change", () => shown && attempt(shown.redraw()));

  if (!page.embed) workOffline();
  void follow(false);
  // The solver loads while the visitor chooses. A failure shows when it is needed.
  workers.compile().catch(() => {});
}

if (isScripted()) main();
