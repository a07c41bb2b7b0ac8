import type { Hop, Picks, Tried } from "../types.gen";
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

  /** Judges hops that come from elsewhere, such as a link, or the same ones after the network or its answer changed. */
  show(hops?: Hop[]): Promise<void> {
    return this.#change((before) => ({ hops: hops ?? before }), false);
  }

  /** Goes on to a node, given by its name or its id. To pick the last node takes it back. */
  pick(node: string | number): Promise<void> {
    return this.#change((hops) => (typeof node === "string" ? { hops, pick_name: node } : { hops, pick_id: node }));
  }

  /** Goes on over one particular link. */
  go(hop: Hop): Promise<void> {
    return this.#change((hops) => ({ hops: [...hops, hop] }));
  }

  back(): Promise<void> {
    return this.#change((hops) => ({ hops: hops.slice(0, -1) }));
  }

  restart(): Promise<void> {
    return this.#change(() => ({ hops: [] }));
  }

  #change(picks: (hops: Hop[]) => Picks, byUser = true): Promise<void> {
    const change = async () => {
      const tried = await this.#judge(picks(this.#current?.hops ?? []));
      if (!tried) return;
      this.#current = tried;
      this.judged.emit(tried);
      if (byUser) this.moved.emit(tried.hops);
    };
    this.#queue = this.#queue.then(change).catch(this.#onError);
    return this.#queue;
  }
}
