import { type ListedRoute, listRoutes, type RouteRole } from "../playground/routes";
import type { Route, Routes } from "../types.gen";
import { button, type Child, element, fill } from "../ui/dom";
import { placesToShow, type Stop } from "./abbreviate";

const routeNames: Record<RouteRole | "airtime", string> = {
  best: "Best",
  widest: "Widest",
  fewest: "Fewest hops",
  airtime: "Least air time",
};
/** A longer route is cut to about two lines, until it is asked for whole. */
const maxCharactersListed = 70;

/** The routes side by side. Pointing at a row, or focusing it, calls pointAt. */
export function comparisonTable(routes: Routes, proven: boolean, pointAt: (role?: RouteRole) => void): HTMLElement {
  const groups = listRoutes(routes).map((listed) => {
    const { role, route } = listed;
    const name = role === "best" && !proven ? "Best so far" : routeNames[role];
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
      element("tr", {}, element("td", { colspan: 3, class: "path" }, ...describe(listed, routes))),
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

function describe({ role, route, twin }: ListedRoute, routes: Routes): Child[] {
  const tied = role === "fewest" && twin !== "best" && route.nodes.length === routes.best.nodes.length;
  return [twin ? `the ${twin} route again` : path(route, routes), tied && "; the best has as few"];
}

function stopsOf(route: Route): Stop[] {
  return route.nodes.map(({ name, title }) => ({ key: name, text: title }));
}

/** A route's nodes. Those that not all routes pass stand out. */
function path(route: Route, routes: Routes): Child {
  const stops = stopsOf(route);
  const all = listRoutes(routes).map((other) => stopsOf(other.route));
  const isShared = ({ key }: Stop) => all.every((other) => other.some((stop) => stop.key === key));
  const list = (places: number[]) =>
    places.flatMap((place, index) => {
      const stop = stops[place];
      const gap = place - (places[index - 1] ?? -1) > 1;
      return [
        index > 0 && (gap ? " → … → " : " → "),
        stop && (isShared(stop) ? stop.text : element("b", {}, stop.text)),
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
