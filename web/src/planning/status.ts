import { button, element } from "../ui/dom";
import type { Search } from "./search";

export interface StatusWords {
  /** What a search is doing, such as "Ranking…". */
  searching: string;
  /** What it means that a search was stopped before it had anything to show. */
  stopped: string;
}

/** A search's summary, its progress with Stop, and the way to start it again. It dims the results while they are outdated. */
export function searchStatus(
  search: Search<"upgrades"> | Search<"survey">,
  words: StatusWords,
  results: HTMLElement,
  restart: () => void,
): HTMLElement {
  const summary = element("p", { class: "summary", role: "status", tabindex: -1 });
  const caveats = element("p", { class: "muted note" });
  const bar = element("progress", { "aria-label": words.searching });
  const act = () => {
    summary.focus({ preventScroll: true });
    if (search.phase === "searching") search.stop();
    else restart();
  };
  const action = button("Stop", act);
  const running = element("div", { class: "running", hidden: true }, bar, action);

  let empty = true;
  search.changed.on(() => {
    const { phase, result, outdated } = search;
    results.ariaBusy = String(outdated);
    results.classList.toggle("outdated", outdated && phase === "searching");
    if (phase === "starting") return;
    const text = {
      idle: "",
      searching:
        words.searching + (result ? ` What is shown below is ${outdated ? "out of date" : "incomplete"}.` : ""),
      stopped: `Stopped. ${result?.summary ?? words.stopped}`,
      done: result?.summary ?? "",
      failed: search.error,
    }[phase];
    if (summary.textContent !== text) summary.textContent = text;
    caveats.textContent = result?.caveats ?? "";
    running.hidden = phase !== "searching" && phase !== "stopped";
    bar.hidden = phase !== "searching";
    action.textContent = phase === "searching" ? "Stop" : "Start again";
    // A section that was just unfolded at the foot of the pane comes into view, once its results are in place.
    const section = results.closest("details");
    if (empty && result && section?.querySelector("summary") === document.activeElement) {
      requestAnimationFrame(() => section.scrollIntoView({ block: "nearest" }));
    }
    empty = !result;
    const decided = !outdated && result?.decided;
    if (decided) bar.value = decided;
    else bar.removeAttribute("value");
  });
  return element("div", {}, summary, running, caveats);
}
