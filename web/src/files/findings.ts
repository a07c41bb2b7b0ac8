/** What the import preview says of one reading: the network that it gave, the questions that it raised, or its error. */

import type { Fault, Guess, Imported, ImportedNetwork, ImportRequest, Question } from "../types.gen";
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

/** A question without whose answer the file cannot be read. */
export function question({ cause, option, choices }: Question, imported: Imported, change: Change): Child {
  const answer = (value: string | number) => change({ [option]: value });
  const answers = choices?.map((choice) => button(valueName(option, choice, imported), () => answer(choice)));
  const prompt = questionPrompts[option] ?? "Which is meant?";
  return questionBox(prompt, `${faultText({ message: cause })}.`, answers ?? numberAnswer(answer));
}

/** A question for each guess that the file was read with. */
export function guesses({ summary }: ImportedNetwork, request: ImportRequest, change: Change): Child[] {
  const answer = ({ about, option, taken }: Guess, value: string): ImportRequest => {
    // No option says "one-way", and one that is given to native text has it written anew, without its comments.
    const unchanged = value === (option === "metric" ? summary.metric : taken);
    if (unchanged && (option === "undirected" || summary.format === "hdnet")) {
      return { confirmed: [...(request.confirmed ?? []), about] };
    }
    if (option === "undirected") return { undirected: true };
    return option === "capacity" && !unchanged ? { capacity: value, metric: undefined } : { [option]: value };
  };
  return (summary.guesses ?? []).map((guess) => {
    const answers = guess.choices.map(({ label, value }) => button(label, () => change(answer(guess, value))));
    return questionBox(guess.question, guess.cause, answers);
  });
}

function questionBox(prompt: string, cause: string, answers: Child[]): HTMLElement {
  return element(
    "fieldset",
    { class: "import-question", tabindex: -1 },
    element("legend", {}, prompt),
    element("p", {}, cause),
    element("div", { class: "import-answers" }, ...answers),
  );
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
export function details({ summary, sample, sample_heading }: ImportedNetwork): Child[] {
  const withMedia = sample.some((link) => link.medium);
  const row = (cell: "th" | "td", from: string, to: string, medium: string, capacity: string) =>
    element("tr", {}, ...[from, to, ...(withMedia ? [medium] : []), capacity].map((text) => element(cell, {}, text)));
  return [
    summary.notes.length > 0 &&
      element("ul", { class: "import-notes" }, ...summary.notes.map((note) => element("li", {}, note))),
    sample.length > 0 &&
      element(
        "table",
        { class: "import-sample" },
        element("caption", {}, sample.length < summary.links ? "The first links" : "The links"),
        element("thead", {}, row("th", "From", "To", "Medium", sample_heading)),
        element(
          "tbody",
          {},
          ...sample.map((link) => row("td", link.from, link.to, link.medium ?? "radio", link.capacity)),
        ),
      ),
  ];
}
