import type { Rated, Trace, WordedTrace } from "../../types.gen";
import { type Child, element } from "../../ui/dom";
import { page } from "../../ui/page";
import { countText } from "../../ui/words";

/** Sets a walk beside the best real route, and says where its promise comes from. */
export function walkNotes({ trace, best_capacity, walk_capacities }: WordedTrace, index: number): Child[] {
  const walk = trace.walks[index];
  if (trace.status === "no-route") {
    return note(
      "No route",
      "No chain of turns leads from the source to the destination. Add a link, or choose other ends.",
    );
  }
  if (!walk) {
    return note(
      "The idea",
      "A relay’s rate depends on two links at once: with one radio, it cannot send while it receives. " +
        "In the line digraph that pair is a single edge, and an ordinary search for the strongest path can use it.",
    );
  }
  const first = trace.walks[0] ?? walk;
  const best = bar(
    "best",
    trace.status === "stopped" ? "Best route seen" : "Best real route",
    trace.best,
    best_capacity,
    first,
  );
  if (walk.overrated) {
    const heading = walk.capacity > trace.best.capacity ? "Why this walk looks too good" : "Why this walk is no route";
    return [
      element("h2", {}, heading),
      bar("walk", "Walk", walk, walk_capacities[index], first),
      best,
      element("p", {}, walk.overrated),
    ];
  }
  if (first.overrated) {
    return [
      element("h2", {}, "A real route at last"),
      bar("walk", "First walk", first, walk_capacities[0], first),
      best,
      element("p", {}, "Cutting cycles loses no real route, so the first path without one is the best."),
    ];
  }
  return note(
    "No cycle misleads here",
    "The first path is already a real route. To watch a cycle being cut, open ",
    element("a", { href: `${page.base}/examples/line-digraph`, target: page.embed && "_blank" }, "the paper’s example"),
    ".",
  );
}

/** The paper expects at most one iteration for each cycle. */
export function tally({ iterations, status, cycles, cycles_capped }: Trace): HTMLElement {
  const used = `${countText(iterations, "iteration")}${status === "stopped" ? ", then stopped" : ""}`;
  const found = `${cycles_capped ? "at least " : ""}${countText(cycles, "cycle")} in the network`;
  const surplus = iterations > cycles && !cycles_capped && " (a cycle is cut again for each way into it)";
  return element("p", { class: "trace-tally" }, element("b", {}, used), " · ", element("b", {}, found), surplus);
}

function note(heading: string, ...text: Child[]): Child[] {
  return [element("h2", {}, heading), element("p", {}, ...text)];
}

function bar(role: string, name: string, rated: Rated, capacity: string | undefined, longest: Rated): HTMLElement {
  const length = element("span", { class: `trace-bar-length ${role}` });
  length.style.width = `${(100 * rated.capacity) / longest.capacity}%`;
  return element(
    "div",
    { class: "trace-bar" },
    element("span", {}, `${name} `, element("span", { class: "muted" }, rated.nodes)),
    element("b", {}, capacity),
    length,
  );
}
