import type { Route, Routes } from "../types.gen";

export type RouteRole = keyof Routes;
export const routeRoles: RouteRole[] = ["best", "widest", "fewest"];

export function sameRoute(a: Route, b: Route): boolean {
  return a.nodes.length === b.nodes.length && a.nodes.every((node, index) => node.name === b.nodes[index]?.name);
}
