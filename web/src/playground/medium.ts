/** A link's medium in the words of the native text: "", "cable", "on 5GHz" or "on wlan0 wlan1". */
import { spellName, unspellName, wordsOf } from "./next-words";

export const cable = "cable";

/** The radio at both ends, or the sender's and the receiver's. The unnamed radio is "". */
export function radiosOf(medium: string): string[] {
  return wordsOf(medium).slice(1).map(unspellName);
}

export function mediumOn(radios: string[]): string {
  return radios.some(Boolean) ? `on ${radios.map(spellName).join(" ")}` : "";
}

/** The medium of the link that goes back the same way. */
export function mediumBack(medium: string): string {
  const [on, from, to] = wordsOf(medium);
  return to ? `${on} ${to} ${from}` : medium;
}

/** The names of the radios that links use, the commonest first. */
export function radiosIn(links: { medium?: string }[]): string[] {
  const uses = new Map<string, number>();
  for (const { medium } of links) {
    for (const radio of medium ? radiosOf(medium) : []) if (radio) uses.set(radio, (uses.get(radio) ?? 0) + 1);
  }
  return [...uses].sort((a, b) => b[1] - a[1]).map(([radio]) => radio);
}
