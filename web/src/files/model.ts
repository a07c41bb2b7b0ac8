/** What the worker says about a file. The Go side is internal/workers/import.go and internal/format. */
import type { Fault } from "../worker/fault";

/** See format.Options. An option that is absent is left to the file. */
export interface ReadOptions {
  capacity?: string;
  metric?: string;
  noise_floor?: number;
  undirected?: boolean;
  link_type?: string;
  default_capacity?: number;
  source_column?: string;
  target_column?: string;
  decimal?: string;
  encoding?: string;
  input_format?: string;
}

export interface LinkType {
  name: string;
  links: number;
  radio: boolean;
}

export interface Summary {
  description: string;
  format: string;
  links: number;
  capacity?: string;
  columns: string[];
  metric?: string;
  unit?: string;
  direction: "one-way" | "two-way" | "mixed";
  link_types: LinkType[];
  notes: string[];
}

export interface ImportedNetwork {
  text: string;
  summary: Summary;
  /** There is nothing to choose and nothing to report. */
  plain: boolean;
  sample: { from: string; to: string; capacity: number }[];
}

/** A file has several readings, and one option settles which. A number has no choices. */
export interface Question {
  cause: string;
  option: keyof ReadOptions;
  choices: string[] | null;
}

/** It has one of network, question, formula and error. */
export interface Imported {
  network?: ImportedNetwork;
  question?: Question;
  formula?: string;
  error?: Fault;
  formats: string[];
  encodings: string[];
}
