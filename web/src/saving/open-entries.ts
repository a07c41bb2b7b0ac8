/**
 * Which saved documents are open in which page, so that none writes over what another shows.
 * Web Locks would need HTTPS and forget a discarded tab. A mark left by a crash only costs one more copy.
 */
import { newIdentity } from "../document/store";
import { WebStorage } from "./web-storage";

/** Names this load of the page. A duplicated tab inherits everything else, but not this. */
export const thisPage = newIdentity();

const marks = new WebStorage<true>("browser", "open");
const holders = (id: string) => marks.keys().filter((key) => key.startsWith(`${id}.`));
const ownMark = (id: string) => `${id}.${thisPage}`;

export function hold(id: string): void {
  marks.set(ownMark(id), true);
}

export function release(id: string): void {
  marks.delete(ownMark(id));
}

export function isHeld(id: string): boolean {
  return holders(id).length > 0;
}

export function isHeldElsewhere(id: string): boolean {
  return holders(id).some((key) => key !== ownMark(id));
}

export function forgetHolders(id: string): void {
  for (const key of holders(id)) marks.delete(key);
}
