import type { Drawing } from "../types.gen";

/** A name for a new node: S and D for the first two, and then a, b, …, z, a2, b2, … */
export function freeName(drawing: Drawing | undefined): string {
  const taken = new Set(drawing?.nodes.map((node) => node.name));
  if (taken.size < 2) return taken.has("S") ? "D" : "S";
  for (let round = 1; ; round++) {
    for (const letter of "abcdefghijklmnopqrstuvwxyz") {
      const name = round === 1 ? letter : `${letter}${round}`;
      if (!taken.has(name)) return name;
    }
  }
}
