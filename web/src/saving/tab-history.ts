/**
 * The tab's history. Each change of view or stage adds a place to it, and nothing else does: not a step, nor an edit.
 *
 * The places that show one document make a series. Only the present place can be rewritten, so what holds for the
 * whole series is kept beside the history. Back therefore never leads to a version from before an edit.
 */
import type { UserDocument } from "../document";
import { type Cause, newIdentity, type Store } from "../document/store";
import { pagePath, viewInAddress, viewOf, withView } from "./address";
import { WebStorage } from "./web-storage";

/** What history.state holds. A place that the user made by changing the fragment has none of it. */
interface Place {
  series?: string;
  /** For when the series' own record is lost. */
  entry?: string;
  look?: Partial<UserDocument>;
}

interface Series {
  entry?: string;
  /** The document differs from the link or example that an address of the series names. */
  detached: boolean;
}

const allSeries = new WebStorage<Series>("tab", "series");

const here = (): Place => history.state ?? {};
const seriesHere = (): Series | undefined => allSeries.get(here().series ?? "");

/** The saved entry that this place in the history showed: it is what a reload or Back returns to. */
export function entryInHistory(): string | undefined {
  return seriesHere()?.entry ?? here().entry;
}

/** How this place showed its document, or else the view that its address asks for. */
export function lookInHistory(kind: UserDocument["kind"]): Partial<UserDocument> {
  return here().look ?? viewInAddress(kind);
}

/** Makes the next load of this page open a saved entry. */
export function pointHistory(kind: UserDocument["kind"], entry: string): void {
  history.replaceState({ entry } satisfies Place, "", pagePath(kind));
}

/** Keeps the address and the history in step with a store. */
export class TabHistory {
  readonly #store: Store<UserDocument>;
  #id = newIdentity();
  #series: Series = { detached: false };
  #identity: string;
  #view: string;
  /** The address stays as it is, from release until the next arrival or change of the document. */
  #released = true;
  /** The store is being changed to match the address, and not the other way round. */
  #following = false;

  constructor(store: Store<UserDocument>) {
    this.#store = store;
    this.#identity = store.identity;
    this.#view = viewOf(store.document);
    store.changed.on((cause) => this.#changed(cause));
  }

  /** Whether the present place is one of the open document's. */
  get isHere(): boolean {
    return here().series === this.#id;
  }

  /** The open document has been saved in another entry. */
  set entry(entry: string) {
    this.#series.entry = entry;
    this.#record("replaceState");
  }

  /** Leaves the address alone, as for a link that could not be opened: a reload must try it again. */
  release(): void {
    this.#released = true;
  }

  /** Has a function put the present place's document in the store, and goes on with that place's series. */
  arrive(open: () => void = () => {}): void {
    const { series = newIdentity() } = here();
    this.#series = { ...(seriesHere() ?? { detached: false }), entry: this.#series.entry };
    this.#id = series;
    this.#quietly(open);
  }

  /** Makes the present place one of the open document's, and shows that document as the place did. */
  stay(): void {
    if (here().series && !this.isHere) this.#series.detached = true;
    this.#quietly(() => this.#store.look(lookInHistory(this.#store.document.kind)));
  }

  #quietly(change: () => void): void {
    this.#following = true;
    change();
    this.#following = this.#released = false;
    this.#record("replaceState");
  }

  #changed(cause: Cause): void {
    const { document, identity } = this.#store;
    const [otherDocument, otherView] = [identity !== this.#identity, viewOf(document) !== this.#view];
    [this.#identity, this.#view] = [identity, viewOf(document)];
    if (this.#following) return;
    if (cause !== "look") {
      if (otherDocument) this.#id = newIdentity();
      this.#series = { ...this.#series, detached: true };
      this.#released = false;
    }
    this.#record(cause === "look" && otherView ? "pushState" : "replaceState");
  }

  #record(how: "pushState" | "replaceState"): void {
    if (this.#released || this.#following) return;
    const { document } = this.#store;
    const { focus } = document;
    const look = document.kind === "network" ? { view: document.view, focus } : { stage: document.stage, focus };
    const place = { series: this.#id, entry: this.#series.entry, look };
    const from = this.#series.detached ? pagePath(document.kind) : location.href;
    const address = withView(from, document, how === "pushState");
    allSeries.set(this.#id, this.#series);
    if (address === location.href && JSON.stringify(place) === JSON.stringify(here())) return;
    try {
      history[how](place, "", address);
    } catch {
      // Safari and Firefox refuse a hundred changes in quick succession, as from a key that is held down on the tabs.
    }
  }
}
