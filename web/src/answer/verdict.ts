import type { Network, PlaygroundState } from "../playground/state";
import type { Answer } from "../types.gen";
import { button, type Child, element } from "../ui/dom";

/** The answer in words: a heading, a sentence, and what stands beneath them. */
export interface Verdict {
  figure?: string;
  heading: string;
  sentence: string;
  footer?: Child[];
  /** Says that the answer is not that of the present text. It takes the place of every claim. */
  staleNote?: string;
}

/** With lagging, the text has changed and its answer is still to come. */
export function verdictOf(playground: PlaygroundState, lagging: boolean): Verdict {
  const verdict = lastVerdict(playground);
  if (playground.solver.state.phase === "idle") return verdict;
  const broken = playground.errors.length > 0;
  if (!broken && !lagging) return verdict;
  const staleNote = `Out of date: ${broken ? "the text has errors." : "working on the change…"}`;
  return { ...verdict, footer: [element("p", { class: "stale-note" }, staleNote)], staleNote };
}

function lastVerdict(playground: PlaygroundState): Verdict {
  const { network, solver } = playground;
  const state = solver.state;
  const again = () => button("Solve again", () => playground.solve());
  if (playground.paused) return { heading: "Paused", sentence: "Resume to lay this network out and solve it." };
  if (!network) {
    const broken = playground.errors.length > 0;
    return broken ? { heading: "No network", sentence: "Fix the text to see its route." } : reading;
  }
  switch (state.phase) {
    case "idle":
      return solver.outdated ? reading : missingEnds(network);
    case "failed":
      return { heading: "Not solved", sentence: state.message, footer: [again()] };
    case "done":
      return settled(state.answer);
    case "searching":
      return unproven("Searching…", state.answer, []);
    case "stopped":
      return unproven("Stopped before a proof.", state.answer, [again()]);
  }
}

const reading: Verdict = { heading: "One moment", sentence: "Reading the network…" };

function missingEnds(network: Network): Verdict {
  if (network.node_count < 2) return { heading: "Nothing to solve yet", sentence: "Add two nodes and link them." };
  if (network.reach) return { heading: "Choose a destination", sentence: network.reach.sentence };
  const heading = network.destination ? "Choose a source" : "Choose two ends";
  return { heading, sentence: "Search by name below, select a node on the canvas, or take a suggested pair." };
}

function settled({ routes, heading, sentence, caveat, doubt }: Answer): Verdict {
  const claim = `Proven best: no other route ${caveat ? "ranks higher" : "carries more"}.`;
  const proof = routes && !doubt && element("p", { class: "proof" }, claim);
  return { figure: routes?.best.capacity, heading, sentence, footer: [proof, caveatNote(caveat)] };
}

function unproven(lead: string, answer: Answer | undefined, footer: Child[]): Verdict {
  if (!answer?.routes) return { heading: lead, sentence: "No bounds yet.", footer };
  const { routes, bound, heading, sentence, caveat } = answer;
  if (!bound) return settled(answer);
  const found = routes.best.capacity;
  const gap = element("progress", { value: bound.reached, max: 1, "aria-label": "Bounds" });
  const labels = element("p", { class: "bounds" }, element("span", {}, `found ${found}`), `bound ${bound.capacity}`);
  return {
    figure: found,
    heading,
    sentence: `${lead} ${sentence}`,
    footer: [gap, labels, caveatNote(caveat), ...footer],
  };
}

function caveatNote(caveat: string | undefined): Child {
  return caveat && element("p", { class: "caveat" }, caveat);
}
