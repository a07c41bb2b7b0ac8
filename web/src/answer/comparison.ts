import { type ComparedRole, type ComparedRoute, comparedRoutes } from "../playground/routes";
import type { Answer, Route } from "../types.gen";
import { button, type Child, element, fill } from "../ui/dom";
import { placesToShow, type Stop } from "./abbreviate";
import { stopsOf } from "./stops";

const routeNames: Record<ComparedRole, string> = {
  best: "Best",
  widest: "Widest",
  fewest: "Fewest hops",
  airtime: "Least air time",
};
/** A longer route is cut to about two lines, until it is asked for whole. */
const maxCharactersListed = 70;

/** The routes side by side. Pointing at a row, or focusing it, calls pointAt. */
export function comparisonTable(answer: Answer, pointAt: (role?: ComparedRole) => void): HTMLElement {
  const compared = comparedRoutes(answer);
  const routes = compared.map(({ route }) => route);
  const groups = compared.map((row) => {
    const { role, route } = row;
    const name = role === "best" && answer.found.status !== "optimal" ? "Best so far" : routeNames[role];
    const group = element(
      "tbody",
      { tabindex: 0, "data-route": role },
      element(
        "tr",
        {},
        element("th", { scope: "row" }, element("span", { class: `swatch ${role}` }), name),
        element("td", { class: "capacity" }, route.capacity),
        element("td", { class: "muted" }, route.weakest_link),
      ),
      element("tr", {}, element("td", { colspan: 3, class: "path" }, ...describe(row, routes))),
    );
    for (const event of ["pointerenter", "focus"]) group.addEventListener(event, () => pointAt(role));
    for (const event of ["mouseleave", "blur"]) group.addEventListener(event, () => pointAt());
    return group;
  });
  const headings = ["Route", "Carries", "Weakest link"].map((text) => element("th", { scope: "col" }, text));
  return element(
    "table",
    { class: "comparison", "aria-label": "Routes compared" },
    element("thead", {}, element("tr", {}, ...headings)),
    ...groups,
  );
}

function describe({ role, route, twin }: ComparedRoute, routes: Route[]): Child[] {
  const tied = role === "fewest" && twin !== "best" && route.nodes.length === routes[0]?.nodes.length;
  return [twin ? `the ${twin} route again` : path(route, routes), tied && "; the best has as few"];
}

/** A route's nodes. Those that not all routes pass stand out. */
function path(route: Route, routes: Route[]): Child {
  const stops = stopsOf(route, routes);
  const all = routes.map((other) => stopsOf(other, routes));
  const keysOfAll = all.map((other) => new Set(other.map(({ key }) => key)));
  const isShared = ({ key }: Stop) => keysOfAll.every((keys) => keys.has(key));
  const list = (places: number[]) =>
    places.flatMap((place, index) => {
      const stop = stops[place];
      const gap = place - (places[index - 1] ?? -1) > 1;
      return [
        index > 0 && (gap ? " → … → " : " → "),
        stop && element("bdi", {}, isShared(stop) ? stop.text : element("b", {}, stop.text)),
      ];
    });
  const hops = `${stops.length - 1}\u00a0hops`;
  const whole = () => [...list([...stops.keys()]), stops.length - 1 > 3 && ` (${hops})`];
  const places = placesToShow(stops, all, maxCharactersListed);
  if (places.length === stops.length) return element("span", {}, ...whole());

  const expand = () => {
    cut.closest<HTMLElement>("tbody")?.focus();
    fill(cut, ...whole());
  };
  const cut: HTMLElement = element("span", {}, ...list(places), " ", button(`Show all ${hops}`, expand));
  return cut;
}
