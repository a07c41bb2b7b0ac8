import type { Outline } from "../types.gen";
import { byId, element } from "../ui/dom";
import { countText } from "../ui/words";
import { chip, chipGroup } from "./chips";
import { key } from "./parts";
import type { ReductionState } from "./state";
import { typeset } from "./typeset";

/** One switch for each variable. They show what the solver or a tried route has set, and set an assignment by hand. */
export function mountVariables(state: ReductionState): void {
  const show = chipGroup(byId("variables"));
  const clear = byId("clear-assignment");
  let shown: Outline | undefined;
  let switches: HTMLElement[] = [];

  clear.addEventListener("click", () => state.clear());
  state.changed.on(() => {
    const outline = state.reading?.outline;
    if (outline !== shown) {
      shown = outline;
      switches = (outline?.variables ?? []).map(({ text }, variable) =>
        chip([key("variable", variable)], () => state.toggle(variable), element("span", {}, ...typeset(text))),
      );
      const rest = (outline?.counts.variables ?? 0) - switches.length;
      show(
        rest > 0
          ? [...switches, element("span", { class: "muted" }, `and ${countText(rest, "more variable")}`)]
          : switches,
      );
    }
    const { values } = state;
    switches.forEach((one, variable) => {
      const value = String(values?.[variable] ?? "?");
      if (one.dataset.value === value) return;
      one.ariaPressed = String(value === "true");
      one.dataset.value = value;
    });
    clear.ariaDisabled = String(!state.verdict && !state.trying);
  });
}
