import type { NetworkDocument } from "../document";
import type { Store } from "../document/store";
import type { Hop } from "../types.gen";
import { Signal } from "../ui/signal";

/** Whether the user is trying a route, which is so while the document has one. The canvas's Try tool follows it. */
export class TryMode {
  readonly changed = new Signal<boolean>();
  /** The user has asked to try, which a link with a tried route does not count as. */
  readonly started = new Signal();
  /** A tried route has reached the destination. */
  readonly arrived = new Signal();
  readonly #store: Store<NetworkDocument>;
  /** The route that was put aside for another tool. */
  #left: { identity: string; hops: Hop[] } | undefined;

  constructor(store: Store<NetworkDocument>) {
    this.#store = store;
    let was = this.on;
    store.changed.on(() => {
      if (was === this.on) return;
      was = this.on;
      this.changed.emit(was);
    });
  }

  get on(): boolean {
    return this.#store.document.tried !== undefined;
  }

  /** Switching it on shows the Draw view, with the route that was last tried on this document. */
  set(on: boolean): void {
    const { identity, document } = this.#store;
    if (document.tried) this.#left = { identity, hops: document.tried };
    const hops = this.#left?.identity === identity ? this.#left.hops : [];
    this.#store.look(on ? { view: "draw", tried: hops } : { tried: undefined });
    if (on) this.started.emit();
  }
}
