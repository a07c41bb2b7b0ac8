import { byId, element } from "../core/dom";
import { countText } from "../core/words";
import { chip, chipGroup } from "./chips";
import { key, type Outline } from "./model";
import type { Session } from "./session";
import { typeset } from "./typeset";

/** One switch for each variable. They show the solver's assignment, and set one by hand. */
export function mountVariables(session: Session): void {
  const show = chipGroup(byId("variables"));
  const clear = byId("clear-assignment");
  let shown: Outline | undefined;
  let switches: HTMLElement[] = [];

  clear.addEventListener("click", () => session.clear());
  session.changed.on(() => {
    const outline = session.reading?.outline;
    if (outline !== shown) {
      shown = outline;
      switches = (outline?.variables ?? []).map(({ text }, variable) =>
        chip([key("variable", variable)], () => session.toggle(variable), element("span", {}, ...typeset(text))),
      );
      const rest = (outline?.counts.variables ?? 0) - switches.length;
      show(
        rest > 0
          ? [...switches, element("span", { class: "muted" }, `and ${countText(rest, "more variable")}`)]
          : switches,
      );
    }
    const values = session.verdict?.values;
    switches.forEach((one, variable) => {
      one.ariaPressed = String(values?.[variable] === true);
      one.dataset.value = String(values?.[variable] ?? "?");
    });
    clear.ariaDisabled = String(!session.verdict);
  });
}
