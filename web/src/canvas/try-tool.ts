import type { EdgeSingular } from "cytoscape";
import type { Overlay, Pointing } from "../playground/pointing";
import { triedPanel } from "../tried/panel";
import { TriedRoute } from "../tried/route";
import type { Hop, NextHop, Picks, Point, Tried } from "../types.gen";
import { byId, element, fill } from "../ui/dom";
import { announce, notify } from "../ui/notice";
import { Signal } from "../ui/signal";
import { errorText } from "../worker/fault";
import type { Actions } from "./actions";
import { focusCanvas } from "./screen";

/** The Try tool. The document holds the hops, which are judged again whenever the network or its answer changes. */
export class TryTool {
  /** tried or aimed has changed. */
  readonly changed = new Signal();
  readonly route = new TriedRoute(
    (picks) => this.#judge(picks),
    (error) => notify(errorText(error), { failure: true, untilEdit: true }),
  );
  readonly #actions: Actions;
  readonly #pointing: Pointing;
  readonly #panel = triedPanel(this.route);
  readonly #noEnds = element("p", { class: "muted" }, "Choose a source and a destination, and then try a route.");
  #tried: Tried | undefined;
  #aimed: NextHop | undefined;
  /** What the last judgement was asked of. */
  #basis: unknown[] = [];

  constructor(actions: Actions, pointing: Pointing) {
    const { playground, scene } = actions;
    const { store, tryMode } = playground;
    this.#actions = actions;
    this.#pointing = pointing;
    this.route.judged.on((tried) => {
      this.#show(tried);
      if (tried.state === "arrived") tryMode.arrived.emit();
    });
    this.route.moved.on((hops) => {
      if (!tryMode.on) return;
      this.#basis[0] = hops;
      store.look({ tried: hops });
      this.#reveal();
    });
    for (const signal of [store.changed, playground.changed, playground.solver.changed])
      signal.on(() => this.#follow());
    const switchTool = () => {
      if (tryMode.on) actions.select();
      scene.cy.autounselectify(tryMode.on);
    };
    tryMode.changed.on(switchTool);
    tryMode.started.on(() => {
      focusCanvas();
      void this.#judgeStored().then(() => this.#reveal());
    });
    switchTool();
    this.#follow();
  }

  /** The route as it was last judged. It is undefined without the tool, and without both ends. */
  get tried(): Tried | undefined {
    return this.#tried;
  }

  /** The way on that the arrow keys have chosen. */
  get aimed(): NextHop | undefined {
    return this.#aimed;
  }

  /** Aims at the way on that lies most in a direction. Further presses go round all of them, parallel links included. */
  aim(direction: Point): void {
    const head = this.#actions.placeOf(this.#tried?.nodes.at(-1)?.name);
    const angle = (next: NextHop) => {
      const { x, y } = this.#actions.placeOf(next.name);
      return Math.atan2(y - head.y, x - head.x);
    };
    const round = (this.#tried?.next ?? []).toSorted((a, b) => angle(a) - angle(b));
    const along = (next: NextHop) => Math.cos(angle(next) - Math.atan2(direction.y, direction.x));
    const turn = direction.x + direction.y;
    const aimed = this.#aimed
      ? round.at((round.indexOf(this.#aimed) + turn) % round.length)
      : round.toSorted((a, b) => along(b) - along(a))[0];
    if (!aimed) return;
    this.#show(this.#tried, aimed);
    this.#pointing.reveal.emit([aimed.name]);
    announce(
      `${[aimed.title, aimed.link_capacity, aimed.hop.medium].filter(Boolean).join(", ")}. Press Enter to go on.`,
    );
  }

  /** Goes on the way that is aimed at, or the only one. */
  goOn(): void {
    const aimed = this.#aimed;
    this.#aimed = undefined;
    void this.route.go((next) => aimed ?? (next.length === 1 ? next[0] : undefined));
  }

  /** Goes on over a link, if it leaves the last node. */
  take(edge: EdgeSingular): void {
    void this.route.go((next) => next.find(({ hop }) => this.#actions.edgeOf(this.#linkOf(hop)).contains(edge)));
  }

  #judgeStored(): Promise<void> {
    return this.route.show(() => this.#actions.playground.store.document.tried);
  }

  #linkOf({ to, medium = "" }: Hop) {
    return { from: this.#tried?.nodes.at(-1)?.name ?? "", to, medium };
  }

  async #judge(picks: Picks): Promise<Tried | undefined> {
    const { network, solver, workers, store, tryMode } = this.#actions.playground;
    const current = () => tryMode.on && network?.identity === store.identity;
    if (!network?.source || !network.destination || !current()) return undefined;
    const tried = await workers.quick.call("try", { ...picks, found: solver.answer?.found }, { body: network.text });
    return current() ? tried : undefined;
  }

  /** The stored hops stay whole when an edit breaks one, so undoing the edit brings the whole route back. */
  #follow(): void {
    const { network, solver, store } = this.#actions.playground;
    const hops = store.document.tried;
    const basis = hops ? [hops, network?.problem_id, network?.identity, solver.answer, solver.outdated] : [hops];
    if (basis.every((part, index) => part === this.#basis[index])) return;
    this.#basis = basis;
    if (!hops || !network?.source || !network.destination) this.#show(undefined);
    // Waiting a moment for the new answer keeps the comparison from flickering.
    else if (!solver.outdated) void this.#judgeStored();
  }

  #show(tried: Tried | undefined, aimed?: NextHop): void {
    [this.#tried, this.#aimed] = [tried, aimed];
    const content = this.#actions.playground.tryMode.on && (tried ? this.#panel : this.#noEnds);
    if (byId("tried-slot").firstChild !== content) fill(byId("tried-slot"), content);
    const overlay = tried && overlayOf(tried);
    if (overlay && aimed) {
      overlay.nodes = { ...overlay.nodes, candidate: [aimed.name] };
      overlay.links = { candidate: [this.#linkOf(aimed.hop)] };
    }
    this.#pointing.overlay.emit({ owner: "tried", overlay });
    this.changed.emit();
  }

  #reveal(): void {
    const head = this.#tried?.nodes.at(-1);
    if (head) this.#pointing.reveal.emit([head.name, ...(this.#tried?.next ?? []).map(({ name }) => name)]);
  }
}

/** The answer's own routes stay hidden until the tried one has arrived. */
function overlayOf({ state, nodes, hops, next }: Tried): Overlay {
  const names = (some: { name: string }[]) => some.map(({ name }) => name);
  const open = names(next.filter(({ again }) => !again));
  const twice = names(nodes.filter(({ again }) => again));
  const bottleneck = nodes.find((node) => node.bottleneck)?.name;
  return {
    hidesAnswer: state !== "arrived",
    routes: [{ look: "tried", nodes: names(nodes), media: hops.map(({ medium = "" }) => medium), bottleneck }],
    nodes: { candidate: open, fault: twice },
    notes: new Map(nodes.flatMap(({ name, limit }) => (limit ? [[name, `limit ${limit}`]] : []))),
    legend: [
      { label: "Your route", swatch: "tried" },
      ...(open.length > 0 ? [{ label: "Next", swatch: "candidate" } as const] : []),
      ...(twice.length > 0 ? [{ label: "Passed twice", swatch: "fault" } as const] : []),
    ],
  };
}
