import type { Outline } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { countText } from "../ui/words";
import { chip, chipGroup } from "./chips";
import { type Focus, key, type Pair } from "./parts";
import type { ReductionState } from "./state";
import { clauseName, typeset } from "./typeset";

const maxListed = 200;

/** The forbidden pairs that the picture shows. Choosing one opens its four turns. */
export function mountPairs(state: ReductionState, choose: (pair: number) => void): void {
  const show = chipGroup(byId("pairs"));
  let shown: { outline?: Outline; focus?: Focus } = {};

  state.changed.on(() => {
    const outline = state.reading?.outline;
    // The four turns are drawn from this list, which stays as it is.
    const focus = state.focus?.kind === "pair" && outline === shown.outline ? shown.focus : state.focus;
    if (outline === shown.outline && JSON.stringify(focus) === JSON.stringify(shown.focus)) return;
    shown = { outline, focus };
    fill(byId("pair-count"), outline?.counts.pairs.toLocaleString("en"));
    show(outline ? pairList(outline, focus, choose) : []);
  });
}

function pairList(outline: Outline, focus: Focus | undefined, choose: (pair: number) => void): Node[] {
  const note = (text: string) => element("p", { class: "muted" }, text);
  if (outline.counts.pairs === 0) return [note("None: no two clauses hold opposite literals.")];
  if (!focus && !outline.whole) return [note("Choose a clause or a literal to list its pairs.")];

  const listed = [...outline.pairs.entries()].filter(([index, pair]) => concerns(outline, focus, index, pair));
  const chips = listed.slice(0, maxListed).map(([index, [clause, position, otherClause, otherPosition]]) => {
    const side = (i: number, j: number) => `${outline.clauses[i]?.[j]?.text ?? "…"} in ${clauseName(i)}`;
    const keys = [key("pair", index), key("literal", clause, position), key("literal", otherClause, otherPosition)];
    return chip(
      keys,
      () => choose(index),
      ...typeset(`${side(clause, position)}, ${side(otherClause, otherPosition)}`),
    );
  });
  const rest = listed.length - chips.length;
  if (rest > 0) return [...chips, note(`and ${countText(rest, "more pair")}`)];
  return chips.length > 0 ? chips : [note("None to list here.")];
}

function concerns(outline: Outline, focus: Focus | undefined, index: number, [clause, position, other]: Pair): boolean {
  switch (focus?.kind) {
    case "clause":
      return clause === focus.index || other === focus.index;
    case "variable":
      return outline.clauses[clause]?.[position]?.variable === focus.index;
    case "pair":
      return outline.whole || index === focus.index;
    default:
      return true;
  }
}
