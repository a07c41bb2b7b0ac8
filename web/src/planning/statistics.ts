/** What the survey's panel works out from its rows. */
import type { SurveyRow } from "../types.gen";

/** The places in a row's capacities and labels. */
export const routeIndex = { best: 0, widest: 1, fewest: 2, airtime: 3 } as const;

export function capacityOf(row: SurveyRow, index: number = routeIndex.best): number {
  return row.capacities?.[index] ?? 0;
}

/** From the viridis scale, whose lightness rises steadily, so that it reads without colour vision. Its darkest end is left out. */
const colours = ["#453781", "#31688e", "#21918c", "#35b779", "#90d743", "#fde725"];

export interface CapacityClass {
  colour: string;
  /** The capacities of its slowest node and of its fastest, as text. */
  from: string;
  to: string;
  rows: SurveyRow[];
}

/**
 * Sorts the proven nodes into classes, slowest first, by equal steps on a logarithmic scale. A few extreme nodes stretch
 * the scale only a little, so that they do not give all the others one colour. Capacities that read the same stay together.
 */
export function capacityClasses(rows: SurveyRow[]): CapacityClass[] {
  const label = (row: SurveyRow | undefined) => row?.labels?.[routeIndex.best] ?? "";
  const proven = rows.filter((row) => row.status === "optimal").sort((a, b) => capacityOf(a) - capacityOf(b));
  const firstAlike = new Map(grouped(proven, label).map(([first]) => [label(first), first && capacityOf(first)]));
  const level = (row: SurveyRow | undefined) => Math.log2(firstAlike.get(label(row)) ?? 1);
  const extreme = Math.floor(proven.length / 50);
  const low = Math.max(level(proven[0]), level(proven[extreme]) - 1);
  const high = Math.min(level(proven.at(-1)), level(proven.at(-1 - extreme)) + 1);
  const colourOf = (row: SurveyRow | undefined) => {
    const place = high > low ? (level(row) - low) / (high - low) : 0.5;
    return colours[Math.max(0, Math.min(colours.length - 1, Math.floor(place * colours.length)))] ?? "";
  };
  return grouped(proven, colourOf).map((members) => {
    return { colour: colourOf(members[0]), from: label(members[0]), to: label(members.at(-1)), rows: members };
  });
}

/** The proven nodes that each relay limits, most first. */
export function limitedByRelay(rows: SurveyRow[]): SurveyRow[][] {
  const limited = rows.filter((row) => row.status === "optimal" && row.relay !== undefined);
  return grouped(limited, (row) => row.relay ?? "").sort((a, b) => b.length - a.length);
}

/** For each node that gains, how many times the other route's capacity its best route carries. Greatest first. */
export function gainsOver(rows: SurveyRow[], index: number): number[] {
  const rounding = 1e-9;
  return rows
    .filter((row) => capacityOf(row, index) > 0)
    .map((row) => capacityOf(row) / capacityOf(row, index))
    .filter((ratio) => ratio > 1 + rounding)
    .sort((a, b) => b - a);
}

/** Groups in the order of their first rows. */
function grouped(rows: SurveyRow[], key: (row: SurveyRow) => string): SurveyRow[][] {
  const groups = new Map<string, SurveyRow[]>();
  for (const row of rows) {
    const group = groups.get(key(row));
    if (group) group.push(row);
    else groups.set(key(row), [row]);
  }
  return [...groups.values()];
}
