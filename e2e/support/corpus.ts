import { readFileSync } from "node:fs";
import { corpusFile } from "./test";

export interface Query {
  from: string;
  to: string;
  capacity: number;
}

/** The corpus's queries on one network, read with the given command-line arguments. */
export function expectedFor(network: string, ...args: string[]): Query[] {
  return readFileSync(corpusFile("expected.jsonl"), "utf8")
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line))
    .filter((query) => query.file === `networks/${network}` && String(query.args) === String(args));
}
