import { type EditOptions, newIdentity } from "../document/store";
import { cable, mediumOn, radiosIn, radiosOf } from "../playground/medium";
import type { Edit } from "../types.gen";
import { attempt } from "../ui/attempt";
import type { Actions } from "./actions";
import type { LinkData } from "./graph";
import { editInPlace } from "./inline-editor";
import type { LinkActions, NewLink } from "./link-actions";

/** Makes a link a cable, chooses its radio, and adds a second link on another medium. */
export class MediumActions {
  readonly #actions: Actions;
  readonly #links: LinkActions;

  constructor(actions: Actions, links: LinkActions) {
    this.#actions = actions;
    this.#links = links;
  }

  /** The network's named radios, the commonest first. */
  get radios(): string[] {
    return radiosIn(this.#actions.scene.graph.links);
  }

  /** Whether a link's nodes have no link on that medium yet. */
  isFree({ from, to, two_way }: LinkData, medium: string): boolean {
    const { scene } = this.#actions;
    return scene.edge(from, to, medium).empty() && (!two_way || scene.edge(to, from, medium).empty());
  }

  set(link: LinkData, medium: string): Promise<boolean> {
    return attempt(this.#set(link, medium));
  }

  /** Asks for the radio's name. */
  chooseRadio(link: LinkData, fresh?: NewLink): void {
    editInPlace(this.#actions.scene.cy, {
      label: `Radio from ${link.from} to ${link.to}`,
      value: radiosOf(link.medium).join(", "),
      placeholder: "5GHz",
      hint: "Or one for each end: wlan0, wlan1",
      anchor: () => this.#actions.rectangleOfLink(link),
      made: fresh?.made,
      apply: async (text) => {
        // A comma without a space may be a decimal mark, as in 2,4 GHz.
        const radios = text.split(/,\s|(?<!\d),|,(?!\d)/).map((radio) => radio.trim());
        if (radios.length > 2) throw new Error("Name one radio, or one for each end.");
        await this.#set(link, mediumOn(radios), fresh?.options);
      },
    });
  }

  addCable(link: LinkData): void {
    this.#links.add(link.from, link.to, link.two_way, cable);
  }

  /** Adds a link like this one on a radio that the two nodes do not share yet, and asks for that radio's name. */
  addRadioLink(beside: LinkData): void {
    let medium = this.radios.map((radio) => mediumOn([radio])).find((known) => this.isFree(beside, known));
    for (let number = 2; !medium || !this.isFree(beside, medium); number++) medium = mediumOn([`radio${number}`]);
    const [link, options] = [{ ...beside, medium }, { merge: newIdentity() }];
    const made = this.#actions.edit([{ op: "set-link", ...link }], options).then((done) => {
      if (done) this.#actions.select(this.#actions.edgeOf(link));
      return done;
    });
    this.chooseRadio(link, { made, options });
  }

  /** The worker may spell the medium otherwise, so the link is found again as the one that is new between its nodes. */
  async #set(link: LinkData, medium: string, options?: EditOptions): Promise<void> {
    const { scene, playground, camera } = this.#actions;
    const between = () => scene.edge(link.from, link.to).parallelEdges();
    let before = new Set<string>();
    const edits = (): Edit[] => {
      before = new Set(between().map((edge) => edge.id()));
      return [{ op: "set-medium", ...link, new_medium: medium }];
    };
    camera.release();
    await playground.edit(edits, options);
    const changed = between().filter((edge) => !before.has(edge.id()));
    if (changed.nonempty()) this.#actions.select(changed);
  }
}
