import { exportPicture, saveTikz } from "../picture/source";
import { savePng, saveSvg } from "../picture/svg";
import { networkPicture } from "../playground/pictures";
import type { PlaygroundState } from "../playground/state";
import type { Answer } from "../types.gen";
import { attempt } from "../ui/attempt";
import { saveFile } from "../ui/files";
import type { MenuEntry } from "../ui/menu";
import { notify } from "../ui/notice";
import { routesPicture } from "../views/graphviz";
import { faultText } from "../worker/fault";

const networkFormats = [
  { label: "CSV", hint: "for spreadsheets", format: "csv", type: "text/csv" },
  { label: "DOT", hint: "for Graphviz", format: "dot", type: "text/vnd.graphviz" },
  { label: "GraphML", hint: "for Gephi and yEd", format: "graphml", type: "application/graphml+xml" },
  { label: "Node-link JSON", hint: "for NetworkX", format: "json", type: "application/json" },
];

/** A picture of more nodes is hard to read on a slide. */
const legibleNodes = 40;

/** The entries of the Export menu. */
export function exportEntries(playground: PlaygroundState): MenuEntry[] {
  const title = (suffix = "") => `${playground.store.document.title || "network"} ${suffix}`;
  const entry = (label: string, hint: string, save: () => Promise<unknown>) => ({
    label,
    hint,
    run: () => attempt(save()),
  });

  const saveNative = async () => saveFile((await playground.snapshot()).text, title(), "hdnet");
  const saveAs = async (format: string, type: string) => {
    const { text, placed } = await soundNetwork(playground);
    const body = format === "csv" ? text : placed;
    const exported = await playground.workers.quick.call("export", { format }, { body });
    saveFile(exported.text, title(), format, type);
    if (exported.omitted) notify(exported.omitted);
  };
  const source = async (focus?: "route") => {
    const { text } = await soundNetwork(playground);
    await answerCaughtUp(playground);
    return routesPicture(playground, text, focus);
  };
  const picture = async (focus?: "route") => exportPicture(await source(focus));
  const schedule = async () => {
    const { text } = await soundNetwork(playground);
    const { found } = await currentAnswer(playground);
    return exportPicture(networkPicture(playground.workers.pictures, text, { view: "schedule", found }));
  };
  const saveReport = async () => {
    await soundNetwork(playground);
    const { report } = await currentAnswer(playground);
    saveFile(`${JSON.stringify(report, null, 2)}\n`, title("report"), "json", "application/json");
  };

  const closeUps = [
    entry("Close-up as SVG", "the routes, for papers", async () => saveSvg(await picture("route"), title("route"))),
    entry("Close-up as PNG", "the routes, for slides", async () => savePng(await picture("route"), title("route"))),
  ];
  const crowded = (playground.network?.node_count ?? 0) > legibleNodes && playground.solver.answer?.routes;

  return [
    { heading: "Network" },
    entry(".hdnet", "to open again", saveNative),
    ...networkFormats.map(({ label, hint, format, type }) => entry(label, hint, () => saveAs(format, type))),
    { heading: "Picture with the routes" },
    entry("Picture as SVG", crowded ? "the whole map" : "for papers", async () => saveSvg(await picture(), title())),
    entry("Picture as PNG", crowded ? "the whole map" : "for slides", async () => savePng(await picture(), title())),
    entry("Picture as TikZ", "for LaTeX", async () => saveTikz(await source(), title())),
    ...(crowded ? closeUps : []),
    { heading: "Answer" },
    entry("JSON report", "for scripts", saveReport),
    entry("Schedule as SVG", "for papers", async () => saveSvg(await schedule(), title("schedule"))),
    entry("Schedule as PNG", "for slides", async () => savePng(await schedule(), title("schedule"))),
  ];
}

/** The text once every edit is in it, and the same with all positions. A stale network is never exported. */
async function soundNetwork(playground: PlaygroundState): Promise<{ text: string; placed: string }> {
  const placed = (await playground.snapshot()).text;
  const error = playground.errors[0];
  if (error) throw new Error(`Fix the text before exporting it. ${faultText(error)}`);
  return { text: playground.store.document.text, placed };
}

/** Waits for the search's first route, if it has none yet. */
async function answerCaughtUp({ solver, paused }: PlaygroundState): Promise<void> {
  if (paused) throw new Error("This network is paused. Resume it first.");
  const awaited = () => solver.outdated || (solver.state.phase === "searching" && !solver.answer);
  while (awaited()) await new Promise((resolve) => setTimeout(resolve, 50));
}

/** The answer on show, which during a long search is the best so far. */
async function currentAnswer(playground: PlaygroundState): Promise<Answer> {
  const { solver } = playground;
  await answerCaughtUp(playground);
  if (solver.answer) return solver.answer;
  const idle = solver.state.phase === "idle";
  throw new Error(idle ? "Choose a source and a destination first." : "There is no answer to export yet.");
}
