/** The controls of the import preview. Each is made once and then updated, so that it keeps the keyboard focus. */

import { type Imported, type ImportRequest, optionLabels, type ReadOptions } from "../types.gen";
import { element, fill } from "../ui/dom";
import { linkTypeField } from "./link-types";
import { mediaField } from "./media";
import { knownValues, valueName } from "./names";

export type Change = (options: ImportRequest) => void;

export interface Field {
  element: HTMLElement;
  /** Shows a reading and the options that gave it. */
  show(imported: Imported, options: ReadOptions): void;
}

type ChoiceOption =
  "capacity" | "metric" | "merge" | "source_column" | "target_column" | "decimal" | "encoding" | "input_format";

const automatic = "Automatic";
const defaultNoiseFloor = -95;

/** The options that most files are about, and those that few need. */
export function readingFields(change: Change): { usual: Field[]; rare: Field[] } {
  // Another column measures something else, so what was said of the old one no longer holds.
  const changeColumn: Change = (options) => change({ ...options, metric: undefined });
  const isRssi = ({ network }: Imported, { metric }: ReadOptions) => (metric ?? network?.summary.metric) === "rssi";
  return {
    usual: [
      choiceField("capacity", changeColumn, ({ network }) => [network?.summary.columns, network?.summary.capacity]),
      choiceField("metric", change, ({ network }) => [knownValues("metric"), network?.summary.metric]),
      directionField(change),
      numberField("noise_floor", change, String(defaultNoiseFloor), isRssi),
      linkTypeField(change),
      mediaField(change),
    ],
    rare: [
      choiceField("input_format", change, ({ formats }) => [formats.map(({ value }) => value)]),
      choiceField("encoding", change, ({ encodings }) => [encodings]),
      choiceField("decimal", change, () => [knownValues("decimal")]),
      choiceField("merge", change, () => [knownValues("merge")]),
      numberField("default_capacity", change, "Leave the link out", () => true),
      choiceField("source_column", change, () => []),
      choiceField("target_column", change, () => []),
    ],
  };
}

function labelled(option: keyof ReadOptions, control: HTMLElement): HTMLElement {
  control.id = `import-${option}`;
  return element("div", { class: "field" }, element("label", { for: control.id }, optionLabels[option]), control);
}

/** offer gives the values that a reading knows of, and the one it used. Values are remembered through a failed reading. */
function choiceField(
  option: ChoiceOption,
  change: Change,
  offer: (imported: Imported) => [values?: string[], used?: string],
): Field {
  const select = element("select");
  select.addEventListener("change", () => change({ [option]: select.value || undefined }));
  const field = labelled(option, select);
  let values: string[] = [];
  return {
    element: field,
    show(imported, options) {
      const asked = imported.question?.option === option;
      const [offered, used] = offer(imported);
      const guessed = imported.network?.summary.guesses?.find((guess) => guess.option === option);
      const choices = asked ? imported.question?.choices : guessed?.choices.map(({ value }) => value);
      values = offered ?? choices ?? values;
      const items = values.map((value) => new Option(valueName(option, value, imported), value));
      fill(select, !used && new Option(automatic, ""), ...items);
      select.value = used ?? options[option] ?? "";
      field.hidden = asked || values.length === 0;
    },
  };
}

function numberField(
  option: "noise_floor" | "default_capacity",
  change: Change,
  placeholder: string,
  applies: (imported: Imported, options: ReadOptions) => boolean,
): Field {
  const input = element("input", { type: "number", step: "any", placeholder });
  input.addEventListener("input", () => change({ [option]: input.value ? input.valueAsNumber : undefined }));
  const field = labelled(option, input);
  return {
    element: field,
    show(imported, options) {
      if (document.activeElement !== input) input.value = String(options[option] ?? "");
      field.hidden = imported.question?.option === option || !applies(imported, options);
    },
  };
}

function directionField(change: Change): Field {
  const asStated = new Option("As in the file", "file");
  const select = element("select", {}, asStated, new Option("Every link both ways", "both"));
  select.addEventListener("change", () => change({ undirected: select.value === "both" || undefined }));
  return {
    element: labelled("undirected", select),
    show({ network }, { undirected }) {
      select.value = undirected ? "both" : "file";
      if (network && !undirected) asStated.text = `As in the file: ${network.summary.direction}`;
    },
  };
}
