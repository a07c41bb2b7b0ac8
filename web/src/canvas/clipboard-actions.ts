import type { Pasted, Point } from "../types.gen";
import { attempt } from "../ui/attempt";
import { byId } from "../ui/dom";
import { announce, notify } from "../ui/notice";
import { countText } from "../ui/words";
import { errorText } from "../worker/fault";
import type { Actions } from "./actions";
import { nameOf } from "./scene";
import { focusCanvas } from "./screen";

/** Copies, cuts, pastes and duplicates nodes with their links. */
export class ClipboardActions {
  readonly #actions: Actions;
  /** Where the mouse is, while it is over the canvas. */
  #pointer: Point | undefined;

  constructor(actions: Actions) {
    const { cy } = actions.scene;
    this.#actions = actions;
    cy.on("mousemove", ({ position }) => {
      this.#pointer = position;
    });
    byId("canvas").addEventListener("mouseleave", () => {
      this.#pointer = undefined;
    });
    actions.playground.clipboard.pastedNodes.on(({ text, at }) => this.#add(text, at ?? this.#pointer));
  }

  async copy(): Promise<boolean> {
    const { playground } = this.#actions;
    const nodes = this.#selectedNames();
    const text = playground.ask((body) => playground.workers.quick.call("copy", { nodes }, { body }));
    const done = await attempt(playground.clipboard.write(text));
    if (done) announce(`Copied ${countText(nodes.length, "node")}.`);
    return done;
  }

  async cut(): Promise<void> {
    const { selected } = this.#actions;
    // Deleting at once keeps the order with a paste that follows. Undo brings the nodes back if the copy fails.
    await Promise.all([this.copy(), this.#actions.remove(selected)]);
  }

  /** For a menu. The keys paste through the browser's own event, which needs no permission. */
  async paste(at?: Point): Promise<void> {
    const { clipboard } = this.#actions.playground;
    await attempt(clipboard.read().then((text) => clipboard.paste(text, at)));
  }

  duplicate(): Promise<boolean> {
    const { quick } = this.#actions.playground.workers;
    const nodes = this.#selectedNames();
    return attempt(this.#insert((body) => quick.call("duplicate", { nodes }, { body })));
  }

  async #add(text: string, at?: Point): Promise<void> {
    const { workers, clipboard, tryMode } = this.#actions.playground;
    tryMode.set(false);
    focusCanvas();
    try {
      await this.#insert((body) => workers.quick.call("paste", { text, at }, { body }));
    } catch (error) {
      const action = { label: "Open it by itself", run: () => clipboard.pastedFile.emit(text) };
      notify(errorText(error), { failure: true, untilEdit: true, action });
    }
  }

  async #insert(call: (text: string) => Promise<Pasted>): Promise<void> {
    const { playground, scene, camera } = this.#actions;
    let pasted: Pasted | undefined;
    camera.release();
    await playground.rewrite(async (text) => {
      pasted = await call(text);
      return pasted.text;
    });
    if (!pasted) return;
    const added = scene.hold({ nodes: new Set(pasted.nodes.map((name) => scene.graph.indexOf(name) ?? -1)) });
    if (pasted.note) notify(pasted.note, { untilEdit: true });
    else announce(`Added ${countText(pasted.nodes.length, "node")}.`);
    this.#actions.select(added);
    // With little room, all of the network shows better where the new nodes went than a pan to them does.
    if (!scene.graph.small) camera.reveal(added);
    else if (!camera.sees(added.nodes().map((node) => node.position()))) camera.fit();
  }

  /** A selected link brings its ends. */
  #selectedNames(): string[] {
    const { selected } = this.#actions;
    return selected.nodes().union(selected.edges().connectedNodes()).nodes().map(nameOf);
  }
}
