import type { Route, Routes } from "../types.gen";

export type RouteRole = keyof Routes;
export const routeRoles: RouteRole[] = ["best", "widest", "fewest"];

export function sameRoute(a: Route, b: Route): boolean {
  return a.nodes.length === b.nodes.length && a.nodes.every((node, index) => node.name === b.nodes[index]?.name);
}

/** The roles whose route no earlier role has. */
export function distinctRoles(routes: Routes): RouteRole[] {
  return routeRoles.filter((role) => !twinOf(routes, role));
}

/** The first earlier role with the same route. */
export function twinOf(routes: Routes, role: RouteRole): RouteRole | undefined {
  return routeRoles.slice(0, routeRoles.indexOf(role)).find((earlier) => sameRoute(routes[earlier], routes[role]));
}
