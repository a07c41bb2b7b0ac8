/** What the import preview says of one reading: the network that it gave, the question that it raised, or its error. */

import type { Fault, ImportedNetwork, Question } from "../types.gen";
import { button, type Child, element } from "../ui/dom";
import { faultText } from "../worker/fault";
import type { Change } from "./fields";
import { questionPrompts, valueName } from "./names";

export function failure(error: Fault): Child[] {
  return [
    element("p", { class: "import-failure" }, faultText(error)),
    element("p", { class: "muted" }, "Nothing was opened, and your network is as it was."),
  ];
}

export function question({ cause, option, choices }: Question, change: Change): Child[] {
  const answers = choices?.map((choice) => button(valueName(option, choice), () => change({ [option]: choice })));
  return [
    element(
      "fieldset",
      { class: "import-question" },
      element("legend", {}, questionPrompts[option] ?? "Which is meant?"),
      element("p", {}, `${faultText({ message: cause })}.`),
      element("div", { class: "import-answers" }, ...(answers ?? numberAnswer((value) => change({ [option]: value })))),
    ),
  ];
}

function numberAnswer(answer: (value: number) => void): Child[] {
  const input = element("input", { type: "number", step: "any", value: 1, required: true, "aria-label": "Capacity" });
  const use = () => input.reportValidity() && answer(input.valueAsNumber);
  input.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    use();
  });
  return [input, button("Use this capacity", use)];
}

/** The notes, and the first links with the capacities that they were given. */
export function details({ summary, sample }: ImportedNetwork): Child[] {
  const row = (cell: "th" | "td", ...texts: string[]) => element("tr", {}, ...texts.map((t) => element(cell, {}, t)));
  const capacity = summary.unit ? `Capacity (${summary.unit})` : "Capacity";
  return [
    summary.notes.length > 0 &&
      element("ul", { class: "import-notes" }, ...summary.notes.map((note) => element("li", {}, note))),
    sample.length > 0 &&
      element(
        "table",
        { class: "import-sample" },
        element("caption", {}, sample.length < summary.links ? "The first links" : "The links"),
        element("thead", {}, row("th", "From", "To", capacity)),
        element("tbody", {}, ...sample.map((link) => row("td", link.from, link.to, link.capacity))),
      ),
  ];
}
