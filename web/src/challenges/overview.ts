import { openDialog } from "../ui/dialog";
import { button, byId, element, fill } from "../ui/dom";
import type { Progress } from "./progress";

/** The list of kinds and levels, with the visitor's scores. Returns the function that shows it, under a problem if any. */
export function mountOverview(progress: Progress): (problem?: string) => void {
  const [overview, clear, alert] = [byId("overview"), byId("forget-progress"), byId("address-problem")];
  const showScores = () => {
    for (const link of overview.querySelectorAll<HTMLAnchorElement>(".challenge-levels a")) {
      const query = new URLSearchParams(link.search);
      const { solved, unaided } = progress.score(query.get("kind") ?? "", query.get("level") ?? "");
      const score = link.querySelector(".challenge-score");
      if (score) fill(score, solved > 0 && `✓ ${solved} solved`, unaided > 0 && `, ${unaided} at the first try`);
    }
    clear.hidden = progress.isEmpty;
  };
  clear.addEventListener("click", () => {
    const forget = () => {
      progress.clear();
      dialog.close();
      showScores();
      overview.querySelector("h1")?.focus();
    };
    const dialog = openDialog(
      "Clear your progress?",
      element("p", {}, "This browser forgets which tasks you have tried and solved."),
      element(
        "div",
        { class: "dialog-actions" },
        button("Keep it", () => dialog.close()),
        button("Clear it", forget, { look: "primary" }),
      ),
    );
  });
  return (problem) => {
    showScores();
    fill(alert, problem && element("strong", {}, "This challenge cannot be opened. "), problem);
    alert.hidden = !problem;
    overview.hidden = false;
  };
}
