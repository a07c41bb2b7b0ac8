import { type RouteRole, routeRoles, sameRoute } from "../playground/routes";
import type { Route, Routes } from "../types.gen";
import { button, type Child, element, fill } from "../ui/dom";

const routeNames: Record<RouteRole, string> = { best: "Best", widest: "Widest", fewest: "Fewest hops" };
/** A longer route is cut to about two lines, until it is asked for whole. */
const maxCharactersListed = 70;

/** The three routes side by side. Pointing at a row, or focusing it, calls pointAt. */
export function comparisonTable(routes: Routes, proven: boolean, pointAt: (role?: RouteRole) => void): HTMLElement {
  const groups = routeRoles.map((role) => {
    const route = routes[role];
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
      element("tr", {}, element("td", { colspan: 3, class: "path" }, ...describe(routes, role))),
    );
    for (const event of ["pointerenter", "focus"]) group.addEventListener(event, () => pointAt(role));
    for (const event of ["mouseleave", "blur"]) group.addEventListener(event, () => pointAt());
    return group;
  });
  const headings = ["Route", "Half-duplex", "Weakest link"].map((text) => element("th", { scope: "col" }, text));
  return element(
    "table",
    { class: "comparison", "aria-label": "Routes compared" },
    element("thead", {}, element("tr", {}, ...headings)),
    ...groups,
  );
}

function describe(routes: Routes, role: RouteRole): Child[] {
  const route = routes[role];
  const twin = routeRoles.slice(0, routeRoles.indexOf(role)).find((earlier) => sameRoute(routes[earlier], route));
  const tied = role === "fewest" && twin !== "best" && route.nodes.length === routes.best.nodes.length;
  return [twin ? `the ${twin} route again` : path(route), tied && "; the best has as few"];
}

function path(route: Route): Child {
  const titles = route.nodes.map((node) => node.title);
  const hops = `${titles.length - 1}\u00a0hops`;
  const whole = titles.join(" → ") + (titles.length - 1 > 3 ? ` (${hops})` : "");
  const eachEnd = Math.max(2, Math.floor((maxCharactersListed / 2) * (titles.length / whole.length)));
  if (titles.length - 2 * eachEnd < 2) return whole;

  titles.splice(eachEnd, titles.length - 2 * eachEnd, "…");
  const expand = () => {
    cut.closest<HTMLElement>("tbody")?.focus();
    fill(cut, whole);
  };
  const cut: HTMLElement = element("span", {}, titles.join(" → "), " ", button(`Show all ${hops}`, expand));
  return cut;
}
