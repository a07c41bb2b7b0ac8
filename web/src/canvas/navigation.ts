/** Where the keys lead on the canvas. */
import type { CollectionReturnValue, NodeSingular } from "cytoscape";
import type { Point } from "../types.gen";
import { nameOf, type Scene } from "./scene";

/**
 * The nearest node in a direction, counting a sideways offset double, or the start itself if there is none.
 * Without a start it is an end, or any node.
 */
export function nextNode(scene: Scene, from: NodeSingular | undefined, direction: Point): CollectionReturnValue {
  if (!from) return scene.cy.$(".end").union(scene.node(scene.graph.nodes[0]?.name)).slice(0, 1);
  const start = from.position();
  const cost = (node: Point) => {
    const [x, y] = [node.x - start.x, node.y - start.y];
    const ahead = x * direction.x + y * direction.y;
    return ahead > 0 ? ahead + 2 * Math.abs(x * direction.y - y * direction.x) : Infinity;
  };
  return scene.node(scene.graph.cheapest(cost) ?? nameOf(from));
}

export function nextLink(
  scene: Scene,
  node: NodeSingular | undefined,
  selected: CollectionReturnValue,
): CollectionReturnValue | undefined {
  const links = node ? scene.edgesAt(node).toArray() : [];
  const next = links[(links.findIndex((link) => selected.contains(link)) + 1) % links.length];
  return next?.cy().collection(next);
}
