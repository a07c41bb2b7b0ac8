import type { Route, RouteRole } from "../playground/model";
import { element } from "../ui/dom";
import { percentText } from "../ui/words";
import { type NumberWriter, numbersFor } from "./numbers";

/**
 * What limits each route. For the best route that is the selected relay, if it is on the route, or else the bottleneck.
 * The widest route is explained only where it loses.
 */
export function relayLimits(routes: Record<RouteRole, Route>, selected?: string): HTMLElement[] {
  const { best, widest } = routes;
  const write = numbersFor(routes);
  const chosen = best.nodes.slice(1, -1).findIndex((node) => node.name === selected);
  const limits = [relayLimit(best, "best", chosen < 0 ? best.bottleneck : chosen, write)];
  if (widest.capacity < best.capacity) limits.push(relayLimit(widest, "widest", widest.bottleneck, write));
  return limits;
}

function relayLimit(route: Route, role: RouteRole, index: number, write: NumberWriter): HTMLElement {
  const [inward, outward, limit, relay] = [
    route.links[index],
    route.links[index + 1],
    route.relays[index],
    route.nodes[index + 1],
  ];
  if (inward === undefined || outward === undefined || limit === undefined || !relay) {
    return element(
      "p",
      { class: "relay-limit" },
      `The ${role} route is one direct link. With no relay, it runs at full rate.`,
    );
  }
  const [a, b, c] = [inward, outward, limit].map(write);
  const lead =
    role === "widest" ? "The widest route loses at " : index === route.bottleneck ? "The bottleneck is " : "Relay ";
  const part = (name: string, share: number) => {
    const span = element("span", { class: name });
    span.style.flexGrow = String(share);
    return span;
  };
  const [receiving, sending] = [limit / inward, limit / outward];
  return element(
    "div",
    { class: "relay-limit", "data-route": role },
    element("p", {}, lead, element("b", {}, relay.title), `: ${a} and ${b} give `, element("b", {}, c), "."),
    element("div", { class: "time-share" }, part("receiving", receiving), part("sending", sending)),
    element(
      "p",
      { class: "time-share-labels" },
      element("span", {}, `receives ${percentText(receiving)} of the time`),
      element("span", {}, `sends ${percentText(sending)}`),
    ),
    element("p", { class: "formula" }, `1 / (1/${a} + 1/${b}) = ${c}`),
  );
}
