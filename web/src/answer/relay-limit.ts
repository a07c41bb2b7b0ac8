import type { RouteRole } from "../playground/routes";
import type { Answer, Route, TimeShare } from "../types.gen";
import { element } from "../ui/dom";

/**
 * What limits each route. For the best route that is the selected relay, if it is on the route, or else the bottleneck.
 * The widest route is explained only where it loses.
 */
export function relayLimits({ routes, widest_loses }: Answer, selected?: string): HTMLElement[] {
  if (!routes) return [];
  const { best, widest } = routes;
  const chosen = best.nodes.slice(1, -1).findIndex((node) => node.name === selected);
  const limits = [relayLimit(best, "best", chosen < 0 ? best.bottleneck : chosen)];
  if (widest_loses) limits.push(relayLimit(widest, "widest", widest.bottleneck));
  return limits;
}

function relayLimit(route: Route, role: RouteRole, index: number): HTMLElement {
  const [relay, node] = [route.relays[index], route.nodes[index + 1]];
  if (!relay || !node) {
    const direct = `The ${role} route is one direct link. With no relay, it loses nothing.`;
    return element("p", { class: "relay-limit" }, direct);
  }
  const lead =
    role === "widest" ? "The widest route loses at " : index === route.bottleneck ? "The bottleneck is " : "Relay ";
  const part = (name: string, { fraction }: TimeShare) => {
    const span = element("span", { class: name });
    span.style.width = `${100 * fraction}%`;
    return span;
  };
  const links = `: ${relay.in} and ${relay.out} give `;
  return element(
    "div",
    { class: "relay-limit", "data-route": role },
    element("p", {}, lead, element("b", {}, node.title), links, element("b", {}, relay.limit), ". ", relay.reason),
    element(
      "div",
      { class: relay.simultaneous ? "time-share simultaneous" : "time-share" },
      part("receiving", relay.receiving),
      part("sending", relay.sending),
    ),
    element(
      "p",
      { class: "time-share-labels" },
      element("span", {}, `receives ${relay.receiving.percent} of the time`),
      element("span", {}, `${relay.simultaneous ? "meanwhile " : ""}sends ${relay.sending.percent}`),
    ),
    element("p", { class: "formula" }, relay.formula),
  );
}
