/** The words for the reading options' values and questions. */
import type { Imported, ReadOptions } from "../types.gen";

const valueNames: Partial<Record<keyof ReadOptions, Record<string, string>>> = {
  metric: {
    rate: "Rate: larger is better",
    quality: "Link quality",
    cost: "Cost: smaller is better",
    snr: "SNR in dB",
    rssi: "RSSI in dBm",
  },
  decimal: { point: "Point: 1,234.5", comma: "Comma: 1.234,5" },
  merge: { max: "The strongest", mean: "Their mean", min: "The weakest", last: "The last" },
};

export function valueName(option: keyof ReadOptions, value: string, { formats }: Imported): string {
  if (option === "input_format") return formats.find((format) => format.value === value)?.label ?? value;
  return valueNames[option]?.[value] ?? value;
}

/** The values of an option that has a fixed set of them. */
export function knownValues(option: "metric" | "decimal" | "merge"): string[] {
  return Object.keys(valueNames[option] ?? {});
}

export const questionPrompts: Partial<Record<keyof ReadOptions, string>> = {
  capacity: "Which column holds the capacities?",
  metric: "What do the numbers measure?",
  default_capacity: "Which capacity should every link have?",
  source_column: "Which column holds the senders?",
  target_column: "Which column holds the receivers?",
  decimal: "Which is the decimal mark?",
  input_format: "Which is it?",
  link_type: "Which links should be kept?",
};
