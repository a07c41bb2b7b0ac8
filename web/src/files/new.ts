import { networkDocument } from "../document";
import type { PlaygroundState } from "../playground/state";
import { openDialog } from "../ui/dialog";
import { button, element, fill } from "../ui/dom";
import type { MenuEntry } from "../ui/menu";
import { errorText } from "../worker/fault";
import { Job } from "../worker/job";

const blank = "source S\ndestination D\n\nnode S at 0 0\nnode D at 480 0\n";

interface Parameter {
  /** A field of the generator's struct in internal/generate. */
  name: string;
  label: string;
  value: number;
  min: number;
  max: number;
}

interface Generator {
  kind: string;
  title: string;
  about: string;
  parameters: Parameter[];
}

/** The largest sizes give about a million links. */
function generators(): Generator[] {
  const seed = () => ({ name: "seed", label: "Seed", value: 1, min: 0, max: 1e15 });
  return [
    {
      kind: "geometric",
      title: "Radio mesh",
      about: "Nodes at random places. Those in range have a two-way link, whose capacity falls with distance.",
      parameters: [
        { name: "nodes", label: "Nodes", value: 16, min: 2, max: 100_000 },
        { name: "degree", label: "Neighbours a node", value: 7, min: 1, max: 100 },
        seed(),
      ],
    },
    {
      kind: "grid",
      title: "Grid",
      about: "A rectangle of nodes, with two-way links at random 802.11a rates. The ends are opposite corners.",
      parameters: [
        { name: "rows", label: "Rows", value: 4, min: 1, max: 500 },
        { name: "columns", label: "Columns", value: 5, min: 2, max: 500 },
        seed(),
      ],
    },
    {
      kind: "layered",
      title: "Layered network",
      about: "Layers of relays, each linked one way to all of the next, with random capacities from 1 to 100.",
      parameters: [
        { name: "layers", label: "Layers", value: 3, min: 1, max: 100 },
        { name: "width", label: "Relays a layer", value: 3, min: 1, max: 100 },
        seed(),
      ],
    },
  ];
}

/** The entries of the New menu. A generator remembers its sizes, and offers them again with the next seed. */
export function newEntries(playground: PlaygroundState): MenuEntry[] {
  const job = new Job(playground.workers);
  const start = (title: string, text: string) => playground.store.open(networkDocument({ title, text }));
  return [
    { label: "Blank network", run: () => start("", blank) },
    { heading: "Random" },
    ...generators().map((generator) => ({ label: `${generator.title}…`, run: () => ask(generator, job, start) })),
  ];
}

function ask({ kind, title, about, parameters }: Generator, job: Job, start: (title: string, text: string) => void) {
  const inputs = new Map(
    parameters.map((parameter) => {
      const { value, min, max } = parameter;
      return [parameter, element("input", { type: "number", value, min, max, required: true })];
    }),
  );
  const fields = [...inputs].map(([{ label }, input]) => element("label", { class: "field" }, label, input));
  const problem = element("p", { class: "error", role: "alert" });
  const cancel = button("Cancel", () => dialog.close());
  const form = element(
    "form",
    {},
    element("p", {}, about),
    element("div", { class: "file-fields" }, ...fields),
    problem,
    element("div", { class: "dialog-actions" }, cancel, element("button", { class: "button primary" }, "Generate")),
  );
  const dialog = openDialog(title, form);
  dialog.addEventListener("close", () => job.stop());
  form.querySelector("input")?.select();
  form.querySelector("input")?.focus();

  form.addEventListener("submit", async (event) => {
    event.preventDefault();
    const request = Object.fromEntries([...inputs].map(([{ name }, input]) => [name, input.valueAsNumber]));
    form.ariaBusy = "true";
    try {
      const text = await job.run<string>(`generate-${kind}`, request);
      if (text === undefined) return;
      for (const [parameter, input] of inputs)
        parameter.value = input.valueAsNumber + Number(parameter.name === "seed");
      dialog.close();
      start(`${title}, seed ${request.seed}`, text);
    } catch (error) {
      form.ariaBusy = "false";
      fill(problem, errorText(error));
    }
  });
}
