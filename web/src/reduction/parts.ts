/** How the page and the pictures name the parts of a formula. */
import type { Outline, Stage } from "../types.gen";

export const stages: Stage[] = ["gadgets", "split", "padded", "merged"];

export type Pair = Outline["pairs"][number];

/** The classes that the page shares with the pictures: see internal/render/gadgets. */
export function key(
  kind: "clause" | "literal" | "variable" | "pair" | "turn" | "exit" | "vertex" | "edge",
  ...numbers: number[]
): string {
  return ["k", kind, ...numbers].join("-");
}

/** The first number of the first key of a kind. */
export function numberIn(keys: string[], kind: "clause" | "variable" | "pair"): number | undefined {
  const found = keys.find((name) => name.startsWith(`${key(kind)}-`));
  return found === undefined ? undefined : Number(found.split("-")[2]);
}

export const focusOn = {
  clause: (index: number) => `clause:${index + 1}`,
  pair: (index: number) => `pair:${index + 1}`,
  variable: (name: string) => `variable:${name}`,
};

/** A document's focus, taken apart. */
export interface Focus {
  kind: keyof typeof focusOn;
  index: number;
}

/** Finds a focus in a formula. An edit may have taken away what it names. */
export function findFocus(text: string, outline: Outline): Focus | undefined {
  const [, kind, name = ""] = /^(clause|pair|variable):(.+)$/.exec(text) ?? [];
  if (kind === "variable") {
    const index = outline.variables.findIndex((variable) => variable.name === name);
    return index < 0 ? undefined : { kind, index };
  }
  if (kind !== "clause" && kind !== "pair") return undefined;
  const index = Number(name) - 1;
  return Number.isInteger(index) && index >= 0 && index < outline.counts[`${kind}s`] ? { kind, index } : undefined;
}

/** The keys of each literal's pairs, by the literal's key. */
export function pairKeysByLiteral({ pairs }: Outline): Map<string, string[]> {
  const keys = new Map<string, string[]>();
  pairs.forEach((pair, index) => {
    for (const literal of [key("literal", pair[0], pair[1]), key("literal", pair[2], pair[3])]) {
      if (!keys.has(literal)) keys.set(literal, []);
      keys.get(literal)?.push(key("pair", index));
    }
  });
  return keys;
}
