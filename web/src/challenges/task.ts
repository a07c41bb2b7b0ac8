import { formulaDocument, networkDocument, type UserDocument } from "../document";
import type { Attempt, Marking, Picks, TaskName, TaskPicture, TaskView, Tried } from "../types.gen";
import type { GoWorker } from "../worker/client";
import type { Addressed } from "./address";
import type { Generated } from "./progress";

/** One task, which Go sets, draws and marks. */
export class Task {
  /** Undefined for a shared document. */
  readonly generated: Generated | undefined;
  readonly #worker: GoWorker;
  readonly #name: TaskName;
  readonly #shared: UserDocument | undefined;

  constructor(worker: GoWorker, addressed: Addressed) {
    this.#worker = worker;
    if ("generated" in addressed) {
      this.#name = this.generated = addressed.generated;
      return;
    }
    const shared = addressed.shared;
    this.#shared = shared;
    this.#name = { kind: shared.kind, shared: true };
    if (shared.kind === "formula") this.#name = { ...this.#name, z: shared.z, epsilon: shared.epsilon };
  }

  get isFormula(): boolean {
    return this.#name.kind === "formula";
  }

  brief() {
    return this.#worker.call("task-brief", { task: this.#name }, this.#options);
  }

  follow(picks: Picks): Promise<Tried> {
    return this.#worker.call("task-follow", { task: this.#name, picks }, this.#options);
  }

  draw(view: TaskView): Promise<TaskPicture> {
    return this.#worker.call("task-draw", { task: this.#name, view }, this.#options);
  }

  mark(attempt: Attempt): Promise<Marking> {
    return this.#worker.call("task-mark", { task: this.#name, view: { attempt } }, this.#options);
  }

  /** The task as the attempt leaves it, for the playground or the reduction page. */
  async document(title: string, attempt: Attempt): Promise<UserDocument> {
    if (this.#shared) return this.#shared;
    const text = await this.#worker.call("task-text", { task: this.#name, view: { attempt, revealed: true } });
    return this.isFormula ? formulaDocument({ title, text, stage: "merged" }) : networkDocument({ title, text });
  }

  get #options() {
    return { body: this.#shared?.text };
  }
}
