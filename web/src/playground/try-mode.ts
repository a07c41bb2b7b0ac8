import { Signal } from "../ui/signal";

/** Whether the user is trying a route. The canvas's Try tool follows it, and shows the Draw view when it comes on. */
export class TryMode {
  readonly changed = new Signal<boolean>();
  #on = false;

  get on(): boolean {
    return this.#on;
  }

  set(on: boolean): void {
    if (on === this.#on) return;
    this.#on = on;
    this.changed.emit(on);
  }
}
