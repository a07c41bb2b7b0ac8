import type { Attempt, Brief } from "../types.gen";
import type { TaskFigure } from "./figure";
import type { Task } from "./task";

/** The controls by which one kind of task is answered. */
export interface Controls {
  element: HTMLElement;
  /** The label of the button that hands the attempt in. */
  checkLabel: string;
  attempt(): Promise<Attempt>;
  show(attempt: Attempt): Promise<void>;
}

export interface ControlsContext {
  task: Task;
  brief: Brief;
  figure: TaskFigure;
  /** The user has changed the attempt. */
  changed(): void;
  failed(error: unknown): void;
}
