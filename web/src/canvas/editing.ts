import cytoscape from "cytoscape";
import edgehandles from "cytoscape-edgehandles";
import type { Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import { byId } from "../ui/dom";
import { Actions } from "./actions";
import type { Camera } from "./camera";
import { connectKeyboard } from "./keyboard";
import { connectLinkDrag } from "./link-drag";
import { connectPointer } from "./pointer";
import type { Scene } from "./scene";
import { mountSelectionBar } from "./selection-bar";
import type { Tools } from "./tools";

cytoscape.use(edgehandles);

/** Turns gestures on the canvas into edits. Call the result whenever the drawing has changed. */
export function connectEditing(
  playground: PlaygroundState,
  pointing: Pointing,
  scene: Scene,
  camera: Camera,
  tools: Tools,
): () => void {
  const actions = new Actions(playground, scene, camera);
  connectPointer(scene, tools, actions);
  connectLinkDrag(scene, tools, actions);
  connectKeyboard(scene, tools, actions, camera);
  byId("auto-layout").addEventListener("click", () => actions.arrange());
  return mountSelectionBar(scene, tools, actions, pointing);
}
