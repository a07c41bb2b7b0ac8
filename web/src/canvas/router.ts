import type { EdgeSingular, NodeSingular } from "cytoscape";
import type { DrawnCourse, Geometry, Point } from "../types.gen";
import type { Workers } from "../worker/client";
import { setData } from "./appearance";
import { between, controlPoints, distance, placeOf } from "./curves";
import { type RoutingRequest, routingRequest, sizeOf } from "./routing-request";
import type { Scene } from "./scene";

export const courseOf = (edge: EdgeSingular): DrawnCourse | undefined => edge.scratch("_course");

/** How a link is bent, if it is. */
export const asideOf = (edge: EdgeSingular): DrawnCourse["aside"] => courseOf(edge)?.aside;

/**
 * Bends the links and places the labels and notes as a worker says, with the function that saved pictures use. One request
 * is under way at a time, and the next is made of the scene as it is by then.
 */
export class Router {
  readonly #scene: Scene;
  readonly #workers: Workers;
  #wanted = false;
  #running = false;
  #moved = false;
  #last: { request: string; geometry: Geometry } | undefined;

  constructor(scene: Scene, workers: Workers) {
    this.#scene = scene;
    this.#workers = workers;
    scene.cy.on("position", ".network-node", () => {
      if (!this.#moved) queueMicrotask(() => this.#refit());
      this.#moved = true;
      this.#route();
    });
    scene.changed.on(() => {
      this.#refit();
      const fresh = scene.cy.edges(".link").filter((edge) => !edge.scratch("_course"));
      this.#setCourses(fresh.map((edge) => [edge as EdgeSingular, scene.graph.links[edge.data("index")]?.course]));
      this.#route();
    });
  }

  /** Fits the courses that the links have to their nodes' present places and sizes, until the worker has new ones. */
  #refit(): void {
    this.#moved = false;
    const edges = this.#scene.cy.edges(".link").toArray();
    this.#setCurves(
      edges.flatMap((edge) => {
        const course = courseOf(edge);
        return course ? { edge, course } : [];
      }),
    );
  }

  #route(): void {
    this.#wanted = true;
    if (this.#running) return;
    this.#running = true;
    const run = async () => {
      while (this.#wanted) await this.#routeOnce().catch(reportError);
      this.#running = false;
    };
    queueMicrotask(run);
  }

  async #routeOnce(): Promise<void> {
    this.#wanted = false;
    const job = routingRequest(this.#scene);
    const request = JSON.stringify(job.request);
    if (job.request.nodes.length === 0) this.#last = { request, geometry: { links: [], names: [] } };
    if (request !== this.#last?.request) {
      // A large drawing must not hold up an edit.
      const worker = this.#scene.graph.crowded ? this.#workers.pictures : this.#workers.quick;
      // A worker that fails says so at the next edit. Until then the links keep their courses.
      const geometry = await worker.call("geometry", job.request).catch(() => undefined);
      if (!geometry) return;
      this.#last = { request, geometry };
    }
    const { geometry } = this.#last;
    this.#setCourses(job.edges.map((edge, index) => [edge, geometry.links[index]]));
    this.#setTexts(job, geometry);
    this.#scene.cy.emit("routed");
  }

  #setCurves(courses: { edge: EdgeSingular; course: DrawnCourse }[]): void {
    const { cy, sizes } = this.#scene;
    cy.batch(() => {
      for (const { edge, course } of courses) setCurve(edge, course, sizes.far ? 2 * sizes.least : 6);
    });
  }

  #setCourses(all: [EdgeSingular, DrawnCourse | undefined][]): void {
    const { cy } = this.#scene;
    const courses = all.flatMap(([edge, course]) => (course && edge.inside() ? [{ edge, course }] : []));
    if (courses.length === 0) return;
    this.#setCurves(courses);
    // Cytoscape puts a label at its own middle of the curve. That follows a change of style only once the style has been read.
    for (const element of cy.elements()) element.numericStyle("width");
    const shifts = courses.map(({ edge, course: { label } }): Point | undefined => {
      if (!label) return undefined;
      const [own, middle] = [edge.midpoint(), between(edge.source().position(), edge.target().position(), 0.5)];
      if (!Number.isFinite(own?.x)) return undefined;
      return { x: Math.round(middle.x + label.x - own.x), y: Math.round(middle.y + label.y - own.y) };
    });
    cy.batch(() => {
      courses.forEach(({ edge }, index) => {
        setData(edge, { shift: shifts[index] });
      });
    });
  }

  #setTexts({ texts }: RoutingRequest, { names }: Geometry): void {
    const { cy, graph, sizes } = this.#scene;
    const named = new Map<string, Point>();
    const notes = cy.collection();
    cy.batch(() => {
      texts.forEach(({ node, note }, index) => {
        const by = names[index]?.by;
        if (!by || node.removed()) return;
        if (note) notes.merge(this.#setNote(node, note, by));
        else named.set(node.id(), by);
      });
      cy.nodes(".note").difference(notes).remove();
      for (const node of cy.nodes(".network-node")) {
        node.toggleClass("unlabelled", (graph.crowded || sizes.far) && !named.has(node.id()));
        setData(node, { shift: named.get(node.id()) });
      }
    });
  }

  #setNote(node: NodeSingular, note: string, shift: Point): NodeSingular {
    const { cy, marking } = this.#scene;
    const data = { id: `note ${node.id()}`, note };
    if (!cy.hasElementWithId(data.id)) cy.add({ data, classes: "note", selectable: false, grabbable: false });
    const element = cy.getElementById(data.id).position({ ...node.position() });
    const slow = node.is(".bottleneck, .fault") || marking.turns.some(({ relay }) => relay === node.data("index"));
    setData(element.toggleClass("slow", slow), { note, shift });
    return element;
  }
}

