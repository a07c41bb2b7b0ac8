/** What can be done to the selection as it stands. The keys, the selection bar and the context menu all read this list. */
import type { EdgeSingular, NodeSingular } from "cytoscape";
import { cable, mediumOn } from "../playground/medium";
import type { Point } from "../types.gen";
import type { Editing } from "./editing";
import type { LinkData } from "./graph";
import type { MediumActions } from "./medium-actions";
import { linkOf } from "./scene";

const maxRadiosListed = 3;

export interface Command {
  label: string;
  /** As the help lists it, such as "S", "Enter" or "Ctrl+C". */
  key?: string;
  /** The label of its button in the selection bar, if it has one. */
  button?: string;
  /** Shown in place of the button's label. */
  icon?: string;
  checked?: boolean;
  run: () => unknown;
}

/** The commands in groups. A command on the bare canvas acts at a point, if it was asked for at one. */
export function commandsFor(editing: Editing, at?: Point): Command[][] {
  if (editing.tools.current === "try") return [tryCommands(editing)];
  const { selected } = editing.actions;
  if (selected.empty()) return canvasCommands(editing, at);
  const [node, edge] = selected.length === 1 ? [selected.nodes()[0], selected.edges()[0]] : [];
  const own = node ? nodeCommands(editing, node) : edge ? linkCommands(editing, edge) : [];
  return [...own, selectionCommands(editing)];
}

function canvasCommands({ actions, nodes, clipboard }: Editing, at?: Point): Command[][] {
  return [
    [
      { label: "Add a node", key: "N", run: () => nodes.name(nodes.add(at ?? nodes.freeSpot())) },
      { label: "Paste", key: "Ctrl+V", run: () => clipboard.paste(at) },
      { label: "Select all", key: "Ctrl+A", run: () => actions.selectAll() },
    ],
    [
      { label: "Fit to the window", key: "F", run: () => actions.camera.fit() },
      { label: "Lay out automatically", key: "A", run: () => actions.arrange() },
    ],
  ];
}

function nodeCommands({ actions, nodes, tools }: Editing, node: NodeSingular): Command[][] {
  const { full_duplex = false, gateway = false } = actions.scene.graph.nodes[node.data("index")] ?? {};
  const startLink = (twoWay: boolean) => () => tools.setPending({ from: node, twoWay });
  return [
    [
      { label: "Rename", key: "Enter", button: "Rename", run: () => nodes.rename(node) },
      { label: "Make source", key: "S", button: "Source", run: () => nodes.setEnd(node, "source") },
      { label: "Make destination", key: "D", button: "Destination", run: () => nodes.setEnd(node, "destination") },
      { label: "Link to…", key: "L", button: "Link to…", run: startLink(false) },
      { label: "Link both ways…", key: "T", run: startLink(true) },
    ],
    [
      {
        label: "Full duplex",
        key: "X",
        checked: full_duplex,
        run: () => nodes.mark(node, "full-duplex", !full_duplex),
      },
      { label: "Gateway", key: "G", checked: gateway, run: () => nodes.mark(node, "gateway", !gateway) },
    ],
  ];
}

function linkCommands({ links, media }: Editing, edge: EdgeSingular): Command[][] {
  const link = linkOf(edge);
  const direction = link.two_way ? "Make one-way" : "Make two-way";
  const reverse = { label: "Reverse", key: "R", button: "Reverse", run: () => links.reverse(edge) };
  return [
    [
      { label: "Edit capacity", key: "Enter", button: "Capacity", run: () => links.editCapacity(link) },
      { label: direction, key: "T", button: direction, run: () => links.toggleTwoWay(edge) },
      ...(link.two_way ? [] : [reverse]),
    ],
    mediumCommands(media, link),
    [
      ...(media.isFree(link, cable) ? [{ label: "Add a cable beside it", run: () => media.addCable(link) }] : []),
      { label: "Add a radio link beside it", key: "P", run: () => media.addRadioLink(link) },
    ],
  ];
}

function mediumCommands(media: MediumActions, link: LinkData): Command[] {
  const toggle = (label: string, medium: string, key?: string): Command => {
    const checked = link.medium === medium;
    return { label, key, checked, run: () => media.set(link, checked ? "" : medium) };
  };
  const known = media.radios.slice(0, maxRadiosListed).map((radio) => toggle(`On ${radio}`, mediumOn([radio])));
  const other = {
    label: known.length > 0 ? "Other radio…" : "Name its radio…",
    key: "M",
    run: () => media.chooseRadio(link),
  };
  return [toggle("Cable", cable, "C"), ...known, other];
}

function selectionCommands({ actions, clipboard }: Editing): Command[] {
  const several = actions.selected.length > 1;
  const inBar = (label: string) => (several ? label : undefined);
  const ofNodes = [
    { label: "Cut", key: "Ctrl+X", run: () => clipboard.cut() },
    { label: "Copy", key: "Ctrl+C", button: inBar("Copy"), run: () => clipboard.copy() },
    { label: "Duplicate", key: "Ctrl+D", button: inBar("Duplicate"), run: () => clipboard.duplicate() },
  ];
  return [
    ...(actions.selected.nodes().nonempty() ? ofNodes : []),
    { label: "Delete", key: "Delete", button: "Delete", icon: "delete", run: () => actions.remove() },
  ];
}

function tryCommands({ trying, tools }: Editing): Command[] {
  return [
    { label: "Step back", key: "Backspace", button: "Step back", icon: "undo", run: () => trying.route.back() },
    { label: "Start again", key: "Delete", button: "Start again", icon: "first", run: () => trying.route.restart() },
    { label: "Stop trying", key: "Escape", button: "Done", run: () => tools.use("select") },
  ];
}
