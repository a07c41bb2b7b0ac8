import { Signal } from "../ui/signal";
import type { RouteRole } from "./routes";

/** What the user is pointing at, passed between the canvas and the answer. It is no part of the document. */
export class Pointing {
  /** The row of the comparison under the pointer. */
  readonly route = new Signal<RouteRole | undefined>();
  /** The one node selected on the canvas. */
  readonly node = new Signal<string | undefined>();
}
