/** Finds what was renamed by comparing two networks, so that typing, gestures and undo all count alike. */
import type { Drawing, Hop, Reading } from "../types.gen";

type Drawn = Pick<Reading, "drawing" | "source">;

/** A link in one direction. */
type Arrow = Required<Hop> & { from: string; capacity: number };

/** Each node's arrows, in and out. A node without links has no entry. */
function arrowsByNode({ nodes, links }: Drawing = { nodes: [], links: [] }): Map<string, Arrow[]> {
  const byNode = new Map<string, Arrow[]>();
  const add = (arrow: Arrow) => {
    for (const end of [arrow.from, arrow.to]) byNode.get(end)?.push(arrow) ?? byNode.set(end, [arrow]);
  };
  for (const { medium = "", medium_back = medium, capacity, two_way, ...ends } of links) {
    const [from = "", to = ""] = [nodes[ends.from]?.name, nodes[ends.to]?.name];
    add({ from, to, medium, capacity });
    if (two_way) add({ from: to, to: from, medium: medium_back, capacity });
  }
  return byNode;
}

function between(byNode: Map<string, Arrow[]>, from: string | undefined, to: string): Arrow[] {
  return byNode.get(to)?.filter((arrow) => arrow.from === from && arrow.to === to) ?? [];
}

/** Whether a network has every link of a route from its source. */
export function isWhole(hops: Hop[], { drawing, source }: Drawn): boolean {
  const byNode = arrowsByNode(drawing);
  return hops.every(({ to, medium = "" }, index) =>
    between(byNode, hops[index - 1]?.to ?? source?.name, to).some((arrow) => arrow.medium === medium),
  );
}

/**
 * A route's hops after an edit, or the same array if none has changed. A node is renamed if its links are gone and just one
 * new node has the like of them. A link is renamed if it is gone and just one new link joins its nodes at its capacity.
 */
export function renamedHops(hops: Hop[], before: Drawn, after: Drawn): Hop[] {
  const [old, now] = [arrowsByNode(before.drawing), arrowsByNode(after.drawing)];
  const fresh = [...now.keys()].filter((name) => !old.has(name));
  // Neighbours may have been renamed in the same edit.
  const kept = (name: string) => (old.has(name) && now.has(name) ? name : null);
  const describe = (arrows: Arrow[] = [], node: string) =>
    String(
      arrows.map(({ from, to, capacity }) => JSON.stringify([from === node, kept(from), kept(to), capacity])).sort(),
    );
  const newName = (name: string) => {
    if (now.has(name) || !old.has(name)) return name;
    const links = describe(old.get(name), name);
    return only(fresh.filter((other) => describe(now.get(other), other) === links)) ?? name;
  };

  const renamed = hops.map((hop, index): Hop => {
    const [previous, to] = [hops[index - 1]?.to, newName(hop.to)];
    const had = between(old, previous ?? before.source?.name, hop.to);
    const has = between(now, previous === undefined ? after.source?.name : newName(previous), to);
    const lacking = (others: Arrow[]) => (arrow: Arrow) => others.every(({ medium }) => medium !== arrow.medium);
    const gone = had.filter(lacking(has)).find(({ medium }) => medium === (hop.medium ?? ""));
    const successor = only(has.filter(lacking(had)).filter(({ capacity }) => capacity === gone?.capacity));
    const medium = successor ? successor.medium : hop.medium;
    return to === hop.to && !successor ? hop : { to, ...(medium && { medium }) };
  });
  return renamed.every((hop, index) => hop === hops[index]) ? hops : renamed;
}

function only<Item>(items: Item[]): Item | undefined {
  return items.length === 1 ? items[0] : undefined;
}
