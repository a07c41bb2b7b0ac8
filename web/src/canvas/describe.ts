import { isolated } from "../playground/right-to-left";
import type { RouteRole } from "../playground/routes";
import type { Route } from "../types.gen";
import { countText } from "../ui/words";
import type { Appearance } from "./appearance";
import { namesOf } from "./marking";

/** The marks of the answer and the kinds of node and link, as the legend names them. */
export const markNames = {
  end: "Ends",
  best: "Best route",
  widest: "Widest route",
  fewest: "Fewest hops",
  airtime: "Least air time",
  bottleneck: "Bottleneck",
  played: "Data at a relay",
  unreached: "Out of reach",
  cable: "Cable",
  "full-duplex": "Full duplex",
  gateway: "Gateway",
};

/** A heading, and then a line for each fact. */
export type Description = string[];

type Subject = Pick<Appearance, "graph" | "marking">;

const lines = (...all: (string | false | undefined)[]): Description =>
  all.filter((line): line is string => Boolean(line));

/** The answer's routes, unless they are hidden. */
function routesOf({ marking }: Subject) {
  return Object.entries((!marking.hidesAnswer && marking.marked.routes) || {}) as [RouteRole, Route][];
}

export function describeNode(subject: Subject, index: number): Description {
  const { graph, marking } = subject;
  const node = graph.nodes[index];
  if (!node) return [];
  const { ends = [], overlays = [] } = marking.marked;
  const kind = ["Source", "Destination"][ends.indexOf(node.name)];
  const facts = lines(
    node.name !== node.title && isolated(node.name),
    kind,
    marking.limits.has(index) && markNames.bottleneck,
    countText(graph.linksAt(index).length, "link"),
    node.full_duplex && "full duplex",
    node.gateway && "gateway",
  );
  const relaying = routesOf(subject).flatMap(([role, route]) => {
    const place = namesOf(route).indexOf(node.name) - 1;
    const relay = route.relays[place];
    if (!relay) return [];
    const turn = `${relay.in} in, ${relay.out} out, limit ${relay.limit}`;
    return { turn, line: `${markNames[role]}: ${turn}` };
  });
  return lines(
    node.title,
    facts.join(" · "),
    marking.unreached(index) && "The source cannot reach it",
    // Routes that pass the same way would say the same.
    ...relaying
      .filter(({ turn }, index) => relaying.findIndex((other) => other.turn === turn) === index)
      .map(({ line }) => line),
    ...overlays.map((overlay) => overlay.describe?.(node.name)),
  );
}

export function linkTitle(from = "", to = "", twoWay = false): string {
  return `${isolated(from)} ${twoWay ? "↔" : "→"} ${isolated(to)}`;
}

export function describeLink(subject: Subject, index: number): Description {
  const { graph } = subject;
  const link = graph.links[index];
  if (!link) return [];
  const [from, to] = [graph.nodes[link.from], graph.nodes[link.to]];
  const backIndex = link.two_way
    ? undefined
    : graph.linkBetween(to?.name ?? "", from?.name ?? "", link.medium_back ?? link.medium ?? "");
  const back = graph.links[backIndex ?? -1];
  const taking = routesOf(subject).filter(([, route]) => graph.linksAlong(namesOf(route), route.media).includes(index));
  return lines(
    linkTitle(from?.title, to?.title, link.two_way),
    lines(`Capacity ${link.label}${link.two_way ? " each way" : ""}`, back && `${back.label} back`, link.medium).join(
      " · ",
    ),
    taking.map(([role]) => markNames[role]).join(" · "),
  );
}
