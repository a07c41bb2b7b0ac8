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
 * Sorts the proven nodes into classes of about equal size, slowest first. A real map's capacities crowd together, so equal
 * steps would give it one colour. Nodes whose capacities read the same stay together.
 */
export function capacityClasses(rows: SurveyRow[]): CapacityClass[] {
  const label = (row: SurveyRow | undefined) => row?.labels?.[routeIndex.best] ?? "";
  const proven = rows.filter((row) => row.status === "optimal").sort((a, b) => capacityOf(a) - capacityOf(b));
  const groups = grouped(proven, label);
  const classes: SurveyRow[][] = [];
  let left = proven.length;
  let target = 0;
  groups.forEach((group, index) => {
    const open = classes.at(-1);
    const free = colours.length - classes.length;
    const fits = open && open.length + group.length / 2 <= target && groups.length - index > free;
    if (open && (fits || free === 0)) {
      for (const row of group) open.push(row);
    } else {
      classes.push(group);
      target = left / free;
    }
    left -= group.length;
  });
  return classes.map((members, index) => {
    const place = classes.length > 1 ? index / (classes.length - 1) : 0.5;
    const colour = colours[Math.round(place * (colours.length - 1))] ?? "";
    return { colour, from: label(members[0]), to: label(members.at(-1)), rows: members };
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
