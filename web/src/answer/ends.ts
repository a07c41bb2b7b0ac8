import { attempt } from "../core/attempt";
import { byId } from "../core/dom";
import { Job } from "../core/job";
import { countText } from "../core/words";
import type { Workbench } from "../playground/workbench";
import { mountEndPicker } from "./end-picker";

/** In a smaller network the eye finds a connected pair at once. */
const minNodesToSuggest = 12;

/** The controls that choose the two ends: by search, by swapping, or by suggestion. */
export function mountEnds(workbench: Workbench): void {
  mountEndPicker(byId("source-picker"), workbench, "source");
  mountEndPicker(byId("destination-picker"), workbench, "destination");

  const swap = byId<HTMLButtonElement>("swap-ends");
  swap.addEventListener("click", () => {
    const name = workbench.network?.destination?.name;
    if (name !== undefined) void attempt(workbench.edit([{ op: "set-source", name }]));
  });

  const job = new Job(workbench.engine);
  let round = 0;
  const suggest = async () => {
    const network = workbench.network;
    if (!network) return;
    // A source that the user chose and that leads somewhere is kept, until it has a route.
    const keepSource = Boolean(network.reach?.count) && !workbench.solver.answer?.routes;
    const request = { round: round++, keep_source: keepSource };
    const pair = await job.run<{ source: string; destination: string }>("suggest", request, { body: network.text });
    if (!pair || workbench.network?.problem_id !== network.problem_id) return;
    await workbench.edit([
      { op: "set-source", name: pair.source },
      { op: "set-destination", name: pair.destination },
    ]);
  };
  const suggestButton = byId("suggest-ends");
  suggestButton.addEventListener("click", () => attempt(suggest()));

  workbench.changed.on(() => {
    const network = workbench.network;
    const chosen = Boolean(network?.source && network.destination);
    swap.disabled = !chosen;
    byId("ends-help").hidden = !network?.link_count || (chosen && network.node_count < minNodesToSuggest);
    suggestButton.classList.toggle("primary", !chosen);
    byId("reach").textContent = network?.reach
      ? `Reaches ${network.reach.count.toLocaleString("en")} of ${countText(network.node_count - 1, "other")}`
      : "";
  });
}
