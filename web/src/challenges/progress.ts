/** How far the visitor is with each generated task. */
import type { Grade } from "../types.gen";

export interface Generated {
  kind: string;
  level: string;
  number: string;
}

/** The help given so far, in the order in which it comes. */
export const helps = ["none", "hint", "solution"] as const;

export interface Standing {
  misses: number;
  help: (typeof helps)[number];
  solved: boolean;
}

export const untried: Standing = { misses: 0, help: "none", solved: false };

export const isFinished = ({ solved, help }: Standing) => solved || help === "solution";
export const isUnaided = ({ solved, help, misses }: Standing) => solved && help === "none" && misses === 0;

/** The first wrong try gets its reason alone, the second the hint too, and the third the solution. */
export function afterTry(standing: Standing, grade: Grade): Standing {
  if (grade !== "wrong") return { ...standing, solved: grade === "right" };
  const misses = standing.misses + 1;
  return { misses, help: helps[Math.max(misses - 1, helps.indexOf(standing.help))] ?? "solution", solved: false };
}

export function afterAsking(standing: Standing): Standing {
  return { ...standing, help: standing.help === "none" ? "hint" : "solution" };
}

/** What Progress needs of WebStorage. */
interface Stored {
  get(key: string): Partial<Standing> | undefined;
  set(key: string, value: Standing): boolean;
  delete(key: string): void;
  keys(): string[];
}

const keyOf = ({ kind, level, number }: Generated) => `${kind}.${level}.${number}`;

/** Each task has a key of its own, so that tabs do not overwrite each other. Without storage, progress lasts for the page. */
export class Progress {
  readonly #stored: Stored;
  readonly #unstored = new Map<string, Standing>();

  constructor(stored: Stored) {
    this.#stored = stored;
  }

  get isEmpty(): boolean {
    return this.#keys().length === 0;
  }

  of(task: Generated): Standing {
    return this.#read(keyOf(task));
  }

  /** A finished task keeps its result when it is played again, unless it is solved where it had been given up. */
  record(task: Generated, standing: Standing): void {
    const before = this.of(task);
    if (before.solved || (isFinished(before) && !standing.solved)) return;
    const kept = isFinished(before) ? { ...before, solved: true } : standing;
    if (!this.#stored.set(keyOf(task), kept)) this.#unstored.set(keyOf(task), kept);
  }

  score(kind: string, level: string): { solved: number; unaided: number } {
    const prefix = keyOf({ kind, level, number: "" });
    const all = this.#keys().flatMap((key) => (key.startsWith(prefix) ? this.#read(key) : []));
    return { solved: all.filter(({ solved }) => solved).length, unaided: all.filter(isUnaided).length };
  }

  /** The number of the first task after some number that is not finished. */
  firstOpen(kind: string, level: string, after = 0): string {
    let number = after + 1;
    while (isFinished(this.of({ kind, level, number: String(number) }))) number++;
    return String(number);
  }

  clear(): void {
    for (const key of this.#keys()) this.#stored.delete(key);
    this.#unstored.clear();
  }

  #keys(): string[] {
    return [...new Set([...this.#stored.keys(), ...this.#unstored.keys()])];
  }

  #read(key: string): Standing {
    const { misses, help, solved } = this.#unstored.get(key) ?? this.#stored.get(key) ?? {};
    return { misses: Number(misses) || 0, help: helps.find((one) => one === help) ?? "none", solved: solved === true };
  }
}
