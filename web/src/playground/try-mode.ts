import type { NetworkDocument } from "../document";
import type { Store } from "../document/store";
import type { Hop } from "../types.gen";
import { Signal } from "../ui/signal";
import { isWhole, renamedHops } from "./renames";
import type { Network } from "./state";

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
  /** The last network that had every link of the route. */
  #lastWhole: Network | undefined;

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

  /** Keeps the route on its nodes and links when an edit has renamed them, also while it is put aside. */
  followRenames(now: Network, before: Network | undefined): void {
    const { identity, document } = this.#store;
    const left = this.#left?.identity === identity ? this.#left : undefined;
    const hops = document.tried ?? left?.hops;
    if (!hops || now.identity !== identity || before?.identity !== identity || now.drawing === before.drawing) return;
    if (this.#lastWhole?.identity !== identity || isWhole(hops, before)) this.#lastWhole = before;
    // A name that is retyped line by line cuts the route until its last line is done, and may pass through other names.
    const renamed = renamedHops(hops, this.#lastWhole, now);
    if (!isWhole(renamed, now)) return;
    if (document.tried) this.#store.look({ tried: renamed });
    else if (left) left.hops = renamed;
  }
}
