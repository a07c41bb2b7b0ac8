import type { Camera } from "../canvas/camera";
import { Layer } from "../canvas/layer";
import { namedRoute, namesOf } from "../canvas/marking";
import type { Scene } from "../canvas/scene";
import type { PlaygroundState } from "../playground/state";
import type { Routes } from "../types.gen";
import { attempt } from "../ui/attempt";
import { button, byId, element } from "../ui/dom";
import { Signal } from "../ui/signal";
import { Clock, frames } from "./clock";
import { Controls } from "./controls";
import { type Lane, lanePainter } from "./painter";
import { frameOf, stepFrom } from "./timeline";

/** Plays the best route's schedule on the canvas, and the widest route's beside it. */
export class Player {
  /** roles has changed. */
  readonly changed = new Signal();
  readonly #playground: PlaygroundState;
  readonly #scene: Scene;
  readonly #camera: Camera;
  readonly #clock = new Clock((time, direction) =>
    stepFrom(
      time,
      direction,
      this.#lanes.map((lane) => lane.schedule),
    ),
  );
  readonly #controls = new Controls(this.#clock, () => this.close());
  readonly #button = button("Play", () => this.#start(), { icon: "play" });
  readonly #shortcut = button("Play on the network", () => this.#start(), { icon: "play" });
  /** The routes that are played, or about to be. Without them the player is closed. */
  #routes: Routes | undefined;
  #scheduled: Lane[] = [];
  #paint: ReturnType<typeof lanePainter> | undefined;

  constructor(playground: PlaygroundState, scene: Scene, camera: Camera) {
    this.#playground = playground;
    this.#scene = scene;
    this.#camera = camera;
    const canvas = element("canvas", { id: "playback-layer", class: "backdrop", "aria-hidden": "true", hidden: true });
    const paint = (pen: CanvasRenderingContext2D) => {
      const { time } = this.#clock;
      this.#paint ??= lanePainter(scene, this.#lanes);
      // At the end the links go out, and the relays are as they were at the start.
      this.#paint(pen, time < frames ? frameOf(time).phase : 0);
    };
    const layer = new Layer(scene, canvas, () => (this.#scheduled.length > 0 ? paint : undefined));
    this.#clock.changed.on(() => layer.paint());
    scene.changed.on(() => {
      this.#paint = undefined;
    });
    this.#controls.compare.addEventListener("change", () => this.#show());

    this.#button.classList.add("playback-start");
    this.#button.title = "Play the schedule on the network";
    this.#button.setAttribute("aria-label", "Play the schedule");
    byId("canvas").before(canvas);
    byId("canvas-frame").after(this.#controls.root);
    byId("canvas-hint").after(this.#button);
    byId("playback-slot").append(this.#shortcut);
  }

  /** The routes on show, unless the player is closed. */
  get roles(): Lane["role"][] | undefined {
    return this.#scheduled.length > 0 ? this.#lanes.map((lane) => lane.role) : undefined;
  }

  get #lanes(): Lane[] {
    return this.#scheduled.slice(0, this.#controls.compare.checked ? undefined : 1);
  }

  get #playable(): Routes | undefined {
    const { marking } = this.#scene;
    return marking.hidesAnswer ? undefined : marking.marked.routes;
  }

  /** Follows the routes that the canvas shows. The time goes on while they change. */
  refresh(): void {
    const routes = this.#playable;
    this.#button.hidden = !routes || this.#routes !== undefined;
    this.#shortcut.hidden = !routes;
    if (!this.#routes || routes === this.#routes) return;
    const awaited = this.#playground.solver.state.phase === "searching" && !this.#scene.marking.hidesAnswer;
    if (routes) void this.#load(routes);
    else if (!awaited) this.close();
  }

  pause(): void {
    this.#clock.pause();
  }

  close(): void {
    if (!this.#routes) return;
    const focused = this.#controls.root.contains(document.activeElement);
    this.#routes = undefined;
    this.#scheduled = [];
    this.#clock.seek(0);
    this.#show();
    if (focused) this.#button.focus({ preventScroll: true });
  }

  async #start(): Promise<void> {
    this.#playground.store.look({ view: "draw" });
    const routes = this.#playable;
    if (!routes || !(await this.#load(routes))) return;
    // The selection's bar would cover the controls.
    this.#scene.cy.$(":selected").unselect();
    this.#controls.root.scrollIntoView({ block: "nearest" });
    this.#controls.focus();
    this.#camera.revealAll(this.#lanes.flatMap((lane) => namesOf(lane.route)));
    this.#clock.seek(0);
    this.#clock.play();
  }

  /** Resolves to whether the routes are on show. */
  async #load(routes: Routes): Promise<boolean> {
    const { network, workers, solver } = this.#playground;
    if (!network || solver.outdated) return false;
    this.#routes = routes;
    const [best, widest] = [namedRoute(routes.best), namedRoute(routes.widest)];
    const request = { routes: JSON.stringify(best) === JSON.stringify(widest) ? [best] : [best, widest] };
    const schedules = workers.quick.call("playback", request, { body: network.text });
    if (!(await attempt(schedules))) this.close();
    if (routes !== this.#routes) return false;
    this.#scheduled = (await schedules).routes.map((schedule, index) => {
      const role = index === 0 ? "best" : "widest";
      return { role, route: routes[role], schedule };
    });
    this.#show();
    return true;
  }

  #show(): void {
    this.#controls.root.hidden = this.#scheduled.length === 0;
    this.#controls.show(this.#lanes, this.#scheduled.length > 1);
    this.changed.emit();
  }
}
