import { type Child, element } from "../ui/dom";

const subscriptRun = /([₀-₉](?:[₀-₉,.]*[₀-₉])?)/;

/** Sets lowered digits and the commas between them as real subscripts, which are larger. "1.5 Z" stays on one line. */
export function typeset(text: string): Child[] {
  const pieces = text.replace(/(\d) Z\b/g, "$1\u00a0Z").split(subscriptRun);
  return pieces.map((piece, at) => (at % 2 ? element("sub", {}, piece.normalize("NFKC")) : piece));
}

/** "C₃" for clause 2. */
export function clauseName(clause: number): string {
  return `C${String(clause + 1).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)))}`;
}
