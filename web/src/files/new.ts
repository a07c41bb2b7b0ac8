import { networkDocument } from "../document";
import type { PlaygroundState } from "../playground/state";
import type { MenuEntry } from "../ui/menu";
import { askForRandom, type RandomFamily } from "../ui/random-dialog";
import { Job } from "../worker/job";

const blank = "source S\ndestination D\n\nnode S at 0 0\nnode D at 480 0\n";

/** The entries of the New menu. The largest sizes give about a million links. */
export function newEntries(playground: PlaygroundState): MenuEntry[] {
  const job = new Job(playground.workers);
  const start = (title: string, text: string) => playground.store.open(networkDocument({ title, text }));
  const random = <Name extends string>(described: Omit<RandomFamily<Name>, "action" | "seed">): MenuEntry => {
    const family = { ...described, action: "Generate", seed: 1 };
    const open = (text: string, seed: number) => start(`${family.title}, seed ${seed}`, text);
    const run = () => askForRandom(family, open).addEventListener("close", () => job.stop());
    return { label: `${family.title}…`, run };
  };
  return [
    { label: "Blank network", run: () => start("", blank) },
    { heading: "Random" },
    random({
      title: "Radio mesh",
      about: "Nodes at random places. Those in range have a two-way link, whose capacity falls with distance.",
      sizes: { Nodes: ["Nodes", 16, 2, 100_000], Degree: ["Neighbours a node", 7, 1, 100] },
      generate: (sizes, Seed) => job.run("generate-geometric", { ...sizes, Seed }),
    }),
    random({
      title: "Grid",
      about: "A rectangle of nodes, with two-way links at random 802.11a rates. The ends are opposite corners.",
      sizes: { Rows: ["Rows", 4, 1, 500], Columns: ["Columns", 5, 2, 500] },
      generate: (sizes, Seed) => job.run("generate-grid", { ...sizes, Seed }),
    }),
    random({
      title: "Layered network",
      about: "Layers of relays, each linked one way to all of the next, with random capacities from 1 to 100.",
      sizes: { Layers: ["Layers", 3, 1, 100], Width: ["Relays a layer", 3, 1, 100] },
      generate: (sizes, Seed) => job.run("generate-layered", { ...sizes, Seed }),
    }),
    random({
      title: "Sites",
      about: "Clusters of routers with fast links, joined from mast to mast by slow ones, as in a backhaul.",
      sizes: { Rows: ["Rows", 2, 1, 130], Columns: ["Columns", 3, 2, 130], Routers: ["Routers a site", 4, 1, 8] },
      generate: (sizes, Seed) => job.run("generate-sites", { ...sizes, Masts: 0, Cables: false, Seed }),
    }),
  ];
}
