import type { PlayedHop, PlayedRoute } from "../types.gen";

// Time counts frames from 0. An instant belongs to the slot, the state and the frame that end with it.

/** Times that differ by less are the same. */
const instant = 1e-9;

/** The number of whole frames before a time, and how far into the next it is. */
export function frameOf(time: number): { before: number; phase: number } {
  const before = Math.max(0, Math.ceil(time - instant) - 1);
  return { before, phase: time - before };
}

export function isActive({ start, end }: PlayedHop, phase: number): boolean {
  return phase > start + instant && phase <= end + instant;
}

/** The fraction of a frame's load that a link has passed. */
export function passed({ start, end }: PlayedHop, phase: number): number {
  return phase >= end ? 1 : phase <= start ? 0 : (phase - start) / (end - start);
}

/** How much each relay holds, in loads of the first route. */
export function levels({ hops, share }: PlayedRoute, phase: number): number[] {
  return hops.slice(1).map((out, relay) => share * (out.held + passed(hops[relay] ?? out, phase) - passed(out, phase)));
}

/** How much has reached the destination, in loads of the first route. */
export function delivered({ hops, share }: PlayedRoute, time: number): number {
  const [{ before, phase }, last] = [frameOf(time), hops.at(-1)];
  return share * (before + (last ? passed(last, phase) : 0));
}

/** Who sends. */
export function sentenceAt({ states }: PlayedRoute, phase: number): string {
  return states.find(({ end }) => phase <= end + instant)?.sentence ?? "";
}

/** The next time, forwards or back, at which a slot of one of the routes starts or ends. */
export function stepFrom(time: number, direction: 1 | -1, routes: PlayedRoute[]): number {
  const frame = Math.floor(time);
  const phases = routes.flatMap((route) => route.states.map(({ end }) => end));
  const cuts = [frame - 2, frame - 1, frame, frame + 1].flatMap((start) => phases.map((phase) => start + phase));
  const ahead = cuts.map((cut) => direction * (cut - time)).filter((gap) => gap > instant);
  return Math.max(0, time + direction * Math.min(...ahead));
}
