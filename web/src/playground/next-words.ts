/** What may come next on a line of the native text. internal/hdnet has the syntax. */

export interface NextWords {
  /** Where the word that is being typed starts, and what it says so far without its quote. */
  from: number;
  typed: string;
  /** Whether a node's name may stand there, and whether a radio's. */
  node: boolean;
  radio: boolean;
  keywords: string[];
}

const token = /"(?:\\.|[^"\\])*(?:"|$)|<?->|[→↔]|(?:(?!<?->)[^\s→↔])+/g;
const arrow = /^(?:<?->|[→↔])$/;
const nodeKeywords = ["node", "source", "destination"];
const units = ["bit/s", "kbit/s", "Mbit/s", "Gbit/s", "quality", "1/cost"];
/** How many words follow each detail of a node. */
const details = new Map(Object.entries({ at: 2, label: 1, geo: 2, "full-duplex": 0, gateway: 0 }));

/** Takes a line up to the cursor. In a comment, nothing may come next. */
export function nextWords(line: string): NextWords | undefined {
  const found = [...line.matchAll(token)];
  if (found.some(([word]) => word.startsWith("#"))) return undefined;
  const last = found.at(-1);
  const open = last && last.index + last[0].length === line.length && !arrow.test(last[0]) ? found.pop() : undefined;
  if (open && /^"(?:\\.|[^"\\])*"$/.test(open[0])) return undefined;
  const place = { from: open?.index ?? line.length, typed: open?.[0].replace(/^"/, "") ?? "" };
  return { ...place, node: false, radio: false, keywords: [], ...after(found.map(([word]) => word.toLowerCase())) };
}

function after([first, ...rest]: string[]): Partial<NextWords> {
  if (first === undefined) return { node: true, keywords: [...nodeKeywords, "unit"] };
  const hasArrow = arrow.test(rest[0] ?? "");
  if (!hasArrow && first === "unit" && rest.length === 0) return { keywords: units };
  if (!hasArrow && nodeKeywords.includes(first)) {
    if (rest.length === 0) return { node: true };
    return first === "node" ? { keywords: nextDetails(rest.slice(1)) } : {};
  }
  const [to, capacity, ...medium] = hasArrow ? rest.slice(1) : rest;
  if (to === undefined) return { node: true };
  const on = medium.indexOf("on");
  if (capacity === undefined || medium.includes("cable")) return {};
  return on < 0 ? { keywords: ["cable", "on"] } : { radio: medium.length - on <= 2 };
}

function nextDetails(words: string[]): string[] {
  const unused = new Set(details.keys());
  let next = 0;
  for (; next < words.length; next += 1 + (details.get(words[next] ?? "") ?? 0)) unused.delete(words[next] ?? "");
  return next === words.length ? [...unused] : [];
}

/** A name as the native text spells it: bare where nothing could mistake it, and else in quotes. */
export function spellName(name: string): string {
  const bare = /^[\p{L}\p{N}\p{M}_.:/'′-]+$/u.test(name) && name !== "--" && !nodeKeywords.includes(name.toLowerCase());
  return bare ? name : JSON.stringify(name);
}

export function unspellName(word: string): string {
  return word.startsWith('"') ? JSON.parse(word) : word;
}

export function wordsOf(line: string): string[] {
  return line.match(token) ?? [];
}
