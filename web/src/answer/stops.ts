import type { Route } from "../types.gen";
import type { Stop } from "./abbreviate";

/**
 * A route's nodes as they are listed beside other routes. One that is reached by one of several parallel links names that
 * link, and one that shares its label with another node of those routes has its name too.
 */
export function stopsOf({ nodes, media, parallel }: Route, routes: Route[]): Stop[] {
  const namesByTitle = new Map<string, Set<string>>();
  for (const { name, title } of routes.flatMap((route) => route.nodes)) {
    namesByTitle.set(title, (namesByTitle.get(title) ?? new Set<string>()).add(name));
  }
  return nodes.map(({ name, title }, place) => {
    const ambiguous = name !== title && (namesByTitle.get(title)?.size ?? 0) > 1;
    const link = parallel?.[place - 1] ? linkWords(media?.[place - 1] ?? "") : "";
    return {
      key: JSON.stringify([name, link]),
      text: title + (ambiguous ? ` [${name}]` : "") + (link && ` (${link})`),
    };
  });
}

function linkWords(medium: string): string {
  return medium.startsWith("on ") ? medium : `by ${medium || "radio"}`;
}
