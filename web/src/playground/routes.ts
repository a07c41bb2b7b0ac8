import type { Route, Routes } from "../types.gen";

export type RouteRole = keyof Routes;
export const routeRoles: RouteRole[] = ["best", "widest", "fewest"];

/** A route in one of its roles. */
export interface ListedRoute {
  role: RouteRole;
  route: Route;
  /** The first earlier role that has the same route. */
  twin?: RouteRole;
}

export function sameRoute(a: Route, b: Route): boolean {
  return a.nodes.length === b.nodes.length && a.nodes.every((node, index) => node.name === b.nodes[index]?.name);
}

/** The routes of an answer, in the order of routeRoles. */
export function listRoutes(routes: Routes): ListedRoute[] {
  const listed: ListedRoute[] = [];
  for (const role of routeRoles) {
    const route = routes[role];
    if (route) listed.push({ role, route, twin: listed.find((earlier) => sameRoute(earlier.route, route))?.role });
  }
  return listed;
}
