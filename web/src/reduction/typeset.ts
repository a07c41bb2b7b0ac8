import { type Child, element } from "../ui/dom";

const subscriptRun = /([₀-₉](?:[₀-₉,.]*[₀-₉])?)/;

/** Sets a text's lowered digits as real subscripts, which fonts draw larger, with the commas between them. */
export function typeset(text: string): Child[] {
  return text.split(subscriptRun).map((piece, at) => (at % 2 ? element("sub", {}, piece.normalize("NFKC")) : piece));
}

/** "C₃" for clause 2. */
export function clauseName(clause: number): string {
  return `C${String(clause + 1).replace(/\d/g, (digit) => "₀₁₂₃₄₅₆₇₈₉".charAt(Number(digit)))}`;
}
