import cytoscape from "cytoscape";
import { Player } from "../playback";
import type { Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import type { View } from "../playground/views";
import type { Answer, Drawing, Route } from "../types.gen";
import { attempt } from "../ui/attempt";
import { byId } from "../ui/dom";
import { mountBackdrop } from "./backdrop";
import { Camera } from "./camera";
import { connectEditing } from "./editing";
import { showHint, showLegend } from "./footer";
import { restWhenIdle } from "./idle";
import { type Marked, namedRoute, namesOf } from "./marking";
import { Router } from "./router";
import { Scene } from "./scene";
import { drawWithoutTextures } from "./textures";
import { Tools } from "./tools";
import { mountTooltip } from "./tooltip";

/** The Draw view. It shows the playground's drawing, and turns gestures into edits of the text. */
export class Canvas implements View {
  readonly #playground: PlaygroundState;
  readonly #pointing: Pointing;
  readonly #scene: Scene;
  readonly #camera: Camera;
  readonly #player: Player;
  readonly #tools = new Tools();
  readonly #refreshSelection: () => void;
  #visible = false;
  #pointedRoute: Marked["pointed"];
  /** The old routes stay lit for the moment that the new ones take, which avoids a flicker on every edit. */
  #answer: Answer | undefined;
  /** The document, the ends and the excerpt that the canvas last turned to. */
  #seen: { identity?: string; ends?: string; excerpt?: string; problem?: string } = {};

  constructor(playground: PlaygroundState, pointing: Pointing) {
    const cy = cytoscape({ container: byId("canvas"), minZoom: 0.005, maxZoom: 4 });
    restWhenIdle(cy);
    drawWithoutTextures(cy);
    this.#playground = playground;
    this.#pointing = pointing;
    this.#scene = new Scene(cy, () => this.#marked());
    this.#camera = new Camera(this.#scene);
    new Router(this.#scene, playground.workers);
    mountBackdrop(this.#scene);
    mountTooltip(this.#scene);
    this.#player = new Player(playground, this.#scene, this.#camera);
    this.#refreshSelection = connectEditing(playground, pointing, this.#scene, this.#camera, this.#tools);

    const remark = () => this.#visible && this.#mark();
    this.#tools.changed.on(() => showHint(this.#tools.current, playground.network));
    this.#player.changed.on(remark);
    playground.solver.changed.on(() => this.#visible && this.refresh());
    pointing.overlay.on(remark);
    pointing.reveal.on((names) => this.#visible && this.#camera.revealAll(names));
    pointing.route.on((role) => {
      if (role === this.#pointedRoute) return;
      this.#pointedRoute = role;
      remark();
    });
  }

  refresh(): void {
    const { network, solver } = this.#playground;
    // Another view has given the same network new places.
    const moved =
      !this.#visible && network?.problem_id === this.#seen.problem && network?.drawing !== this.#scene.drawing;
    this.#visible = true;
    if (network?.identity !== this.#seen.identity) {
      this.#seen = { identity: network?.identity };
      this.#answer = undefined;
      this.#tools.choose("select");
      this.#player.close();
      this.#scene.draw(undefined);
      this.#camera.fit();
    }
    this.#answer = solver.outdated ? (solver.interim ?? this.#answer) : solver.answer;
    const redrawn = network?.drawing !== this.#scene.drawing;
    if (network?.too_large) void attempt(this.#drawExcerpt());
    else if (redrawn) this.#draw(network?.drawing);
    if (moved && network?.drawing) this.#camera.fit();
    this.#seen.problem = network?.problem_id;

    byId("canvas-empty").hidden = network?.node_count !== 0;
    showHint(this.#tools.current, network);
    // Painting a map's new ends with their old route would only hold up the answer, which is a moment away.
    if (redrawn || !solver.outdated || solver.interim || this.#scene.graph.small) this.#mark();
  }

  hide(): void {
    this.#visible = false;
    this.#player.pause();
  }

  #marked(): Marked {
    const { network } = this.#playground;
    return {
      ends: [network?.source?.name, network?.destination?.name],
      routes: this.#answer?.routes,
      airtime: this.#answer?.airtime,
      pointed: this.#pointedRoute,
      played: this.#player.roles,
      reached: network?.too_large ? undefined : network?.reach?.nodes,
      overlays: this.#pointing.overlays,
    };
  }

  #draw(drawing: Drawing | undefined): void {
    const wasInView = this.#camera.sees(this.#scene.graph.nodes);
    this.#scene.draw(drawing, () => {
      // Typing, and undoing a layout, can put nodes anywhere.
      const typed = byId("text-pane").contains(document.activeElement);
      const { nodes, isMap } = this.#scene.graph;
      const lost = nodes.length > 0 && wasInView && !this.#camera.sees(typed ? nodes : nodes.slice(0, 1));
      if (this.#camera.following && !isMap) this.#camera.refit();
      else if (this.#seen.ends === undefined || lost) this.#camera.fit();
    });
    if (this.#tools.pending?.from.removed()) this.#tools.setPending(undefined);
    this.#refreshSelection();
  }

  #mark(): void {
    this.#scene.mark(() => this.#playground.solver.outdated || this.#turnToEnds());
    showLegend(this.#scene);
    this.#player.refresh();
  }

  /** Seen whole, a map shows no route, so the camera goes to each new one. So it does wherever the whole is too small to read. */
  #turnToEnds(): void {
    const { network } = this.#playground;
    const { graph, marking, drawing } = this.#scene;
    const ends = [network?.source, network?.destination].flatMap((end) => end?.name ?? []);
    const seen = JSON.stringify([ends, Boolean(this.#answer?.routes)]);
    if (seen === this.#seen.ends || !drawing) return;
    this.#seen.ends = seen;
    if (network?.too_large || !(graph.isMap || this.#camera.following)) return;
    // While the answer is hidden, the frame gives it away only where nothing could be read otherwise.
    if (this.#answer?.routes && (graph.isMap || !marking.hidesAnswer))
      this.#camera.open(this.#allRoutes().flatMap(namesOf));
    else if (graph.isMap) this.#camera.revealAll(ends);
  }

  #allRoutes(): Route[] {
    const { routes = {}, airtime = [] } = this.#answer ?? {};
    return Object.values<Route>(routes).concat(airtime);
  }

  /** Draws the part of a very large network that lies around its route. */
  async #drawExcerpt(): Promise<void> {
    const { network, solver, workers } = this.#playground;
    if (!network || solver.outdated) return;
    const routes = this.#allRoutes().map(namedRoute);
    const excerpt = JSON.stringify([network.drawing_id, network.problem_id, routes]);
    if (excerpt === this.#seen.excerpt) return;
    this.#seen.excerpt = excerpt;
    const drawing = await workers.quick.call("excerpt", { routes }, { body: network.text });
    if (excerpt !== this.#seen.excerpt || !this.#playground.network?.too_large) return;
    this.#draw(drawing);
    this.#camera.fit();
    this.#mark();
  }
}
