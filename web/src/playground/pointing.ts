import { Signal } from "../ui/signal";
import type { ComparedRole } from "./routes";

/** Identifies a link. A two-way link answers to both of its directions. */
export interface LinkName {
  from: string;
  to: string;
  /** "" for a plain link, and otherwise its words in the native text in this direction, such as "cable" or "on 5GHz". */
  medium: string;
}

/** A route by its nodes' names. */
export interface OverlayRoute {
  /** "tried" is the user's own route, and "preview" the best route after a change that is not made yet. */
  look: "tried" | "preview";
  nodes: string[];
  /** The medium of each hop. A hop without one takes any link between its nodes. */
  media?: string[];
  /** The relay to ring as its bottleneck. */
  bottleneck?: string;
}

/**
 * "candidate" can be picked next, "region" is within reach, "changed" is what an upgrade or a dial alters, and "fault" is
 * too slow or not allowed.
 */
export type OverlayMark = "candidate" | "region" | "changed" | "fault";

/** A link into a relay and a link out of it. It is drawn as a fault, with its note at the relay. */
export interface OverlayTurn {
  into: LinkName;
  out: LinkName;
  note?: string;
}

export interface LegendEntry {
  label: string;
  /** A look, a mark or "turn"; or one colour; or several, which make a scale. */
  swatch: OverlayRoute["look"] | OverlayMark | "turn" | { colours: string[] };
}

/** What another panel lays over the canvas. Names that the network lacks are passed over. */
export interface Overlay {
  /** Hides the answer's routes and bottleneck. */
  hidesAnswer?: boolean;
  routes?: OverlayRoute[];
  nodes?: Partial<Record<OverlayMark, string[]>>;
  links?: Partial<Record<OverlayMark, LinkName[]>>;
  turns?: OverlayTurn[];
  /** A few words beside a node, by its name, such as a relay's limit. */
  notes?: ReadonlyMap<string, string>;
  /** A fill for each node, by its name, as "#rrggbb". Cheap on maps of any size. */
  colours?: ReadonlyMap<string, string>;
  /** What pointing at a node adds to its description, by its name. */
  describe?: (node: string) => string | undefined;
  legend?: LegendEntry[];
}

/** What the user is pointing at, passed between the canvas and the panels. It is no part of the document. */
export class Pointing {
  /** The row of the comparison under the pointer. */
  readonly route = new Signal<ComparedRole | undefined>();
  /** The one node selected on the canvas. */
  readonly node = new Signal<string | undefined>();
  /** The one link selected on the canvas. */
  readonly link = new Signal<LinkName | undefined>();
  /** Replaces what an owner, such as "survey", has laid over the canvas. Without an overlay, removes it. */
  readonly overlay = new Signal<{ owner: string; overlay?: Overlay }>();
  /** Asks the camera to bring these nodes into view. */
  readonly reveal = new Signal<string[]>();
  readonly #overlays = new Map<string, Overlay>();

  constructor() {
    this.overlay.on(({ owner, overlay }) =>
      overlay ? this.#overlays.set(owner, overlay) : this.#overlays.delete(owner),
    );
  }

  /** What is laid over the canvas, from the lowest to the topmost. */
  get overlays(): Overlay[] {
    return [...this.#overlays.values()];
  }
}
