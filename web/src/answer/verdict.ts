import { type Answer, type Route, sameRoute } from "../playground/model";
import type { Network, PlaygroundState } from "../playground/state";
import { button, type Child, element } from "../ui/dom";
import { capacityText, countText, listText, percentText } from "../ui/words";
import { numbersFor } from "./numbers";

const maxRelaysNamed = 3;

/** The answer in words: a heading, a sentence, and what stands beneath them. */
export interface Verdict {
  figure?: string;
  heading: string;
  sentence: string;
  footer?: Child[];
}

export function verdictOf(playground: PlaygroundState): Verdict {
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
      return state.answer.routes ? proven(state.answer, state.answer.routes) : noRoute(network);
    case "searching":
      return unproven("Searching…", state.answer, []);
    case "stopped":
      return unproven("Stopped before a proof.", state.answer, [again()]);
  }
}

const reading: Verdict = { heading: "One moment", sentence: "Reading the network…" };

function missingEnds(network: Network): Verdict {
  if (network.node_count < 2) return { heading: "Nothing to solve yet", sentence: "Add two nodes and link them." };
  if (network.source) return { heading: "Choose a destination", sentence: reachSentence(network) };
  const heading = network.destination ? "Choose a source" : "Choose two ends";
  return { heading, sentence: "Search by name below, select a node on the canvas, or take a suggested pair." };
}

function noRoute(network: Network): Verdict {
  const missed =
    network.reach?.count && network.destination ? ` No link leads on to ${network.destination.title}.` : "";
  return { heading: "No route", sentence: reachSentence(network) + missed };
}

function reachSentence({ source, reach }: Network): string {
  if (!source || !reach) return "";
  if (reach.count === 0) return `No link leaves ${source.title}. Draw one from it to another node.`;
  return `${source.title} can reach ${countText(reach.count, "node")}: ${listText(reach.nearest, reach.count)}.`;
}

function proven({ report }: Answer, routes: NonNullable<Answer["routes"]>): Verdict {
  const { best, widest } = routes;
  let sentence = `${percentText(report.gain).replace("under", "Under")} more than the widest route.`;
  if (report.gain === 0) {
    sentence = sameRoute(best, widest) ? "Here the widest route is also the best." : "The widest route does as well.";
  }
  const proof = element("p", { class: "proof" }, "Proven best: no other route carries more.");
  return { figure: numbersFor(routes)(best.capacity), heading: via(best), sentence, footer: [proof] };
}

function unproven(lead: string, answer: Answer | undefined, footer: Child[]): Verdict {
  const best = answer?.routes?.best;
  if (!best) return { heading: lead, sentence: "No bounds yet.", footer };
  const [found, bound] = [best.capacity, answer.report.upper_bound].map(capacityText);
  const gap = element("progress", { value: best.capacity, max: answer.report.upper_bound, "aria-label": "Bounds" });
  const labels = element("p", { class: "bounds" }, element("span", {}, `found ${found}`), `bound ${bound}`);
  const sentence = `${lead} The best route lies between ${found} and ${bound}.`;
  return { figure: found, heading: "so far", sentence, footer: [gap, labels, ...footer] };
}

function via(route: Route): string {
  const relays = route.nodes.slice(1, -1).map((node) => node.title);
  if (relays.length === 0) return "by the direct link";
  const brief = relays.length <= maxRelaysNamed && relays.join("").length <= 24;
  return `via ${brief ? listText(relays) : countText(relays.length, "relay")}`;
}
