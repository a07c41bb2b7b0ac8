import { element } from "../core/dom";
import { capacityText } from "../core/words";
import { type Route, type RouteRole, routeRoles, sameRoute } from "../playground/model";

const routeNames: Record<RouteRole, string> = { best: "Best", widest: "Widest", fewest: "Fewest hops" };

/** The three routes side by side. Pointing at a row, or focusing it, calls spotlight. */
export function comparisonTable(
  routes: Record<RouteRole, Route>,
  proven: boolean,
  spotlight: (role?: RouteRole) => void,
): HTMLElement {
  const groups = routeRoles.map((role, index) => {
    const route = routes[role];
    const twin = routeRoles.slice(0, index).find((earlier) => sameRoute(routes[earlier], route));
    const name = role === "best" && !proven ? "Best so far" : routeNames[role];
    const group = element(
      "tbody",
      { tabindex: 0, "data-route": role },
      element(
        "tr",
        {},
        element("th", { scope: "row" }, element("span", { class: `swatch ${role}` }), name),
        element("td", { class: "capacity" }, capacityText(route.capacity)),
        element("td", { class: "muted" }, capacityText(route.fd_capacity)),
      ),
      element(
        "tr",
        {},
        element(
          "td",
          { colspan: 3, class: "path", title: route.nodes.map((node) => node.title).join(" → ") },
          twin ? `the ${twin} route again` : pathText(route),
        ),
      ),
    );
    for (const event of ["pointerenter", "focus"]) group.addEventListener(event, () => spotlight(role));
    for (const event of ["mouseleave", "blur"]) group.addEventListener(event, () => spotlight());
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

/** A route is listed in about three lines. Its full form is the tooltip. */
const maxCharactersListed = 90;

function pathText(route: Route): string {
  const titles = route.nodes.map((node) => node.title);
  const eachEnd = Math.max(2, Math.floor((maxCharactersListed / 2) * (titles.length / titles.join(" → ").length)));
  const hidden = titles.length - 2 * eachEnd;
  if (hidden > 1) titles.splice(eachEnd, hidden, "…");
  return titles.join(" → ") + (route.links.length > 3 ? ` (${route.links.length}\u00a0hops)` : "");
}
