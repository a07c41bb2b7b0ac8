/** Browsers turn round all that stands between right-to-left names, so that a link would seem to run the other way. */

/** The blocks of Hebrew, Arabic and the other such scripts. */
export const rightToLeft = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** A name for use in a sentence, whose order it then leaves alone. */
export function isolated(name: string): string {
  return rightToLeft.test(name) ? `\u2068${name}\u2069` : name;
}
