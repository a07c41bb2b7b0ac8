/** What a person works on, and what is autosaved and shared. The Go side is internal/share. */
export type UserDocument = NetworkDocument | FormulaDocument;

export const views = ["draw", "graphviz", "line", "steps"] as const;
export type ViewName = (typeof views)[number];

export interface NetworkDocument {
  version: 1;
  kind: "network";
  title: string;
  /** The network in the native format, with its positions and ends. */
  text: string;
  view: ViewName;
  step: number;
  /** "route" narrows the Graphviz view to the routes, and "whole" widens a large line digraph past its path. */
  focus: "" | "route" | "whole";
}

export const stages = ["gadgets", "split", "padded", "merged"] as const;
export type Stage = (typeof stages)[number];

export interface FormulaDocument {
  version: 1;
  kind: "formula";
  title: string;
  text: string;
  stage: Stage;
  z: number;
  epsilon: number;
  focus: string;
  assignment: Record<string, boolean>;
  /** Whether the solver's answer is on show. */
  solve: boolean;
}

export function networkDocument(fields: Partial<NetworkDocument>): NetworkDocument {
  return { version: 1, kind: "network", title: "", text: "", view: "draw", step: 0, focus: "", ...fields };
}

export function formulaDocument(fields: Partial<FormulaDocument>): FormulaDocument {
  const defaults = { title: "", text: "", stage: "gadgets", z: 1, epsilon: 0.5, focus: "", assignment: {} } as const;
  return { version: 1, kind: "formula", ...defaults, solve: false, ...fields };
}