/** A link whose nodes leave it less than leastLength is buried: it has no room for arrowheads. */
function setCurve(edge: EdgeSingular, course: DrawnCourse, leastLength: number): void {
  const [from, to] = [edge.source(), edge.target()];
  const span = distance(from.position(), to.position());
  const level = Math.abs(from.position("x") - to.position("x")) / (span || 1);
  const radius = ({ x, y }: Point) => Math.min(x / 2, y / 2 / (Math.sqrt(1 - Math.min(1, level) ** 2) || 1e-9));
  const radii: [number, number] = [radius(sizeOf(from)), radius(sizeOf(to))];
  // Cytoscape finds no line where it must aim at a point within a node's border, and would leave the link out.
  const isClear = (at: Point) => !covers(from, at) && !covers(to, at);
  const along = (radii: [number, number]) => (course.aside ? controlPoints(course.aside, span, radii) : []);
  const clear = along(radii).filter((control) => isClear(placeOf(control, from.position(), to.position())));
  const bent = course.aside !== undefined;
  const aimless = bent ? clear.length === 0 : covers(from, to.position()) || covers(to, from.position());
  const buried = aimless || span - radii[0] - radii[1] < leastLength;
  const controls = buried ? along([0, 0]) : clear;
  if (bent) setData(edge, { weights: controls.map(({ t }) => t), distances: controls.map(({ right }) => right) });
  edge.scratch("_course", course);
  for (const [name, on] of Object.entries({ bent, straight: !bent, buried, unlabelled: !course.label })) {
    if (edge.hasClass(name) !== on) edge.toggleClass(name, on);
  }
}

/** Whether a point is within a node's border, or so near that it might be. */
function covers(node: NodeSingular, at: Point): boolean {
  const [centre, halfWidth, halfHeight] = [node.position(), node.outerWidth() / 2 + 1, node.outerHeight() / 2 + 1];
  if (Math.abs(at.x - centre.x) > halfWidth || Math.abs(at.y - centre.y) > halfHeight) return false;
  return node.is(".pill, .gateway") || distance(at, centre) <= halfHeight;
}
