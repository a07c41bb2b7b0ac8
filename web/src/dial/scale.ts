/**
 * The capacities that dragging can choose: round numbers on a logarithmic scale, counted in whole steps from 1.
 * The slider and the drag on the canvas share it.
 */

/** One decade, from 10 to below 100. Neighbours are 2 to 5% apart. */
const decade = [...range(10, 20, 0.5), ...range(20, 50, 1), ...range(50, 100, 2.5)];

export const stepsPerDecade = decade.length;

/** The steps of network.MinCapacity and network.MaxCapacity, but for the sign. */
const lastStep = 100 * stepsPerDecade;

function range(from: number, below: number, by: number): number[] {
  return Array.from({ length: (below - from) / by }, (_, index) => from + index * by);
}

/** The capacity at a step, which is rounded and kept within what a network allows. */
export function capacityAt(step: number): number {
  const whole = Math.max(-lastStep, Math.min(lastStep, Math.round(step)));
  const exponent = Math.floor(whole / stepsPerDecade);
  // Parsing gives the number that a person would type. Multiplying by a power of ten may not.
  return Number(`${decade[whole - exponent * stepsPerDecade]}e${exponent - 1}`);
}

/** The step nearest to a capacity. */
export function stepOf(capacity: number): number {
  let step = Math.floor(Math.log10(capacity)) * stepsPerDecade;
  while (step < lastStep && capacityAt(step) * capacityAt(step + 1) < capacity * capacity) step++;
  return step;
}

/** A notch of a drag on the canvas, or a key press there, is this many steps: about 10%. */
const stepsPerNotch = 3;

/** The capacity so many notches from another. No notch leaves it unrounded. */
export function stepCapacity(start: number, notches: number): number {
  return notches === 0 ? start : capacityAt(stepOf(start) + notches * stepsPerNotch);
}

export interface Range {
  low: number;
  high: number;
}

/** What a slider offers: a tenth to ten times a link's capacity, and enough around the best route's for the link to matter. */
export function rangeAround(capacity: number, best = 0): Range {
  const round = (value: number) => capacityAt(stepOf(value));
  return { low: round(Math.min(capacity / 10, best / 2 || capacity)), high: round(Math.max(capacity * 10, best * 4)) };
}
