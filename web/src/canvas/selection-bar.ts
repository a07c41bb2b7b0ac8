import type { EdgeSingular, NodeSingular } from "cytoscape";
import type { Pointing } from "../playground/pointing";
import { button, byId, element, fill } from "../ui/dom";
import { countText } from "../ui/words";
import type { Actions } from "./actions";
import { linkOf, nameOf, type Scene } from "./scene";
import type { Tools } from "./tools";

type Command = [label: string, run: () => unknown];

/** The buttons for what is selected. Returns the function that brings them up to date. */
export function mountSelectionBar(scene: Scene, tools: Tools, actions: Actions, pointing: Pointing): () => void {
  const { cy } = scene;
  const bar = byId("selection-bar");
  const announce = (text: string) => fill(byId("selection-status"), text);
  const nodeCommands = (node: NodeSingular): Command[] => [
    ["Rename", () => actions.rename(node)],
    ["Source", () => actions.setEnd(node, "source")],
    ["Destination", () => actions.setEnd(node, "destination")],
    ["Link to…", () => tools.setPending({ from: node, twoWay: false })],
  ];
  const linkCommands = (edge: EdgeSingular): Command[] => {
    const commands: Command[] = [["Capacity", () => actions.editCapacity(edge)]];
    const toggle = () => actions.toggleTwoWay(edge);
    if (linkOf(edge).two_way) return [...commands, ["Make one-way", toggle]];
    return [...commands, ["Make two-way", toggle], ["Reverse", () => actions.reverse(edge)]];
  };
  // The bar is rebuilt after most commands, so the focus moves to the canvas first.
  const control = ([label, run]: Command, icon?: string) => {
    const act = () => {
      byId("canvas").focus({ preventScroll: true });
      run();
    };
    return button(label, act, { look: "quiet", icon, iconOnly: Boolean(icon) });
  };

  let shown = "";
  const show = () => {
    const selected = cy.$(":selected");
    const [node, edge] = selected.length === 1 ? [selected.nodes()[0], selected.edges()[0]] : [];
    const pending = tools.pending;
    const subject = node?.data("title") ?? (edge ? describeLink(edge) : `${selected.length} selected`);
    const state = [subject, node?.id(), pending?.from.id()].join();
    if (state === shown) return;
    shown = state;
    pointing.node.emit(node && nameOf(node));
    bar.hidden = selected.empty() && !pending;

    if (pending) {
      const prompt = `Link ${pending.from.data("title")} to which node?`;
      fill(bar, element("span", { class: "subject" }, prompt), control(["Cancel", () => tools.setPending(undefined)]));
      announce(node && !node.same(pending.from) ? `${subject}. Press Enter to link.` : prompt);
      return;
    }
    const commands = node ? nodeCommands(node) : edge ? linkCommands(edge) : [];
    const remove = control(["Delete", () => actions.removeSelection()], "delete");
    fill(bar, element("span", { class: "subject" }, subject), ...commands.map((command) => control(command)), remove);
    if (node) announce(`Node ${subject}, ${countText(scene.graph.linksAt(node.data("index")).length, "link")}`);
    else if (selected.nonempty()) announce(subject);
  };

  let queued = false;
  const showSoon = () => {
    if (queued) return;
    queued = true;
    queueMicrotask(() => {
      queued = false;
      show();
    });
  };
  cy.on("select unselect", showSoon);
  tools.changed.on(showSoon);
  return showSoon;
}

function describeLink(edge: EdgeSingular): string {
  const { two_way } = linkOf(edge);
  return `${edge.source().data("title")} ${two_way ? "↔" : "→"} ${edge.target().data("title")}: ${edge.data("label")}`;
}
