import type { LinkName, Overlay } from "../playground/pointing";
import type { ComparedRole, RouteRole } from "../playground/routes";
import type { NamedRoute, Route, Routes } from "../types.gen";
import type { IndexedGraph, Part } from "./graph";

/** All that the canvas shows on top of the bare network. */
export interface Marked {
  ends?: (string | undefined)[];
  routes?: Routes;
  airtime?: Route;
  /** While a route is pointed at, it is the only one of the answer's to be drawn. Only then is that of least air time. */
  pointed?: ComparedRole;
  /** The routes whose schedules are being played. All else fades. */
  played?: RouteRole[];
  /** The indexes of the nodes that the source reaches. */
  reached?: number[];
  overlays?: Overlay[];
}

/** A link on several of these takes the look of the first. */
const drawnRoles: RouteRole[] = ["best", "widest", "fewest"];
/** Of a map, Cytoscape holds at most this many nodes and links for an overlay's marks. The backdrop paints the others. */
const maxHeldMarks = 200;

export const namesOf = (route: Route): string[] => route.nodes.map((node) => node.name);
export const namedRoute = (route: Route): NamedRoute => ({
  nodes: namesOf(route),
  media: route.media,
});

/** The marks on a graph's nodes and links, by index. A mark is a class of the canvas's style sheet. */
export class Marking {
  readonly nodes = new Map<number, string[]>();
  readonly links = new Map<number, string[]>();
  readonly colours = new Map<number, string>();
  readonly notes = new Map<number, string>();
  /** The links into and out of each bottleneck. */
  readonly limits = new Map<number, number[]>();
  /** Each half of a turn that is marked: a link, and its end at the relay. */
  readonly turns: { link: number; relay: number }[] = [];
  /** What must be drawn in full at any zoom. */
  readonly held: Part = { nodes: new Set(), links: new Set() };
  /** Every mark that is in use. */
  readonly present = new Set<string>();
  readonly hidesAnswer: boolean;
  readonly #graph: IndexedGraph;
  readonly #reached: Set<number> | undefined;
  #roomToHold = Infinity;

  constructor(
    graph: IndexedGraph,
    readonly marked: Marked = {},
  ) {
    const { ends = [], reached, overlays = [] } = marked;
    this.#graph = graph;
    this.hidesAnswer = overlays.some((overlay) => overlay.hidesAnswer);
    // Colours say more than reach does, and must not be faded by it.
    this.#reached = reached && !overlays.some((overlay) => overlay.colours) ? new Set(reached) : undefined;
    if (this.#reached && this.#reached.size < graph.nodes.length) this.present.add("unreached");
    this.#markNodes("end", ends);
    if (!this.hidesAnswer) this.#markAnswer(marked);
    for (const { look, nodes, media, bottleneck } of overlays.flatMap((overlay) => overlay.routes ?? [])) {
      this.#markLinks(look, graph.linksAlong(nodes, media));
      this.#markNodes(look, nodes);
      this.#markBottleneck(bottleneck, graph.linksAlong(nodes, media));
    }
    this.#roomToHold = maxHeldMarks;
    for (const overlay of overlays) this.#markOverlay(overlay);
  }

  unreached(node: number): boolean {
    return this.#reached?.has(node) === false;
  }

  #markAnswer({ routes, airtime, pointed, played }: Marked): void {
    const roles = played ?? (pointed ? [pointed] : drawnRoles);
    for (const role of roles) {
      const route = role === "airtime" ? airtime : routes?.[role];
      if (!route) continue;
      const [names, links] = [namesOf(route), this.#graph.linksAlong(namesOf(route), route.media)];
      const own = links.filter((link) => !this.links.has(link ?? -1));
      this.#markLinks(role, own);
      if (role === "best" || played) this.#markNodes(role, names);
      if (role === roles[0] && route.bottleneck >= 0) this.#markBottleneck(names[route.bottleneck + 1], links);
      if (!played) continue;
      links.forEach((index, hop) => {
        const backwards = this.#graph.links[index ?? -1]?.from !== this.#graph.indexOf(names[hop] ?? "");
        this.#mark("links", "played", index);
        this.#mark("links", backwards ? "backwards" : "forwards", index);
      });
      this.#markNodes("played", names.slice(1, -1));
    }
  }

  #markBottleneck(name: string | undefined, route: (number | undefined)[]): void {
    const relay = name === undefined ? undefined : this.#graph.indexOf(name);
    if (relay === undefined) return;
    const links = route.flatMap((link = -1) => (this.#graph.linksAt(relay).includes(link) ? link : []));
    this.limits.set(relay, links);
    this.#mark("nodes", "bottleneck", relay);
    this.#markLinks("limiting", links);
  }

  #markOverlay({ nodes = {}, links = {}, turns = [], notes, colours }: Overlay): void {
    const graph = this.#graph;
    const find = ({ from, to, medium }: LinkName) => graph.linkBetween(from, to, medium);
    for (const [mark, names] of Object.entries(nodes)) this.#markNodes(mark, names);
    for (const [mark, names] of Object.entries(links)) this.#markLinks(mark, names.map(find));
    for (const [name, note] of notes ?? []) this.#note(name, note);
    for (const { into, out, note } of turns) {
      const [relay, first, second] = [graph.indexOf(into.to), find(into), find(out)];
      if (relay === undefined || first === undefined || second === undefined) continue;
      this.turns.push({ link: first, relay }, { link: second, relay });
      if (note) this.#note(into.to, note);
    }
    for (const [name, colour] of colours ?? []) this.colours.set(graph.indexOf(name) ?? -1, colour);
  }

  /** A node keeps its first note. */
  #note(name: string, note: string): void {
    const index = this.#graph.indexOf(name);
    if (index === undefined || this.notes.has(index)) return;
    this.notes.set(index, note);
    this.#markNodes("noted", [name]);
  }

  #markNodes(mark: string, names: (string | undefined)[]): void {
    for (const name of names) this.#mark("nodes", mark, name === undefined ? undefined : this.#graph.indexOf(name));
  }

  #markLinks(mark: string, links: (number | undefined)[]): void {
    for (const link of links) this.#mark("links", mark, link);
  }

  #mark(kind: keyof Part, mark: string, index: number | undefined): void {
    if (index === undefined) return;
    this[kind].set(index, [...(this[kind].get(index) ?? []), mark]);
    this.present.add(mark);
    if (mark !== "region" && this.#roomToHold-- > 0) this.held[kind].add(index);
  }
}
