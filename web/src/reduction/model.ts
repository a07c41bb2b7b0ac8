/** What the WebAssembly says about a formula: see internal/workers/outline.go and verdict.go. */
import type { Stage } from "../document";

export interface Outline {
  /** The three lists hold the beginning of a large formula. */
  variables: { name: string; text: string }[];
  clauses: Literal[][];
  pairs: Pair[];
  counts: { variables: number; clauses: number; pairs: number };
  /** The picture shows every node, and is no overview. */
  whole: boolean;
  stages: Record<Stage, { what: string; why: string }>;
  capacities: string;
}

export interface Literal {
  text: string;
  variable: number;
  negated: boolean;
}

export type Pair = [firstClause: number, firstPosition: number, secondClause: number, secondPosition: number];

export interface Verdict {
  outcome: "satisfiable" | "unsatisfiable" | "undecided" | "blocked";
  headline: string;
  detail: string;
  values?: boolean[];
  route?: string;
  blocked?: number[];
}

export interface Junction {
  node: string;
  turns: { ruling: "allowed" | "too-slow" | "revisits"; title: string; nodes: string }[];
}

/** The classes that the page shares with the pictures: see internal/render/gadgets. */
export function key(kind: "clause" | "literal" | "variable" | "pair" | "turn" | "exit", ...numbers: number[]): string {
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
