import type { Point } from "../support/playground";

export interface Size {
  width: number;
  height: number;
}

/** One page in a browser that Playwright cannot drive. Every input is the browser's own, not an event made by a script. */
export interface Browser {
  /** Opens a path of the site, or a link that one of its pages has made. */
  goto(address: string): Promise<void>;
  /** Runs a function in the page. Its arguments and its result travel as JSON. */
  evaluate<Args extends unknown[], Result>(
    run: (...args: Args) => Result | Promise<Result>,
    ...args: Args
  ): Promise<Result>;
  /** Presses the mouse at the first point, moves it through the others, and lets go: with one point, a click. */
  press(...path: Point[]): Promise<void>;
  /** Types where the focus is. "\n" is Enter. */
  type(text: string): Promise<void>;
  /** A PNG of the viewport. */
  screenshot(): Promise<Buffer>;
  /** The list on which uncaught exceptions and console errors gather. */
  errors(): string[];
  close(): Promise<void>;
}

/** The site is an address such as "http://127.0.0.1:8099". */
export type Launch = (site: string, viewport?: Size) => Promise<Browser>;

export const desktop: Size = { width: 1440, height: 900 };

/** Generous, so that a busy machine makes a test slow and not wrong. */
export const patienceMilliseconds = 120_000;
