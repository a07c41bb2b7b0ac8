import { element, fill } from "../ui/dom";
import type { Section } from "./section";

/** As in internal/server/learn_figures.go, this width asks for a phone's shape. */
const phoneWidth = 360;

/** Steps through the paper's algorithm. */
export function mountSteps(section: Section): void {
  const { worker, text: body } = section;
  const slider = section.one<HTMLInputElement>(".stepper input");
  const buttons = section.all("[data-by]");
  const follow = section.following(async () => {
    const step = slider.valueAsNumber;
    for (const host of section.all(".pictures .learn-picture")) {
      const width = host.matches(".narrow") ? phoneWidth : undefined;
      section.showPicture(host, await worker.call("picture", { view: "steps", step, width, output: "svg" }, { body }));
    }
    const { title, sentence } = (await worker.call("trace", {}, { body })).trace.steps[step] ?? {};
    fill(section.one(".step-words"), element("b", {}, `${title}.`), " ", sentence);
    slider.ariaValueText = title ?? null;
  });
  const moved = () => {
    for (const button of buttons) {
      button.ariaDisabled = String(slider.value === (Number(button.dataset.by) < 0 ? slider.min : slider.max));
    }
    void follow();
  };
  slider.addEventListener("input", moved);
  for (const button of buttons) {
    button.addEventListener("click", () => {
      slider.valueAsNumber += Number(button.dataset.by);
      moved();
    });
  }
}
