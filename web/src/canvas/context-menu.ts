import type { CollectionReturnValue, EventObject } from "cytoscape";
import type { Point } from "../types.gen";
import { byId } from "../ui/dom";
import { keyHint } from "../ui/keys";
import { contextMenu, type MenuEntry } from "../ui/menu";
import { type Rectangle, squareAround } from "../ui/placement";
import { type Command, commandsFor } from "./commands";
import type { Editing } from "./editing";
import { rectangleOf, toWindow, viewCentre } from "./screen";

/** Opens the menu of the selection beside it, or that of the canvas at a point or else in the middle. */
export function openMenu(editing: Editing, at?: Point, anchor?: Rectangle): () => void {
  const { cy } = editing.actions.scene;
  const { selected } = editing.actions;
  const touch = matchMedia("(pointer: coarse)").matches;
  const groups = commandsFor(editing, at);
  // A finger has no Shift key: after this, taps add to the selection until the background is tapped.
  if (touch && selected.nonempty())
    groups.at(-1)?.unshift({ label: "Select more", run: () => cy.selectionType("additive") });
  const entry = (command: Command): MenuEntry => ({ ...command, hint: touch ? undefined : keyHint(command.key) });
  const entries = groups.flatMap((group): MenuEntry[] => ["separator", ...group.map(entry)]).slice(1);
  const subject = selected.length === 1 ? selected[0] : undefined;
  const anchors = [anchor, subject && rectangleOf(subject)].filter((one) => one !== undefined);
  if (anchors.length === 0) anchors.push(squareAround(toWindow(cy, at ?? viewCentre(cy)), 0));
  return contextMenu(selected.empty() ? "Canvas" : "Selection", entries, anchors, byId("canvas"));
}

/** Opens the menu on a right click and a long press. The result says whether the press that is ending has opened it. */
export function connectContextMenu(editing: Editing): () => boolean {
  const { actions, tools } = editing;
  const { cy } = actions.scene;
  const open = ({ target, position }: EventObject) => {
    const pressed: CollectionReturnValue | undefined =
      target !== cy && target.is(".network-node, .link") ? target : actions.scene.nodeAt(position);
    tools.setPending(undefined);
    if (!pressed?.selected()) actions.select(pressed);
    // A link is long, so its menu opens where it was pressed.
    const anchor = pressed?.isNode() ? rectangleOf(pressed) : squareAround(toWindow(cy, position), pressed ? 24 : 0);
    return openMenu(editing, position, anchor);
  };
  cy.on("cxttap", (event) => event.originalEvent.type === "mouseup" && open(event));

  let held = false;
  let press: EventObject | undefined;
  const hold = (event: EventObject) => {
    const close = open(event);
    const frozen = cy.autounselectify();
    const pressing = new AbortController();
    // Cytoscape takes the end of the press for a tap, and would change the selection.
    const release = () => {
      pressing.abort();
      setTimeout(() => {
        held = false;
        cy.off("drag dragpan", close).autounselectify(frozen);
      });
    };
    held = true;
    cy.on("drag dragpan", close).autounselectify(true);
    for (const type of ["touchend", "touchcancel", "mouseup"])
      addEventListener(type, release, { signal: pressing.signal });
  };
  cy.on("tapstart", (event) => {
    press = event;
  });
  cy.on("taphold", (event) => event.originalEvent.type !== "mousedown" && !tools.linking && hold(event));
  // On a Mac, Ctrl with the main button asks for the menu.
  byId("canvas").addEventListener(
    "contextmenu",
    ({ ctrlKey, button }) => ctrlKey && button === 0 && press && hold(press),
  );
  return () => held;
}
