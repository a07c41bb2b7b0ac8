import type { CollectionReturnValue, NodeSingular } from "cytoscape";
import type { Shortcuts } from "../document/bar";
import { arrowOf } from "../picture/viewport";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import { holdsCommand, shortcutKey } from "../ui/keys";
import { commandsFor } from "./commands";
import { openMenu } from "./context-menu";
import type { Editing } from "./editing";
import { nextLink, nextNode } from "./navigation";
import { nameOf } from "./scene";
import { toolNames } from "./tools";

const nudge = 20;
const panStep = 80;

export const canvasShortcuts: Shortcuts[] = [
  {
    heading: "Mouse and touch",
    rows: [
      ["Double-click", "Add a node and name it, rename a node, or edit a capacity"],
      ["Right-click, long press", "Open the menu"],
      ["Drag a node's + handle", "Draw a link, to a node or to empty space. With Shift it is two-way"],
      ["Drag a capacity", "Raise or lower it. With a finger, tap it first"],
      ["[Shift] click or drag", "Select several. With a finger, choose Select more in the menu"],
      ["Drag, or two fingers", "Pan"],
      ["Wheel, or pinch", "Zoom"],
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
      ["[.] [,]", "Raise the capacity; lower it"],
      ["[T] [R]", "Make the link two-way or one-way; reverse it"],
      ["[C] [M] [P]", "Make the link a cable; name its radio; add a radio link beside it"],
      ["[X] [G]", "Make the node full duplex; a gateway"],
      ["[S] [D]", "Make the node the source; the destination"],
      ["[Ctrl] [C] [X] [V] [D]", "Copy; cut; paste; duplicate"],
      ["[Shift] [F10], or the menu key", "Open the menu"],
      ["[Delete]", "Delete the selection"],
      ["[Ctrl] [A], [Esc]", "Select everything; nothing"],
      ["[A]", "Lay out automatically"],
      ["[1] to [5]", "Choose a tool"],
    ],
  },
  {
    heading: "Keys while trying a route",
    rows: [
      ["Arrows, [Enter]", "Choose the next link, and take it"],
      ["[Backspace] [Delete] [Esc]", "Step back; start again; stop"],
    ],
  },
];

type Bindings = Record<string, (() => unknown) | false | undefined>;

/** Everything that the pointer can do, by keys. The "cursor" is the node that was selected last. */
export function connectKeyboard(editing: Editing): void {
  const { actions, nodes, links, tools, trying, linkSelection } = editing;
  const { scene, camera } = actions;
  let cursor: NodeSingular | undefined;
  scene.cy.on("select", "node.network-node", (event) => {
    cursor = event.target;
  });

  const goTo = (target: CollectionReturnValue | undefined, extend = false) => {
    if (!target || target.empty()) return;
    if (extend) target.select();
    else actions.select(target);
    camera.reveal(target);
  };
  const here = () => (cursor?.inside() && actions.selected.nonempty() ? cursor : undefined);

  const pressArrow = (event: KeyboardEvent, { x, y }: Point) => {
    const moved = actions.selected.nodes();
    if (event.altKey) return camera.pan({ x: -x * panStep, y: -y * panStep });
    if (tools.current === "try") return trying.aim({ x, y });
    if (!event.shiftKey) return goTo(nextNode(scene, here(), { x, y }), holdsCommand(event));
    if (moved.nonempty()) void nodes.nudge(moved, { x: x * nudge, y: y * nudge });
  };

  const always: Bindings = {
    ...Object.fromEntries(toolNames.map((tool, index) => [index + 1, () => tools.use(tool)])),
    contextmenu: () => openMenu(editing),
    "+": () => camera.zoom(1),
    "=": () => camera.zoom(1),
    "-": () => camera.zoom(-1),
    f: () => camera.fit(),
    0: () => camera.fit(),
  };
  const commands = (): Bindings =>
    Object.fromEntries(commandsFor(editing).flatMap((group) => group.map(({ key, run }) => [key?.toLowerCase(), run])));

  const whileDrawing = (): Bindings => {
    const { selected } = actions;
    const node = selected.length === 1 && selected.nodes()[0];
    const { link } = linkSelection;
    const pending = tools.pending;
    const newest = nodes.adding.at(-1);
    const finishLink = () => {
      tools.setPending(undefined);
      if (pending && node) links.add(nameOf(pending.from), nameOf(node), pending.twoWay);
    };
    const own = commands();
    const edit = newest ? () => nodes.name(newest) : own.enter;
    // After a link is drawn it is selected, and the next one goes on from its far end.
    const farEnd = link && here();
    return {
      ...own,
      n: () => nodes.add(nodes.freeSpot(here()?.position())),
      l: farEnd ? () => tools.setPending({ from: farEnd, twoWay: false }) : own.l,
      e: () => goTo(nextLink(scene, here(), selected)),
      a: () => actions.arrange(),
      ".": link && (() => links.step(link, 1)),
      ",": link && (() => links.step(link, -1)),
      enter: pending ? finishLink : edit,
      f2: edit,
      backspace: () => actions.remove(),
      escape: () => (pending || tools.current !== "select" ? tools.use("select") : actions.select()),
      "ctrl+a": () => actions.selectAll(),
      // Left to the browser, it comes back as a paste event, which may read the clipboard without asking.
      "ctrl+v": false,
    };
  };
  const whileTrying = (): Bindings => ({ ...commands(), enter: () => trying.goOn(), " ": () => trying.goOn() });

  byId("canvas").addEventListener("keydown", (event) => {
    const { placed } = nodes;
    if (event.key !== "Shift") nodes.placed = undefined;
    if (placed && tools.current === "node" && /^(?:\p{L}|Dead|Process)$/u.test(event.key) && !holdsCommand(event)) {
      // The letter follows the focus into the editor.
      nodes.name(placed);
      return;
    }
    const arrow = arrowOf(event);
    const key = event.shiftKey && event.key === "F10" ? "contextmenu" : shortcutKey(event);
    const bindings = { ...always, ...(tools.current === "try" ? whileTrying() : whileDrawing()) };
    // With Shift, Ctrl and a letter opens the browser's own tools.
    const name = holdsCommand(event) ? !event.shiftKey && `ctrl+${key}` : !event.altKey && key;
    const run = arrow ? () => pressArrow(event, arrow) : name && bindings[name];
    if (!run) return;
    event.preventDefault();
    run();
  });
}
