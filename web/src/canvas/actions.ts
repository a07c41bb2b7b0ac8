import type { Collection, CollectionReturnValue, SingularElementArgument } from "cytoscape";
import type { LinkName } from "../playground/pointing";
import type { Edits, PlaygroundState, RewriteOptions } from "../playground/state";
import type { Edit, Point } from "../types.gen";
import { attempt } from "../ui/attempt";
import { announce } from "../ui/notice";
import type { Rectangle } from "../ui/placement";
import type { Camera } from "./camera";
import { linkOf, nameOf, type Scene } from "./scene";
import { rectangleOf, spotAt } from "./screen";

/** What can be done to any selection, whether by mouse, touch or keyboard. NodeActions and LinkActions build on it. */
export class Actions {
  constructor(
    readonly playground: PlaygroundState,
    readonly scene: Scene,
    readonly camera: Camera,
  ) {}

  get selected(): CollectionReturnValue {
    return this.scene.cy.$(":selected");
  }

  select(elements?: Collection | SingularElementArgument): void {
    (elements ? this.selected.difference(elements) : this.selected).unselect();
    elements?.select();
  }

  selectAll(): void {
    this.select(this.scene.hold(this.scene.graph.whole()));
  }

  edgeOf({ from, to, medium }: LinkName): CollectionReturnValue {
    return this.scene.edge(from, to, medium);
  }

  /** Where a link's capacity is in the window, or else the middle between its sender and a point or its receiver. */
  rectangleOfLink(link: LinkName, end?: Point): Rectangle {
    const edge = this.edgeOf(link).edges()[0];
    if (edge) return rectangleOf(edge);
    const [a, b] = [this.placeOf(link.from), end ?? this.placeOf(link.to)];
    return spotAt(this.scene.cy, { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  }

  placeOf(name = ""): Point {
    const { graph } = this.scene;
    return graph.nodes[graph.indexOf(name) ?? -1] ?? { x: 0, y: 0 };
  }

  async remove(elements = this.selected): Promise<void> {
    const links = elements.edges().map((edge): Edit => ({ op: "remove-link", ...linkOf(edge) }));
    const nodes = elements.nodes().map((node): Edit => ({ op: "remove-node", name: nameOf(node) }));
    if (elements.nonempty() && (await this.edit([...links, ...nodes]))) announce("Deleted.");
  }

  async arrange(): Promise<void> {
    if (await attempt(this.playground.arrange())) this.camera.fit();
  }

  /** Resolves to whether the edits were made, and says why not. The picture must not shift under the hand that draws it. */
  edit(edits: Edits, options?: RewriteOptions): Promise<boolean> {
    this.camera.release();
    return attempt(this.playground.edit(edits, options));
  }
}
