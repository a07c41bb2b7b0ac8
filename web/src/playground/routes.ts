import type { Answer, Route, Routes } from "../types.gen";

export type RouteRole = keyof Routes;

/** The route of least air time is compared only where it differs from the others. */
export type ComparedRole = RouteRole | "airtime";

/** A route in one of its roles. */
export interface ComparedRoute {
  role: ComparedRole;
  route: Route;
  /** The first earlier role that has the same route. */
  twin?: ComparedRole;
}

/** Routes through the same nodes differ if they take different ones of parallel links. */
export function sameRoute(a: Route, b: Route): boolean {
  const key = ({ nodes, media = [] }: Route) => JSON.stringify([nodes.map((node) => node.name), media]);
  return key(a) === key(b);
}

/** An answer's routes, the best first. */
export function comparedRoutes({ routes, airtime }: Answer): ComparedRoute[] {
  const compared: ComparedRoute[] = [];
  for (const role of ["best", "widest", "fewest", "airtime"] as const) {
    const route = role === "airtime" ? airtime : routes?.[role];
    const twin = route && compared.find((earlier) => sameRoute(earlier.route, route));
    if (route) compared.push({ role, route, twin: twin?.role });
  }
  return compared;
}
