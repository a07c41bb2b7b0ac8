import type { Route, RouteRole } from "../playground/model";
import { capacityText } from "../ui/words";

export type NumberWriter = (capacity: number) => string;

/** Writes capacities as usual, or with more digits where the best route would otherwise seem to tie with the widest. */
export function numbersFor({ best, widest }: Record<RouteRole, Route>): NumberWriter {
  const withDigits = (digits: number) => (capacity: number) => String(Number(capacity.toPrecision(digits)));
  const writers = [capacityText, ...[6, 8, 10].map(withDigits)];
  return writers.find((write) => write(best.capacity) !== write(widest.capacity)) ?? capacityText;
}
