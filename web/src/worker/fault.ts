import type { Fault } from "../types.gen";

/** A Fault that can be thrown. */
export class FaultError extends Error {
  constructor(readonly fault: Fault) {
    super(faultText(fault));
  }
}

export function faultText({ message, line, column }: Fault): string {
  if (!line) return message.replace(/^[a-z](?=[a-z ])/, (first) => first.toUpperCase());
  return column ? `Line ${line}, column ${column}: ${message}` : `Line ${line}: ${message}`;
}

/** Words for anything that was thrown. */
export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
