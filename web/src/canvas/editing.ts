import cytoscape from "cytoscape";
import edgehandles from "cytoscape-edgehandles";
import type { Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import { byId } from "../ui/dom";
import { Actions } from "./actions";
import type { Camera } from "./camera";
import { connectCapacityDrag } from "./capacity-drag";
import { ClipboardActions } from "./clipboard-actions";
import { connectKeyboard } from "./keyboard";
import { LinkActions } from "./link-actions";
import { connectLinkDrag } from "./link-drag";
import { LinkSelection } from "./link-selection";
import { MediumActions } from "./medium-actions";
import { NodeActions } from "./node-actions";
import { connectPointer } from "./pointer";
import type { Scene } from "./scene";
import { mountSelectionBar } from "./selection-bar";
import type { Tools } from "./tools";
import { TryTool } from "./try-tool";
import { connectWheel } from "./wheel";

cytoscape.use(edgehandles);

/** All that a gesture, a key or a menu can act on. */
export interface Editing {
  tools: Tools;
  actions: Actions;
  nodes: NodeActions;
  links: LinkActions;
  media: MediumActions;
  clipboard: ClipboardActions;
  linkSelection: LinkSelection;
  trying: TryTool;
}

/** Turns gestures on the canvas into edits. Call the result whenever the drawing has changed. */
export function connectEditing(
  playground: PlaygroundState,
  pointing: Pointing,
  scene: Scene,
  camera: Camera,
  tools: Tools,
): () => void {
  const actions = new Actions(playground, scene, camera);
  const links = new LinkActions(actions);
  const editing: Editing = {
    tools,
    actions,
    nodes: new NodeActions(actions),
    links,
    media: new MediumActions(actions, links),
    clipboard: new ClipboardActions(actions),
    linkSelection: new LinkSelection(actions),
    trying: new TryTool(actions, pointing),
  };
  connectPointer(editing);
  connectLinkDrag(scene, tools, links);
  connectCapacityDrag(actions, tools);
  connectWheel(scene.cy, camera);
  connectKeyboard(editing);
  byId("auto-layout").addEventListener("click", () => actions.arrange());
  const showSelection = mountSelectionBar(editing, pointing);
  tools.follow(playground.tryMode);
  return () => {
    editing.linkSelection.restore();
    showSelection();
  };
}
