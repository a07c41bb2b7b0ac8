import type { CollectionReturnValue, NodeSingular } from "cytoscape";
import type { Shortcuts } from "../document/bar";
import { arrowOf } from "../picture/viewport";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import { shortcutKey } from "../ui/keys";
import type { Actions } from "./actions";
import type { Camera } from "./camera";
import { nameOf, type Scene } from "./scene";
import { type Tools, toolNames } from "./tools";

const nudge = 20;
const panStep = 80;
const linkLength = 140;

export const canvasShortcuts: Shortcuts[] = [
  {
    heading: "Mouse and touch",
    rows: [
      ["Double-click", "Add a node, rename a node, or edit a capacity"],
      ["Drag a node's + handle", "Draw a link, to a node or to empty space. With Shift it is two-way"],
      ["[Shift] click or drag", "Select several. On a touch screen, press and hold one first"],
      ["Drag, scroll, pinch", "Pan and zoom"],
    ],
  },
  {
    heading: "Keys on the canvas",
    rows: [
      ["Arrows", "Go to the next node. With Ctrl, add it to the selection"],
      ["[Shift] arrows", "Move the selected nodes"],
      ["[Alt] arrows", "Pan"],
      ["[N]", "Add a node"],
      ["[L] or [T], arrows, [Enter]", "Draw a one-way or a two-way link from this node"],
      ["[E]", "Go through this node's links"],
      ["[Enter]", "Rename the node, or edit the link's capacity"],
      ["[T] [R]", "Make the link two-way or one-way; reverse it"],
      ["[S] [D]", "Make the node the source; the destination"],
      ["[Delete]", "Delete the selection"],
      ["[Ctrl] [A], [Esc]", "Select everything; nothing"],
      ["[A]", "Lay out automatically"],
      ["[1] [2] [3] [4]", "Choose a tool"],
    ],
  },
];

/** Everything that the pointer can do, by keys. The "cursor" is the node that was selected last. */
export function connectKeyboard(scene: Scene, tools: Tools, actions: Actions, camera: Camera): void {
  const { cy } = scene;
  let cursor: NodeSingular | undefined;
  cy.on("select", "node.network-node", (event) => {
    cursor = event.target;
  });

  const goTo = (target: CollectionReturnValue | undefined, extend = false) => {
    if (!target || target.empty()) return;
    if (extend) target.select();
    else actions.select(target);
    camera.reveal(target);
  };
  const here = () => (cursor?.inside() && cy.$(":selected").nonempty() ? cursor : undefined);

  const pressArrow = (event: KeyboardEvent, { x, y }: Point) => {
    const nodes = cy.nodes(":selected");
    if (event.altKey) return camera.pan({ x: -x * panStep, y: -y * panStep });
    if (!event.shiftKey) return goTo(nextNode(scene, here(), { x, y }), event.ctrlKey || event.metaKey);
    if (nodes.nonempty()) void actions.nudge(nodes, { x: x * nudge, y: y * nudge });
  };

  const bindings = (): Record<string, (() => unknown) | false | undefined> => {
    const selected = cy.$(":selected");
    const node = selected.length === 1 && selected.nodes()[0];
    const edge = selected.length === 1 && selected.edges()[0];
    // After a link is drawn it is selected, and the next one goes on from its far end.
    const from = node || (edge && here());
    const pending = tools.pending;
    const finishLink = () => {
      tools.setPending(undefined);
      if (pending && node) void actions.link(nameOf(pending.from), nameOf(node), pending.twoWay);
    };
    const edit = (node && (() => actions.rename(node))) || (edge && (() => actions.editCapacity(edge)));
    return {
      ...Object.fromEntries(toolNames.map((tool, index) => [index + 1, () => tools.choose(tool)])),
      n: () => actions.addNode(freeSpot(scene, here())),
      l: from && (() => tools.setPending({ from, twoWay: false })),
      t:
        (node && (() => tools.setPending({ from: node, twoWay: true }))) ||
        (edge && (() => actions.toggleTwoWay(edge))),
      r: edge && !edge.hasClass("two-way") && (() => actions.reverse(edge)),
      e: () => goTo(nextLink(scene, here(), selected)),
      s: node && (() => actions.setEnd(node, "source")),
      d: node && (() => actions.setEnd(node, "destination")),
      a: () => actions.arrange(),
      enter: pending ? finishLink : edit,
      f2: edit,
      delete: () => actions.removeSelection(),
      backspace: () => actions.removeSelection(),
      escape: () => (pending || tools.current !== "select" ? tools.choose("select") : actions.select()),
      "+": () => camera.zoom(1),
      "=": () => camera.zoom(1),
      "-": () => camera.zoom(-1),
      f: () => camera.fit(),
      0: () => camera.fit(),
    };
  };

  byId("canvas").addEventListener("keydown", (event) => {
    const arrow = arrowOf(event);
    const key = shortcutKey(event);
    const command = event.ctrlKey || event.metaKey;
    const run =
      (arrow && (() => pressArrow(event, arrow))) ||
      (command && key === "a" && (() => actions.select(scene.hold(scene.graph.whole())))) ||
      (!command && !event.altKey && bindings()[key]);
    if (!run) return;
    event.preventDefault();
    run();
  });
}

/**
 * The nearest node in a direction, counting a sideways offset double, or the start itself if there is none.
 * Without a start it is an end, or any node.
 */
function nextNode(scene: Scene, from: NodeSingular | undefined, direction: Point): CollectionReturnValue {
  if (!from) return scene.cy.$(".end").union(scene.node(scene.graph.nodes[0]?.name)).slice(0, 1);
  const start = from.position();
  const cost = (node: Point) => {
    const [x, y] = [node.x - start.x, node.y - start.y];
    const ahead = x * direction.x + y * direction.y;
    return ahead > 0 ? ahead + 2 * Math.abs(x * direction.y - y * direction.x) : Infinity;
  };
  return scene.node(scene.graph.cheapest(cost) ?? nameOf(from));
}

function nextLink(
  scene: Scene,
  node: NodeSingular | undefined,
  selected: CollectionReturnValue,
): CollectionReturnValue | undefined {
  const links = node ? scene.edgesAt(node).toArray() : [];
  const next = links[(links.findIndex((link) => selected.contains(link)) + 1) % links.length];
  return next?.cy().collection(next);
}

/** A place for a new node, one link's length from the cursor or else in the middle of the view, and clear of others. */
function freeSpot({ cy, graph }: Scene, near: NodeSingular | undefined): Point {
  const view = cy.extent();
  const centre = near?.position() ?? { x: (view.x1 + view.x2) / 2, y: (view.y1 + view.y2) / 2 };
  for (let ring = 0; ; ring++) {
    for (const sixths of [0, -1, 1, -2, 2, 3]) {
      const angle = (sixths * Math.PI) / 3;
      const spot = {
        x: centre.x + ring * linkLength * Math.cos(angle),
        y: centre.y + ring * linkLength * Math.sin(angle),
      };
      if (graph.nodes.every(({ x, y }) => Math.hypot(x - spot.x, y - spot.y) > 0.6 * linkLength)) return spot;
    }
  }
}
