import cytoscape from "cytoscape";
import type { Pointing } from "../playground/pointing";
import { type RouteRole, routeRoles } from "../playground/routes";
import type { PlaygroundState } from "../playground/state";
import type { View } from "../playground/views";
import type { Drawing } from "../types.gen";
import { attempt } from "../ui/attempt";
import { byId } from "../ui/dom";
import { Camera, placesOf } from "./camera";
import { connectEditing } from "./editing";
import { showHint, showLegend } from "./footer";
import { Highlights } from "./highlights";
import { Scene } from "./scene";
import { onThemeChange, stylesheet } from "./style";
import { Tools } from "./tools";

/** Past this many nodes a network is a map: seen whole it shows no route, so the camera goes to each new one. */
const mapNodes = 100;

/** The Draw view. It shows the playground's drawing, and turns gestures into edits of the text. */
export class Canvas implements View {
  readonly #playground: PlaygroundState;
  readonly #scene: Scene;
  readonly #camera: Camera;
  readonly #highlights: Highlights;
  readonly #tools = new Tools();
  readonly #refreshSelection: () => void;
  #visible = false;
  #pointedRoute: RouteRole | undefined;
  /** The document, the ends and the excerpt that the canvas last turned to. */
  #seen: { identity?: string; ends?: string; excerpt?: string; problem?: string } = {};

  constructor(playground: PlaygroundState, pointing: Pointing) {
    const cy = cytoscape({ container: byId("canvas"), style: stylesheet(), minZoom: 0.005, maxZoom: 4 });
    this.#playground = playground;
    this.#scene = new Scene(cy);
    this.#camera = new Camera(this.#scene);
    this.#highlights = new Highlights(this.#scene);

    this.#refreshSelection = connectEditing(playground, pointing, this.#scene, this.#camera, this.#tools);

    onThemeChange(() => cy.style(stylesheet()));
    this.#tools.changed.on(() => showHint(this.#tools.current, playground.network));
    playground.solver.changed.on(() => this.#visible && this.refresh());
    pointing.route.on((role) => {
      if (role === this.#pointedRoute) return;
      this.#pointedRoute = role;
      if (this.#visible) this.#highlight();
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
      this.#tools.choose("select");
      this.#scene.draw(undefined);
      this.#camera.fit();
    }
    if (network?.too_large) void attempt(this.#drawExcerpt());
    else if (network?.drawing !== this.#scene.drawing) this.#draw(network?.drawing);
    if (moved && network?.drawing) this.#camera.fit();
    this.#seen.problem = network?.problem_id;

    byId("canvas-empty").hidden = network?.node_count !== 0;
    showHint(this.#tools.current, network);
    // The old route stays lit for the moment that the new one takes, which avoids a flicker on every edit.
    if (!solver.outdated) this.#highlight();
  }

  hide(): void {
    this.#visible = false;
  }

  #draw(drawing: Drawing | undefined): void {
    const wasInView = this.#camera.sees(this.#scene.graph.nodes);
    this.#scene.draw(drawing, () => {
      // Typing, and undoing a layout, can put nodes anywhere.
      const typed = byId("text-pane").contains(document.activeElement);
      const { nodes } = this.#scene.graph;
      const lost = nodes.length > 0 && wasInView && !this.#camera.sees(typed ? nodes : nodes.slice(0, 1));
      const follows = this.#camera.following && nodes.length <= mapNodes;
      if (follows || this.#seen.ends === undefined || lost) this.#camera.fit();
    });
    if (this.#tools.pending?.from.removed()) this.#tools.setPending(undefined);
    this.#refreshSelection();
  }

  #highlight(): void {
    const { network, solver } = this.#playground;
    this.#highlights.show(network, solver.answer, this.#pointedRoute);
    showLegend(this.#highlights);

    const ends = JSON.stringify([network?.source?.name, network?.destination?.name, Boolean(solver.answer?.routes)]);
    if (ends === this.#seen.ends || !this.#scene.drawing) return;
    this.#seen.ends = ends;
    const subject = this.#highlights.subject;
    if (!network || network.node_count <= mapNodes || network.too_large || subject.empty()) return;
    const places = placesOf(subject);
    if (solver.answer?.routes) this.#camera.fit(() => places);
    else this.#camera.reveal(subject);
    this.#highlights.rescale();
  }

  /** Draws the part of a very large network that lies around its route. */
  async #drawExcerpt(): Promise<void> {
    const { network, solver, workers } = this.#playground;
    if (!network || solver.outdated) return;
    const routes = routeRoles.map((role) => solver.answer?.found[role] ?? []);
    const excerpt = JSON.stringify([network.drawing_id, network.problem_id, routes]);
    if (excerpt === this.#seen.excerpt) return;
    this.#seen.excerpt = excerpt;
    const drawing = await workers.quick.call("excerpt", { routes }, { body: network.text });
    if (excerpt !== this.#seen.excerpt || !this.#playground.network?.too_large) return;
    this.#draw(drawing);
    this.#camera.fit();
    this.#highlight();
  }
}
