/** A node of a route, as it is listed. */
export interface Stop {
  /** Stops are the same only if their keys are. */
  key: string;
  text: string;
}

/** The arrow between two stops takes this many characters. */
const arrowLength = 3;

/**
 * Chooses the places in a route that a line of about so many characters should show. The ends are always among them, and
 * so are the two nodes at which the route first parts from each other route: no two routes can then look the same.
 */
export function placesToShow(route: Stop[], others: Stop[][], characters: number): number[] {
  const last = route.length - 1;
  const differing = others.filter((other) => sharedStart(route, other) < Math.max(route.length, other.length));
  const forks = differing.map((other) => sharedStart(route, other));
  const joins = differing.map((other) => last - sharedStart(route.toReversed(), other.toReversed()));
  const shown = new Set([0, last, ...forks.flatMap((fork) => [fork - 1, fork])].filter((place) => route[place]));

  const inwards = [...route.keys()].sort((a, b) => Math.min(a, last - a) - Math.min(b, last - b));
  const keysOfOthers = differing.map((other) => new Set(other.map(({ key }) => key)));
  const own = inwards.filter((place) => keysOfOthers.some((keys) => !keys.has(route[place]?.key ?? "")));
  const length = (place: number) => (route[place]?.text.length ?? 0) + arrowLength;
  let room = characters - [...shown].reduce((sum, place) => sum + length(place), 0);
  for (const place of [...joins, ...own, ...inwards]) {
    if (!route[place] || shown.has(place)) continue;
    room -= length(place);
    if (room < 0) break;
    shown.add(place);
  }
  // Leaving out a single node saves too little to be worth a click.
  return [...route.keys()].filter((place) => shown.has(place) || shown.size === last);
}

function sharedStart(a: Stop[], b: Stop[]): number {
  const first = a.findIndex((stop, place) => stop.key !== b[place]?.key);
  return first < 0 ? a.length : first;
}
