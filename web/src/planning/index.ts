import type { Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";

export function mountPlanning(_playground: PlaygroundState, _pointing: Pointing): void {}
