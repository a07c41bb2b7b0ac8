import type { CollectionReturnValue } from "cytoscape";
import { type RouteRole, routeRoles } from "../playground/routes";
import type { Network } from "../playground/state";
import type { Answer, Route } from "../types.gen";
import type { Scene } from "./scene";

/** Below this zoom, routes and ends stop shrinking with the rest. */
const farZoom = 0.7;
/** From this enlargement on, a name inside its node would be too small to read. */
const markerBoost = 1.5;

/** Marks the ends, the routes, the bottleneck and what the source cannot reach. */
export class Highlights {
  readonly #scene: Scene;
  readonly #marked = new Map<string, CollectionReturnValue>();
  #boost = 1;

  constructor(scene: Scene) {
    this.#scene = scene;
    let timer: number | undefined;
    scene.cy.on("zoom", () => {
      clearTimeout(timer);
      timer = setTimeout(() => this.rescale(), 80);
    });
  }

  /** Whether anything on the canvas carries this mark. */
  has(mark: string): boolean {
    return mark === "unreached" ? this.#scene.anyUnreached : (this.#marked.get(mark)?.nonempty() ?? false);
  }

  /** The ends and the routes between them. */
  get subject(): CollectionReturnValue {
    const marked = ["end", ...routeRoles].map((mark) => this.#marked.get(mark));
    return marked.reduce<CollectionReturnValue>(
      (all, some) => (some ? all.union(some) : all),
      this.#scene.cy.collection(),
    );
  }

  /** A link on several routes takes the look of the first. While a route is pointed at, only that route is drawn. */
  show(network: Network | undefined, answer: Answer | undefined, pointedRoute?: RouteRole): void {
    const { cy } = this.#scene;
    const routes = answer?.routes;
    const explained = routes?.[pointedRoute ?? "best"];
    const bottleneck = explained && explained.bottleneck >= 0 ? explained.nodes[explained.bottleneck + 1] : undefined;
    cy.batch(() => {
      let taken = cy.collection();
      for (const role of routeRoles) {
        const route = pointedRoute && pointedRoute !== role ? undefined : routes?.[role];
        const own = this.#elementsOf(route, role === "best").difference(taken);
        taken = taken.union(own);
        this.#mark(role, own);
      }
      this.#mark("bottleneck", this.#nodes([bottleneck?.name]));
      this.#mark("end", this.#nodes([network?.source?.name, network?.destination?.name]));
      this.#scene.showReach(network?.too_large ? undefined : network?.reach?.nodes);
      this.rescale(true);
    });
  }

  /** Sizes the marks for the present zoom. */
  rescale(always = false): void {
    const boost = Math.max(1, Math.round((4 * farZoom) / this.#scene.cy.zoom()) / 4);
    if (boost === this.#boost && !always) return;
    this.#boost = boost;
    const subject = this.subject;
    const markers = subject.union(this.#marked.get("bottleneck") ?? subject).filter("node.end, node.bottleneck");
    const outdated = subject.union(markers).filter((marked) => (marked.data("boost") ?? 1) !== boost);
    outdated.data("boost", boost);
    this.#mark("marker", boost >= markerBoost ? markers : this.#scene.cy.collection());
  }

  #elementsOf(route: Route | undefined, withNodes: boolean): CollectionReturnValue {
    const names = route?.nodes.map((node) => node.name) ?? [];
    const found = this.#nodes(withNodes ? names : []);
    names.slice(1).forEach((to, index) => {
      found.merge(this.#scene.edge(names[index] ?? "", to));
    });
    return found;
  }

  #nodes(names: (string | undefined)[]): CollectionReturnValue {
    const found = this.#scene.cy.collection();
    for (const name of names) found.merge(this.#scene.node(name));
    return found;
  }

  #mark(mark: string, elements: CollectionReturnValue): void {
    const released = this.#marked.get(mark)?.difference(elements).removeClass(mark);
    if (mark !== "marker") released?.removeData("boost");
    elements.addClass(mark);
    this.#marked.set(mark, elements);
  }
}
