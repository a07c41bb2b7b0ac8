import { Signal } from "../ui/signal";

/** How many frames of a schedule are played. */
export const frames = 3;
/** How long one frame takes, and one step where motion is unwelcome, in milliseconds. */
const pace = { frame: 5000, step: 1400 };

/** Runs the time from 0 to the last frame's end. While it is paused, nothing is scheduled. */
export class Clock {
  readonly changed = new Signal();
  readonly #stepFrom: (time: number, direction: 1 | -1) => number;
  #time = 0;
  #cancel: (() => void) | undefined;

  /** stepFrom gives the next time at which something changes. */
  constructor(stepFrom: (time: number, direction: 1 | -1) => number) {
    this.#stepFrom = stepFrom;
  }

  get time(): number {
    return this.#time;
  }

  get running(): boolean {
    return this.#cancel !== undefined;
  }

  /** Goes on, or starts again from the end. */
  play(): void {
    this.#cancel?.();
    const from = this.#time < frames ? this.#time : 0;
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) this.#jump(from);
    else this.#glide(from, performance.now());
  }

  pause(): void {
    if (this.running) this.seek(this.#time);
  }

  seek(time: number): void {
    this.#cancel?.();
    this.#set(time);
  }

  step(direction: 1 | -1): void {
    this.seek(this.#stepFrom(this.#time, direction));
  }

  #jump(from: number): void {
    const timer = setTimeout(() => this.#jump(this.#time), pace.step);
    this.#set(this.#stepFrom(from, 1), () => clearTimeout(timer));
  }

  #glide(time: number, since: number): void {
    // A tab that was hidden goes on from where it was.
    const longest = 250;
    const request = requestAnimationFrame(() => {
      const now = performance.now();
      this.#glide(time + Math.min(now - since, longest) / pace.frame, now);
    });
    this.#set(time, () => cancelAnimationFrame(request));
  }

  #set(time: number, cancel?: () => void): void {
    const ended = time > frames - 1e-9;
    if (ended) cancel?.();
    [this.#time, this.#cancel] = ended ? [frames, undefined] : [time, cancel];
    this.changed.emit();
  }
}
