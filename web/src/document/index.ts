import { type FormulaView, type NetworkView, newFormula, newNetwork, type SharedDocument } from "../types.gen";

/** What a person works on, and what is autosaved and shared. */
export type UserDocument = NetworkDocument | FormulaDocument;

export interface NetworkDocument extends SharedDocument, NetworkView {
  kind: "network";
  /** "route" narrows the Graphviz view to the routes, and "whole" widens a large line digraph past its path. */
  focus: "" | "route" | "whole";
}

export interface FormulaDocument extends SharedDocument, Required<FormulaView> {
  kind: "formula";
  focus: string;
}

export function networkDocument(fields: Partial<NetworkDocument>): NetworkDocument {
  return { ...newNetwork, focus: "", ...fields };
}

export function formulaDocument(fields: Partial<FormulaDocument>): FormulaDocument {
  return { ...newFormula, focus: "", solve: false, ...fields };
}
