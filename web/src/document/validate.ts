import { layouts, stages, views } from "../types.gen";
import { type FormulaDocument, formulaDocument, type NetworkDocument, networkDocument, type UserDocument } from ".";

/** Why a link or a saved document cannot be opened, in words for the user. */
export class Unreadable extends Error {}

export const newerVersion = () =>
  new Unreadable("It was made by a newer version of hdroute. Reload to get the latest, or open it where it was made.");

type Rules<D> = Record<keyof D, (value: unknown) => boolean>;

const isText = (value: unknown) => typeof value === "string";
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const isBoolean = (value: unknown) => typeof value === "boolean";
const oneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const isHop = (value: unknown) =>
  isRecord(value) &&
  isText(value.to) &&
  Object.entries(value).every(([field, given]) => (field === "to" || field === "medium") && isText(given));

const common = {
  version: oneOf([1]),
  kind: isText,
  title: isText,
  text: isText,
  layout: oneOf(layouts),
  tried: (value: unknown) => Array.isArray(value) && value.every(isHop),
  challenge: isBoolean,
};
const networkRules: Rules<NetworkDocument> = {
  ...common,
  view: oneOf(views),
  focus: oneOf(["", "route", "whole"]),
  step: (value) => Number.isSafeInteger(value) && Number(value) >= 0,
};
const formulaRules: Rules<FormulaDocument> = {
  ...common,
  stage: oneOf(stages),
  z: Number.isFinite,
  epsilon: Number.isFinite,
  focus: isText,
  assignment: (value) => isRecord(value) && Object.values(value).every(isBoolean),
  solve: isBoolean,
};

/** Checks a document from outside the page, as share.Parse does in Go. Fields that it lacks take their defaults. */
export function validDocument(value: unknown): UserDocument {
  if (!isRecord(value) || typeof value.version !== "number") throw new Unreadable("It is damaged: it has no version.");
  if (value.version > 1) throw newerVersion();
  if (value.kind !== "network" && value.kind !== "formula") {
    throw new Unreadable("It holds neither a network nor a formula.");
  }
  const rules: Rules<Record<string, unknown>> = value.kind === "network" ? networkRules : formulaRules;
  const fields = Object.entries(value).filter(([, given]) => given !== null && given !== undefined);
  for (const [field, given] of fields) {
    // To drop a field in silence would show something else than the author saw.
    if (!Object.hasOwn(rules, field)) {
      throw new Unreadable(`It has a field that this version of hdroute does not know: “${field.slice(0, 60)}”.`);
    }
    if (!rules[field]?.(given)) throw new Unreadable(`It is damaged: its ${field} is not valid.`);
  }
  // The page decides whether it hides the answer: one that is opened to be edited is a challenge no more.
  const kept = fields.filter(([field]) => field !== "challenge");
  return (value.kind === "network" ? networkDocument : formulaDocument)(Object.fromEntries(kept));
}
