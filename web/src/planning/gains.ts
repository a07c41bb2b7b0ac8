import type { SurveyRow } from "../types.gen";
import { type Child, element } from "../ui/dom";
import { countText } from "../ui/words";
import { Plot, type Point } from "./plot";
import { gainsOver, routeIndex } from "./statistics";

const others = [
  { role: "widest", name: "Widest" },
  { role: "fewest", name: "Fewest hops" },
  { role: "airtime", name: "Least air time" },
] as const;

/** Plots how much more the best routes carry than the others, with the nodes in order of their gain. */
export function gainsFigure(rows: SurveyRow[]): Child[] {
  const series = others.map((other) => ({ ...other, gains: gainsOver(rows, routeIndex[other.role]) }));
  const nodes = Math.max(...series.map(({ gains }) => gains.length));
  if (nodes === 0) {
    return [element("p", {}, "None: the widest route, the fewest hops and the least air time all do as well.")];
  }
  const ratios = ratioTicks(Math.max(...series.map(({ gains }) => gains[0] ?? 1)));
  const step = roundUp(Math.max(1, nodes / 4));
  const counts = Array.from({ length: Math.ceil(nodes / step) + 1 }, (_, index) => index * step);
  const plot = new Plot(
    "Each node's gain over the other routes, greatest first",
    {
      title: "Nodes, greatest gain first",
      low: 0,
      high: counts.at(-1) ?? 1,
      ticks: counts.map((at) => ({ at, label: at.toLocaleString("en") })),
    },
    {
      title: "Gain over the other route",
      labelsAtRight: true,
      low: 1,
      high: ratios.at(-1) ?? 2,
      logarithmic: true,
      ticks: ratios.map((at) => ({ at, label: ratioText(at) })),
    },
  );
  for (const { role, gains } of series) if (gains.length > 0) plot.line(staircase(gains), role);
  const keys = series.map(({ role, name, gains }) =>
    element(
      "li",
      {},
      element("span", { class: `swatch ${role}` }),
      element("span", { class: "title" }, name),
      element("span", {}, gains[0] ? `${countText(gains.length, "node")}, up to ${ratioText(gains[0])}` : "no gain"),
    ),
  );
  return [plot.svg, element("ul", { class: "keys" }, ...keys)];
}

function staircase(gains: number[]): Point[] {
  const points = gains.flatMap((gain, index): Point[] => [
    [index, gain],
    [index + 1, gain],
  ]);
  return [...points, [gains.length, 1]];
}

/** The next of 1, 2, 5, 10, 20 and so on, or of a tenth of them. */
function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 2, 5].find((lead) => lead * power >= value) ?? 10);
}

/** A few round ratios above 1, of which the last is at least the greatest. */
function ratioTicks(greatest: number): number[] {
  if (greatest > 100) {
    const exponent = Math.ceil(Math.log10(greatest) / 3);
    return [1, 2, 3].map((index) => 10 ** (index * exponent)).filter((ratio) => ratio / 10 ** exponent < greatest);
  }
  if (greatest > 10) return greatest > 30 ? [2, 10, 100] : [2, 10, 30];
  if (greatest > 2) return greatest > 4 ? [2, 5, 10] : [1.5, 2, 4];
  const top = roundUp(greatest - 1);
  return [1 + top / 2, 1 + top];
}

function ratioText(ratio: number): string {
  const rounded = (value: number) => value.toLocaleString("en", { maximumSignificantDigits: 2 });
  return ratio < 3 ? `+${rounded(100 * (ratio - 1))}%` : `${rounded(ratio)} times`;
}
