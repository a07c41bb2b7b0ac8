import type { Picture } from "../picture/pane";
import type { Outline } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { focusOn, numberIn } from "./parts";
import type { ReductionState } from "./state";
import type { Turns } from "./turns";
import { clauseName } from "./typeset";

/** The ways to narrow the picture to one part: a list, and clicks on the picture itself. */
export function mountFocus(state: ReductionState, picture: Picture, turns: Turns): void {
  const { store } = state;
  const list = byId<HTMLSelectElement>("focus");
  const other = element("option", { hidden: true, value: "" });
  let shown: Outline | undefined;

  list.addEventListener("change", () => store.look({ focus: list.value }));
  state.changed.on(() => {
    const { reading, focus } = state;
    if (reading?.outline !== shown) fill(list, ...(reading ? choices(reading.outline) : []), other);
    else if (other.value === (focus ? store.document.focus : "")) return;
    shown = reading?.outline;
    other.value = focus ? store.document.focus : "";
    other.textContent = focus?.kind === "pair" ? "Four turns" : other.value;
    list.value = other.value;
  });

  picture.clicked.on((keys) => {
    const { reading, focus } = state;
    if (!reading || state.trying || focus?.kind === "pair") return;
    const pair = numberIn(keys.slice(0, 1), "pair");
    if (pair !== undefined) return void turns.open(pair);
    turns.close();
    if (reading.outline.whole && !focus) return;
    const variable = reading.outline.variables[numberIn(keys, "variable") ?? -1];
    const clause = numberIn(keys.slice(0, 1), "clause");
    if (clause !== undefined) store.look({ focus: focusOn.clause(clause) });
    else if (variable && !focus) store.look({ focus: focusOn.variable(variable.name) });
  });
}

function choices({ whole, clauses, variables }: Outline): HTMLElement[] {
  const option = (value: string, text: string) => element("option", { value }, text);
  return [
    option("", whole ? "Whole graph" : "Overview"),
    element(
      "optgroup",
      { label: "One variable" },
      ...variables.map(({ name, text }) => option(focusOn.variable(name), `Variable ${text}`)),
    ),
    element(
      "optgroup",
      { label: "One clause" },
      ...clauses.map((_, clause) => option(focusOn.clause(clause), `Clause ${clauseName(clause)}`)),
    ),
  ];
}
