import { networkDocument } from "../document";
import { openOnItsPage } from "../saving";
import { attempt } from "../ui/attempt";
import { byId, fill } from "../ui/dom";
import { announce } from "../ui/notice";
import type { ReductionState, Search } from "./state";
import { typeset } from "./typeset";

interface Words {
  headline: string;
  detail: string;
}

/** The verdict, the button that asks for it, and the way to the playground. */
export function mountAnswer(state: ReductionState): void {
  const [solve, playground] = [byId("solve"), byId("to-playground")];
  let shown: string | undefined;
  let announced: string | undefined;

  solve.addEventListener("click", () => {
    if (state.paused) void state.start();
    else if (state.search.phase === "running") state.stop();
    else if (!state.fault) state.solve();
  });
  playground.addEventListener("click", () => state.reading && !state.fault && attempt(openInPlayground(state)));

  state.changed.on(() => {
    const { search, fault, paused, stale } = state;
    const { headline, detail } = wordsFor(state);
    const running = search.phase === "running";
    const outcome = (!stale && state.verdict?.outcome) || "";
    if (shown !== headline + detail) {
      byId("verdict").dataset.outcome = byId("slide-verdict").dataset.outcome = outcome;
      fill(byId("headline"), ...typeset(headline));
      fill(byId("slide-verdict"), ...typeset(outcome && headline));
      fill(byId("detail"), ...typeset(detail));
    }
    shown = headline + detail;
    const time = stale ? "" : timeText(search);
    if (byId("search-time").textContent !== time) fill(byId("search-time"), time);
    byId("search-progress").toggleAttribute("hidden", !running);
    const action = paused ? "Resume" : running ? "Stop" : "Solve";
    if (solve.textContent !== action) fill(solve, action);
    solve.ariaDisabled = String(Boolean(fault));
    playground.ariaDisabled = String(Boolean(fault) || !state.reading);

    // A change of stage rewords the verdict, which is no news.
    const news = state.verdict || search.phase !== "idle" ? `${headline}. ${state.verdict?.detail ?? detail}` : "";
    if (running || stale || state.trying || news === announced) return;
    announce(news && `${headline}. ${detail}`);
    announced = news;
  });
}

function timeText(search: Search): string {
  if (!("seconds" in search)) return "";
  return `${search.seconds.toFixed(search.phase === "running" ? 0 : search.seconds > 1 ? 1 : 2)} s`;
}

function wordsFor({ paused, reading, fault, search, stale, verdict, store }: ReductionState): Words {
  const detail = store.document.stage === "merged" ? verdict?.detail : verdict?.early_detail;
  if (paused)
    return { headline: "Paused", detail: "This formula is heavy, so nothing is drawn or solved until you say so." };
  if (!reading && fault)
    return { headline: "No formula yet", detail: "Type one, drop in a DIMACS file, or ask for a random one." };
  if (!reading && store.document.solve) return { headline: "Searching…", detail: "Loading the solver." };
  if (stale && fault)
    return {
      headline: "No answer yet",
      detail: "Mend the formula first. The picture and the lists show the last one that could be read.",
    };
  if (stale && search.phase !== "idle") return { headline: "Searching…", detail: "Reading the formula." };
  if (stale && verdict) return { headline: "Checking…", detail: "Reading the formula." };
  if (search.phase === "failed") return { headline: "Not solved", detail: search.message };
  if (verdict && verdict.outcome !== "undecided") return { headline: verdict.headline, detail: detail ?? "" };
  if (search.phase === "running") return { headline: "Searching…", detail: detail ?? "Building the network." };
  if (search.phase === "stopped") return { headline: "Stopped before a proof", detail: detail ?? "No route yet." };
  return {
    headline: "Is it satisfiable?",
    detail:
      "That question is NP-hard. Four stages turn it into a search for the best half-duplex route, so that is NP-hard too.",
  };
}

async function openInPlayground(state: ReductionState): Promise<void> {
  const text = await state.mergedNetwork();
  const title = `G• of ${state.store.document.title.slice(0, 100) || "a formula"}`;
  await openOnItsPage(networkDocument({ title, text }));
}
