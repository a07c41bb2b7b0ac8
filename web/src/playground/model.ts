/** What the worker says about a network. The Go side is internal/workers. Nodes go by name throughout. */
import type { Fault } from "../worker/fault";

export interface Point {
  x: number;
  y: number;
}

export interface NamedNode {
  name: string;
  /** What a picture shows: the label, or else the name. */
  title: string;
}

/** A network with a place for every node. A link's ends are indexes into nodes. */
export interface Drawing {
  nodes: (NamedNode & Point)[];
  links: { from: number; to: number; capacity: number; two_way?: boolean }[];
}

export interface Reading {
  node_count: number;
  link_count: number;
  source?: NamedNode;
  destination?: NamedNode;
  /** Changes when the answer could: not when a node moves or a comment is edited. */
  problem_id: string;
  drawing_id: string;
  /** Absent when the caller already has this drawing_id, or the network is too large to draw whole. */
  drawing?: Drawing;
  too_large: boolean;
  reach?: Reach;
}

/** The nodes that the source can reach, apart from itself. */
export interface Reach {
  count: number;
  nearest: string[];
  /** Indexes into the drawing's nodes. */
  nodes: number[];
}

export type ReadResult = { errors: Fault[]; reading?: undefined } | { errors?: undefined; reading: Reading };

export interface Route {
  nodes: NamedNode[];
  /** links[i] is the capacity from nodes[i] to nodes[i + 1], and relays[i] is the limit of nodes[i + 1]. */
  links: number[];
  relays: number[];
  /** An index into relays, or -1 for a direct link. */
  bottleneck: number;
  capacity: number;
  fd_capacity: number;
}

export const routeRoles = ["best", "widest", "fewest"] as const;
export type RouteRole = (typeof routeRoles)[number];

export interface Answer {
  /** The JSON report of `hdroute solve`, of which the page reads these fields. */
  report: { status: "optimal" | "no-route" | "stopped" | "feasible"; upper_bound: number; gain: number };
  /** Absent when there is no route. */
  routes?: Record<RouteRole, Route>;
  /** The timeline as SVG. */
  schedule?: string;
}

/** What the server works out ahead, so that the first answer need not wait for the solver to load. */
export interface Preview {
  reading: Reading;
  answer?: Answer;
}

export interface NodeMatch extends NamedNode {
  links: number;
  /** Whether the source reaches it. Absent without a source. */
  reachable?: boolean;
}

/** One change to the text: see format.Edit. */
export type Edit =
  | { op: "add-node" | "move-node"; name: string; at: Point }
  | { op: "rename-node" | "label-node"; name: string; new_name: string }
  | { op: "remove-node" | "set-source" | "set-destination"; name: string }
  | { op: "set-link"; from: string; to: string; capacity: number; two_way: boolean }
  | { op: "remove-link"; from: string; to: string; two_way: boolean };

export function sameRoute(a: Route, b: Route): boolean {
  return a.nodes.length === b.nodes.length && a.nodes.every((node, index) => node.name === b.nodes[index]?.name);
}
