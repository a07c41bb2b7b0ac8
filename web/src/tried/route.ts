import type { Hop, NextHop, Picks, Tried } from "../types.gen";
import { Signal } from "../ui/signal";

/** Asks Go about a route, as the call "try" does. Undefined means that there is nothing to judge it on just now. */
export type Judge = (picks: Picks) => Promise<Tried | undefined>;

/** A route that the user picks node by node. Its changes happen in the order they were asked for. */
export class TriedRoute {
  /** Every new judgement, for whatever shows the route. */
  readonly judged = new Signal<Tried>();
  /** The hops after a change by the user, for whatever stores them. */
  readonly moved = new Signal<Hop[]>();
  readonly #judge: Judge;
  readonly #onError: (error: unknown) => void;
  #current: Tried | undefined;
  #queue = Promise.resolve();

  constructor(judge: Judge, onError: (error: unknown) => void) {
    this.#judge = judge;
    this.#onError = onError;
  }

  get current(): Tried | undefined {
    return this.#current;
  }

  /** The judgement once every change asked for so far is made. */
  async settled(): Promise<Tried | undefined> {
    await this.#queue;
    return this.#current;
  }

  /**
   * Judges hops that come from elsewhere, such as a link. Stored ones are best given by a function, which is asked after
   * the picks that are under way.
   */
  show(hops: Hop[] | (() => Hop[] | undefined)): Promise<void> {
    return this.#change(() => ({ hops: Array.isArray(hops) ? hops : (hops() ?? []) }), false);
  }

  /** Goes on to a node, given by its name or its id. To pick the last node takes it back. */
  pick(node: string | number): Promise<void> {
    return this.#change((hops) => (typeof node === "string" ? { hops, pick_name: node } : { hops, pick_id: node }));
  }

  /** Goes on over one particular link. A function chooses among the ways on once the changes before it are made. */
  go(way: Hop | ((next: NextHop[]) => NextHop | undefined)): Promise<void> {
    return this.#change((hops) => {
      const hop = typeof way === "function" ? way(this.#current?.next ?? [])?.hop : way;
      return hop && { hops: [...hops, hop] };
    });
  }

  back(): Promise<void> {
    return this.#change((hops) => ({ hops: hops.slice(0, -1) }));
  }

  restart(): Promise<void> {
    return this.#change(() => ({ hops: [] }));
  }

  #change(picksAfter: (hops: Hop[]) => Picks | undefined, byUser = true): Promise<void> {
    const change = async () => {
      const picks = picksAfter(this.#current?.hops ?? []);
      const tried = picks && (await this.#judge(picks));
      if (!tried) return;
      this.#current = tried;
      this.judged.emit(tried);
      if (byUser) this.moved.emit(tried.hops);
    };
    this.#queue = this.#queue.then(change).catch(this.#onError);
    return this.#queue;
  }
}
