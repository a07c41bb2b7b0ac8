import cytoscape from "cytoscape";
import edgehandles from "cytoscape-edgehandles";
import { attempt } from "../core/attempt";
import { byId } from "../core/dom";
import type { Attention } from "../playground/attention";
import type { RouteRole, Sketch } from "../playground/model";
import type { View } from "../playground/views";
import type { Workbench } from "../playground/workbench";
import { Actions } from "./actions";
import { Camera, placesOf } from "./camera";
import { showHint, showLegend } from "./footer";
import { Highlights } from "./highlights";
import { connectKeyboard } from "./keyboard";
import { connectLinkDrag } from "./link-drag";
import { connectPointer } from "./pointer";
import { Scene } from "./scene";
import { mountSelectionBar } from "./selection-bar";
import { onThemeChange, stylesheet } from "./style";
import { Tools } from "./tools";

/** Past this many nodes a network is a map: seen whole it shows no route, so the camera goes to each new one. */
const mapNodes = 100;

/** The Draw view. It shows the workbench's sketch, and turns gestures into edits of the text. */
export class Canvas implements View {
  readonly #workbench: Workbench;
  readonly #scene: Scene;
  readonly #camera: Camera;
  readonly #highlights: Highlights;
  readonly #tools = new Tools();
  readonly #refreshSelection: () => void;
  #visible = false;
  #spotlight: RouteRole | undefined;
  /** The document, the ends and the excerpt that the canvas last turned to. */
  #seen: { identity?: string; ends?: string; excerpt?: string } = {};

  constructor(workbench: Workbench, attention: Attention) {
    cytoscape.use(edgehandles);
    const cy = cytoscape({ container: byId("canvas"), style: stylesheet(), minZoom: 0.005, maxZoom: 4 });
    this.#workbench = workbench;
    this.#scene = new Scene(cy);
    this.#camera = new Camera(this.#scene);
    this.#highlights = new Highlights(this.#scene);

    const actions = new Actions(workbench, this.#scene, this.#camera);
    connectPointer(this.#scene, this.#tools, actions);
    connectLinkDrag(this.#scene, this.#tools, actions);
    connectKeyboard(this.#scene, this.#tools, actions, this.#camera);
    this.#refreshSelection = mountSelectionBar(this.#scene, this.#tools, actions, attention);
    byId("auto-layout").addEventListener("click", () => actions.arrange());

    onThemeChange(() => cy.style(stylesheet()));
    this.#tools.changed.on(() => showHint(this.#tools.current, workbench.network));
    workbench.solver.changed.on(() => this.#visible && this.refresh());
    attention.route.on((role) => {
      if (role === this.#spotlight) return;
      this.#spotlight = role;
      if (this.#visible) this.#highlight();
    });
  }

  refresh(): void {
    const { network, solver } = this.#workbench;
    this.#visible = true;
    if (network?.identity !== this.#seen.identity) {
      this.#seen = { identity: network?.identity };
      this.#tools.choose("select");
      this.#scene.draw(undefined);
      this.#camera.fit();
    }
    if (network?.too_large) void attempt(this.#drawExcerpt());
    else if (network?.sketch !== this.#scene.sketch) this.#draw(network?.sketch);

    byId("canvas-empty").hidden = network?.node_count !== 0;
    showHint(this.#tools.current, network);
    // The old route stays lit for the moment that the new one takes, which avoids a flicker on every edit.
    if (!solver.outdated) this.#highlight();
  }

  hide(): void {
    this.#visible = false;
  }

  #draw(sketch: Sketch | undefined): void {
    const wasInView = this.#camera.sees(this.#scene.chart.nodes);
    this.#scene.draw(sketch, () => {
      // Typing, and undoing a layout, can put nodes anywhere.
      const typed = byId("text-pane").contains(document.activeElement);
      const { nodes } = this.#scene.chart;
      const lost = nodes.length > 0 && wasInView && !this.#camera.sees(typed ? nodes : nodes.slice(0, 1));
      const follows = this.#camera.following && nodes.length <= mapNodes;
      if (follows || this.#seen.ends === undefined || lost) this.#camera.fit();
    });
    if (this.#tools.pending?.from.removed()) this.#tools.setPending(undefined);
    this.#refreshSelection();
  }

  #highlight(): void {
    const { network, solver } = this.#workbench;
    this.#highlights.show(network, solver.answer, this.#spotlight);
    showLegend(this.#highlights);

    const ends = JSON.stringify([network?.source?.name, network?.destination?.name, Boolean(solver.answer?.routes)]);
    if (ends === this.#seen.ends || !this.#scene.sketch) return;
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
    const { network, solver, engine } = this.#workbench;
    if (!network || solver.outdated) return;
    const routes = Object.values(solver.answer?.routes ?? {}).map((route) => route.nodes.map((node) => node.name));
    const excerpt = JSON.stringify([network.sketch_id, network.problem_id, routes]);
    if (excerpt === this.#seen.excerpt) return;
    this.#seen.excerpt = excerpt;
    const sketch = await engine.call<Sketch>("excerpt", { routes }, { body: network.text });
    if (excerpt !== this.#seen.excerpt || !this.#workbench.network?.too_large) return;
    this.#draw(sketch);
    this.#camera.fit();
    this.#highlight();
  }
}
