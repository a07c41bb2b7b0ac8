import type { Step, Trace } from "../../types.gen";

/** The step that shows the first tree. */
export const firstTree = 1;

/** One thing that the Steps view can show. Links keep only its step. */
export interface Frame {
  step: number;
  /** How many moves of the first tree's growth are made, for a frame in which it is unfinished. */
  grown?: number;
  words: Step;
}

/** A trace's steps in order. With growing, the moves that build the first tree come before its step. */
export function framesOf(trace: Trace, growing: boolean): Frame[] {
  const frames: Frame[] = trace.steps.map((words, step) => ({ step, words }));
  const growth = growing ? trace.growth.map((words, index) => ({ step: firstTree, grown: index + 1, words })) : [];
  frames.splice(firstTree, 0, ...growth);
  return frames;
}

/** The place of a step, or of a move in it. Where an edit has taken that away, it is the nearest that is left. */
export function placeOf(frames: Frame[], step: number, grown: number | undefined): number {
  const found = frames.findIndex((frame) => frame.step === step && (frame.grown === grown || !frame.grown));
  return found < 0 ? frames.length - 1 : found;
}
