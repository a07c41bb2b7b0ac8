/**
 * A capacity as every view shows it: two decimals at most from 1 up, three significant digits below, and a prefix from
 * a million up (45M, 2.5G).
 */
export function capacityText(value: number): string {
  if (value !== 0 && (value >= 1e15 || value < 1e-4)) return value.toExponential(2).replace(/\.?0*e/, "e");
  const thousands = Math.floor(Math.log10(Number(value.toPrecision(4))) / 3);
  const prefix = "MGT"[thousands - 2];
  if (prefix) return `${Number((value / 1000 ** thousands).toPrecision(4))}${prefix}`;
  return String(Number(value >= 1 ? value.toFixed(2) : value.toPrecision(3)));
}

/** A fraction as a percentage, which is never rounded down to 0%. */
export function percentText(fraction: number): string {
  const percent = fraction * 100;
  if (percent > 0 && percent < 0.001) return "under 0.001%";
  return `${percent >= 9.95 ? Math.round(percent) : Number(percent.toPrecision(2))}%`;
}

/** "1 link", "2,100 links". */
export function countText(count: number, noun: string, plural = `${noun}s`): string {
  return `${count.toLocaleString("en")} ${count === 1 ? noun : plural}`;
}

/** "a", "a and b", "a, b and c", or "a, b and 7 more" when total is beyond the names given. */
export function listText(names: string[], total = names.length): string {
  const parts = total > names.length ? [...names, `${(total - names.length).toLocaleString("en")} more`] : names;
  return parts.length < 2 ? parts.join("") : `${parts.slice(0, -1).join(", ")} and ${parts.at(-1)}`;
}
