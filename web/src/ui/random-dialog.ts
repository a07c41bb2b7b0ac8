import { errorText } from "../worker/fault";
import { openDialog } from "./dialog";
import { button, element, fill } from "./dom";

type NumberField = [label: string, value: number, min: number, max: number];

/** A family of random networks or formulas. */
export interface RandomFamily<Name extends string> {
  title: string;
  about: string;
  action: string;
  /** The dialog writes back the values that it used, and the next seed. */
  sizes: Record<Name, NumberField>;
  seed: number;
  /** Resolves to undefined once it has been cancelled. */
  generate(sizes: Record<Name, number>, seed: number): Promise<string | undefined>;
}

/** Asks for the sizes and the seed, and hands the text on unless the dialog has been closed by then. */
export function askForRandom<Name extends string>(
  family: RandomFamily<Name>,
  open: (text: string, seed: number) => void,
): HTMLDialogElement {
  const numberField = ([label, value, min, max]: NumberField) => {
    const input = element("input", { type: "number", value, min, max, required: true });
    return { input, field: element("label", { class: "field" }, label, input) };
  };
  const sizes = (Object.keys(family.sizes) as Name[]).map((name) => ({ name, ...numberField(family.sizes[name]) }));
  const seed = numberField(["Seed", family.seed, 0, 1e15]);
  const problem = element("p", { class: "error", role: "alert" });
  const cancel = button("Cancel", () => dialog.close());
  const form = element(
    "form",
    {},
    element("p", {}, family.about),
    element("div", { class: "field-grid" }, ...sizes.map(({ field }) => field), seed.field),
    problem,
    element("div", { class: "dialog-actions" }, cancel, element("button", { class: "button primary" }, family.action)),
  );
  const dialog = openDialog(family.title, form);
  sizes[0]?.input.select();
  sizes[0]?.input.focus();

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const chosen = Object.fromEntries(sizes.map(({ name, input }) => [name, input.valueAsNumber])) as Record<
      Name,
      number
    >;
    const chosenSeed = seed.input.valueAsNumber;
    form.ariaBusy = "true";
    try {
      const text = await family.generate(chosen, chosenSeed);
      if (text === undefined || !dialog.open) return;
      for (const { name } of sizes) family.sizes[name][1] = chosen[name];
      family.seed = chosenSeed + 1;
      dialog.close();
      open(text, chosenSeed);
    } catch (error) {
      form.ariaBusy = "false";
      fill(problem, errorText(error));
    }
  });
  return dialog;
}
