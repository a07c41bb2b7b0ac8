import { element } from "../ui/dom";
import type { Controls, ControlsContext } from "./controls";

/** One link or relay, chosen in the picture or from a list. */
export function upgradeControls({ brief, figure, changed, failed }: ControlsContext): Controls {
  const choices = (brief.choices ?? []).map((choice) => ({
    ...choice,
    input: element("input", { type: "radio", name: "upgrade" }),
  }));
  const attempt = () => {
    const choice = choices.findIndex(({ input }) => input.checked);
    return choice < 0 ? {} : { choice };
  };
  const mark = () => {
    for (const { key, input } of choices) {
      for (const part of figure.all(`.${key}`)) {
        part.classList.add("choosable");
        part.classList.toggle("chosen", input.checked);
      }
    }
  };
  const group = (legend: string, relays: boolean) => {
    const listed = choices.filter(({ relay = false }) => relay === relays);
    const labels = listed.map(({ input, label }) => element("label", { class: "button" }, input, label));
    return labels.length > 0 && element("fieldset", {}, element("legend", {}, legend), ...labels);
  };
  const list = element(
    "div",
    { class: "upgrade-choices" },
    group("Double a link: pick it here or in the picture", false),
    group("Or make a relay full duplex", true),
  );
  list.addEventListener("change", () => {
    changed();
    mark();
    if (figure.revealed) figure.draw(attempt()).catch(failed);
  });
  figure.drawn.on(mark);
  figure.clicked.on((part) => choices.find(({ key }) => part.classList.contains(key))?.input.click());
  return {
    element: list,
    checkLabel: "Check",
    attempt: async () => attempt(),
    show: async ({ choice }) => {
      for (const [i, { input }] of choices.entries()) input.checked = i === choice;
    },
  };
}
