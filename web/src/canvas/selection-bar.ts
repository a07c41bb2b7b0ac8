import type { EdgeSingular } from "cytoscape";
import type { Pointing } from "../playground/pointing";
import type { Point, Tried } from "../types.gen";
import { button, byId, element, fill } from "../ui/dom";
import { leastCovering, moveTo, overlap, type Rectangle } from "../ui/placement";
import { countText } from "../ui/words";
import { type Command, commandsFor } from "./commands";
import { openMenu } from "./context-menu";
import { linkTitle } from "./describe";
import type { Editing } from "./editing";
import { linkOf, nameOf } from "./scene";
import { focusCanvas, obstacles, rectanglesOf } from "./screen";

const margin = 8;
/** How long the camera rests before the bar looks for a better place. */
const restMilliseconds = 200;

/** The buttons for what is selected, or for the tried route. Returns the function that brings them up to date. */
export function mountSelectionBar(editing: Editing, pointing: Pointing): () => void {
  const { actions, tools, trying, linkSelection } = editing;
  const { scene } = actions;
  const { cy } = scene;
  const bar = byId("selection-bar");
  const say = (text: string) => byId("selection-status").textContent === text || fill(byId("selection-status"), text);

  // The bar is rebuilt after most commands, so the focus moves to the canvas first.
  const control = ({ label, button: text = label, icon, run }: Command) => {
    const act = () => {
      focusCanvas();
      run();
    };
    return button(text, act, { look: "quiet", icon, iconOnly: Boolean(icon) });
  };
  const more = control({
    label: "More",
    icon: "more",
    run: () => openMenu(editing, undefined, more.getBoundingClientRect()),
  });
  more.setAttribute("aria-haspopup", "menu");

  const subjects = (): Rectangle[] => {
    const nodes = [...(trying.tried?.nodes.slice(-1) ?? []), ...(trying.tried?.next ?? [])];
    return rectanglesOf(nodes.reduce((all, { name }) => all.union(scene.node(name)), actions.selected));
  };
  const place = () => {
    if (!bar.hidden) moveTo(bar, cornerFor(bar, editing, subjects()));
    // Half a legend or hint would stick out from under the bar.
    for (const part of document.querySelectorAll(".canvas-footer > *")) {
      part.classList.toggle(
        "covered",
        !bar.hidden && overlap(bar.getBoundingClientRect(), part.getBoundingClientRect()) > 0,
      );
    }
  };

  let pointed = { node: undefined as string | undefined, link: "" };
  const point = (node: string | undefined) => {
    const link = linkSelection.link && {
      from: linkSelection.link.from,
      to: linkSelection.link.to,
      medium: linkSelection.link.medium,
    };
    const before = pointed;
    pointed = { node, link: JSON.stringify(link) };
    if (node !== before.node) pointing.node.emit(node);
    if (pointed.link !== before.link) pointing.link.emit(link);
  };

  const show = () => {
    const { selected } = actions;
    const [node, edge] = selected.length === 1 ? [selected.nodes()[0], selected.edges()[0]] : [];
    const pending = tools.pending;
    const selection = node?.data("title") ?? (edge ? describeLink(edge) : `${selected.length} selected`);
    const prompt = pending && `Link ${pending.from.data("title")} to which node?`;
    point(node && nameOf(node));
    bar.hidden = selected.empty() && !pending && !trying.tried;
    bar.dataset.mode = pending ? "prompt" : trying.tried ? "try" : selected.length > 1 ? "several" : "one";
    if (bar.hidden) {
      place();
      say("");
      return;
    }

    const commands = pending ? [{ label: "Cancel", run: () => tools.setPending(undefined) }] : barCommands(editing);
    const subject = element(
      "span",
      { class: "subject" },
      prompt ?? (trying.tried ? describeTry(trying.tried) : selection),
    );
    const focused = [...bar.children].indexOf(document.activeElement as Element);
    fill(bar, subject, ...commands.map(control), !pending && !trying.tried && more);
    (bar.children[focused] as HTMLElement | undefined)?.focus({ preventScroll: true });
    place();

    if (prompt) say(node && !node.same(pending.from) ? `${selection}. Press Enter to link.` : prompt);
    else if (node) say(`Node ${selection}, ${countText(scene.graph.linksAt(node.data("index")).length, "link")}`);
    else if (selected.nonempty()) say(selection);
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
  let resting: number | undefined;
  cy.on("viewport resize", () => {
    clearTimeout(resting);
    resting = setTimeout(place, restMilliseconds);
  });
  cy.on("select unselect", showSoon);
  tools.changed.on(showSoon);
  trying.changed.on(showSoon);
  return showSoon;
}

function barCommands(editing: Editing): Command[] {
  return commandsFor(editing)
    .flat()
    .filter((command) => command.button);
}

/**
 * A prompt takes the place of the tools, where it covers nothing more than they do. Other bars stand at the foot of the
 * canvas, or where they cover less: over the legend, or beneath the tools.
 */
function cornerFor(bar: HTMLElement, { actions, tools }: Editing, subjects: Rectangle[]): Point {
  const [frame, toolbar] = [byId("canvas-frame").getBoundingClientRect(), byId("tools").getBoundingClientRect()];
  const size = bar.getBoundingClientRect();
  const x = frame.x + (frame.width - size.width) / 2;
  // In a low window the tools stand at the side.
  const onTop = toolbar.width > toolbar.height;
  if (tools.pending && onTop) return { x, y: toolbar.y };
  const foot = (bottom: number) => ({
    x,
    y: Math.min(bottom, Math.max(innerHeight, frame.y + frame.height / 2)) - size.height,
  });
  const view = byId("view-draw").getBoundingClientRect();
  const corners = [
    foot(frame.bottom - margin),
    foot(view.bottom - 2),
    { x, y: (onTop ? toolbar.bottom : frame.y) + margin },
  ];
  return leastCovering(size, corners, obstacles(actions.scene.cy, subjects));
}

function describeLink(edge: EdgeSingular): string {
  const { two_way, medium } = linkOf(edge);
  const ends = linkTitle(edge.source().data("title"), edge.target().data("title"), two_way);
  return `${ends}: ${edge.data("label")} ${medium}`.trim();
}

function describeTry({ nodes, capacity_text, heading }: Tried): string {
  return capacity_text ? `${capacity_text} ${heading}` : `Pick the node after ${nodes[0]?.title}`;
}
