import type { PlaygroundState } from "../playground/state";
import type { Edit } from "../types.gen";
import { attempt } from "../ui/attempt";
import { byId } from "../ui/dom";
import { countText } from "../ui/words";
import { Job } from "../worker/job";
import { mountEndPicker } from "./end-picker";

/** In a smaller network the eye finds a connected pair at once. */
const minNodesToSuggest = 12;

/** The controls that choose the two ends: by search, by swapping, or by suggestion. */
export function mountEnds(playground: PlaygroundState): void {
  mountEndPicker(byId("source-picker"), playground, "source");
  mountEndPicker(byId("destination-picker"), playground, "destination");

  const swap = byId<HTMLButtonElement>("swap-ends");
  const swapped = (): Edit[] => {
    const name = playground.network?.destination?.name;
    return name === undefined ? [] : [{ op: "set-source", name }];
  };
  swap.addEventListener("click", () => attempt(playground.edit(swapped)));

  const job = new Job(playground.workers);
  let round = 0;
  const suggest = async () => {
    await playground.settled();
    const network = playground.network;
    if (!network) return;
    // A source that the user chose and that leads somewhere is kept, until it has a route.
    const keepSource = Boolean(network.reach?.count) && !playground.solver.answer?.routes;
    const request = { round: round++, keep_source: keepSource };
    const pair = await job.run("suggest", request, { body: network.text });
    await playground.settled();
    if (!pair || playground.network?.problem_id !== network.problem_id) return;
    await playground.edit([
      { op: "set-source", name: pair.source },
      { op: "set-destination", name: pair.destination },
    ]);
  };
  const suggestButton = byId("suggest-ends");
  suggestButton.addEventListener("click", () => attempt(suggest()));

  playground.changed.on(() => {
    const network = playground.network;
    const chosen = Boolean(network?.source && network.destination);
    swap.disabled = !chosen;
    byId("ends-help").hidden = !network?.link_count || (chosen && network.node_count < minNodesToSuggest);
    suggestButton.classList.toggle("primary", !chosen);
    byId("reach").textContent = network?.reach
      ? `Reaches ${network.reach.count.toLocaleString("en")} of ${countText(network.node_count - 1, "other")}`
      : "";
  });
}
