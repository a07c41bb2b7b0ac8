import type { Outline } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { countText } from "../ui/words";
import { chip, chipGroup } from "./chips";
import { focusOn, key, pairKeysByLiteral } from "./parts";
import type { ReductionState } from "./state";
import { clauseName, typeset } from "./typeset";

/** The formula in type, to point at. An assignment marks its true literals and the clauses that it fails. */
export function mountClauses(state: ReductionState): void {
  const list = byId("clauses");
  const show = chipGroup(list);
  let shown: Outline | undefined;
  let marked: string | undefined;

  state.changed.on(() => {
    const outline = state.reading?.outline;
    if (outline !== shown) {
      show(outline ? clauseRows(state, outline) : []);
      const { clauses = 0, variables = 0 } = outline?.counts ?? {};
      fill(byId("formula-size"), outline && `${countText(clauses, "clause")}, ${countText(variables, "variable")}`);
      [shown, marked] = [outline, undefined];
    }
    const { values } = state;
    const blocked = new Set(state.verdict?.blocked);
    if (marked === [values, blocked.size].join()) return;
    marked = [values, blocked.size].join();
    outline?.clauses.forEach((literals, clause) => {
      const row = list.children[clause];
      row?.classList.toggle("blocked", blocked.has(clause));
      row?.querySelectorAll(".literal").forEach((shownLiteral, position) => {
        const literal = literals[position];
        shownLiteral.classList.toggle("true", literal !== undefined && values?.[literal.variable] === !literal.negated);
      });
    });
  });
}

function clauseRows(state: ReductionState, outline: Outline): Node[] {
  const toggleFocus = (focus: string) => state.store.look({ focus: state.store.document.focus === focus ? "" : focus });
  const pairsOf = pairKeysByLiteral(outline);
  const rows = outline.clauses.map((literals, clause) => {
    const name = chip([], () => toggleFocus(focusOn.clause(clause)), ...typeset(clauseName(clause)));
    name.classList.add("clause-name");
    name.title = "Show this clause and its partners";
    const parts = literals.flatMap(({ text, variable }, position) => {
      const own = key("literal", clause, position);
      // In a small formula a tap only lights the literal: the whole picture shows all there is to it.
      const focus = () => outline.whole || toggleFocus(focusOn.variable(outline.variables[variable]?.name ?? ""));
      const literal = chip([own, key("variable", variable), ...(pairsOf.get(own) ?? [])], focus, ...typeset(text));
      literal.classList.add("literal");
      return position === 0 ? [literal] : ["∨", literal];
    });
    return element("div", { class: `clause ${key("clause", clause)}` }, name, "(", ...parts, ")");
  });
  const rest = outline.counts.clauses - rows.length;
  return rest > 0 ? [...rows, element("div", { class: "muted" }, `and ${countText(rest, "more clause")}`)] : rows;
}
