import { attempt } from "../ui/attempt";
import { button, element, fill } from "../ui/dom";
import { menuButton } from "../ui/menu";
import { Signal } from "../ui/signal";
import { errorText } from "../worker/fault";
import { type Drawn, PictureLoader } from "./loader";
import { Patcher } from "./patch";
import { type PictureSource, samePicture, saveTikz } from "./source";
import { parseSvg, savePng, saveSvg } from "./svg";
import { Viewport } from "./viewport";

/** Unless its caller knows better, a large picture opens on the route, or else on its bottleneck. */
const routeParts = [".graph > :is(.best, .walk, .bottleneck)", ".graph :is(.bottleneck, .ring)"];
const keyPrefix = "k-";
/** These alone tell the titles of three stages of the reduction apart. */
const stageSigns: Record<string, string> = { "°": "circle", "★": "star", "•": "bullet" };

/**
 * A pane that shows a picture. The last picture stays, faded, until the next one arrives.
 * Elements carry keys as classes ("k-node-3"), by which one picture lights its counterparts in another.
 */
export class Picture {
  /** The keys of what the pointer is on: none when it is on nothing. */
  readonly pointed = new Signal<string[]>();
  /** The keys of what was clicked or tapped. */
  readonly clicked = new Signal<string[]>();
  /** A picture is about to make way for one from another source. */
  readonly leaving = new Signal<{ svg: SVGSVGElement; next?: PictureSource }>();
  /** A new picture is in place. */
  readonly drawn = new Signal<SVGSVGElement>();
  /** The source of the picture on show. */
  shown: PictureSource | undefined;
  readonly #host: HTMLElement;
  readonly #label: string;
  readonly #viewport: Viewport;
  readonly #message = element("div", { class: "picture-message", role: "status" });
  readonly #note = element("div", { class: "picture-note", role: "status" });
  readonly #loader = new PictureLoader();
  readonly #backToAuto: (() => void) | undefined;
  #source: PictureSource | undefined;
  #loading: AbortController | undefined;
  #lit: string[] = [];
  #svg = "";
  #interactive = false;
  #patcher: Patcher | undefined;

  /** The label names the picture for screen readers. backToAuto is offered when a chosen layout fails. */
  constructor(host: HTMLElement, label: string, backToAuto?: () => void) {
    this.#backToAuto = backToAuto;
    this.#host = host;
    this.#label = label;
    host.classList.add("picture");
    this.#viewport = new Viewport(host, label);
    this.#viewport.parts = routeParts;
    const save = menuButton("Save", "download", () => [
      { label: "SVG", hint: "for papers", run: () => saveSvg(this.#svg, this.name) },
      { label: "PNG", hint: "for slides", run: () => attempt(savePng(this.#svg, this.name)) },
      { label: "TikZ", hint: "for LaTeX", run: () => this.#source && attempt(saveTikz(this.#source, this.name)) },
    ]);
    save.className = "floating picture-save";
    host.append(save, this.#message, this.#note);

    const pane = this.#viewport.window;
    pane.addEventListener("pointerover", (event) => this.pointed.emit(keysAt(event)));
    pane.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.pointed.emit([]));
    pane.addEventListener("pointerdown", () => pane.focus({ preventScroll: true }));
    pane.addEventListener("click", (event) => this.clicked.emit(keysAt(event)));
  }

  /** What to call a file that holds the picture on show: its own title, in characters that a file's name can keep. */
  get name(): string {
    const title = this.#viewport.content.querySelector("svg > title")?.textContent ?? "";
    return title.normalize("NFKC").replace(/[°★•]/g, (sign) => ` ${stageSigns[sign]}`) || this.#label;
  }

  /** The element that holds the picture, and none of the buttons. */
  get window(): HTMLElement {
    return this.#viewport.window;
  }

  /** Set this while parts of the picture take the focus: screen readers do not look inside an image. */
  get interactive(): boolean {
    return this.#interactive;
  }

  set interactive(interactive: boolean) {
    this.#interactive = interactive;
    this.window.setAttribute("role", interactive ? "group" : "img");
    this.#viewport.content.querySelector("svg")?.setAttribute("aria-hidden", String(!interactive));
  }

  get byGraphviz(): boolean {
    return this.#host.dataset.drawnBy === "graphviz";
  }

  /** Shows a picture, unless it is the one on show. A late one never replaces a newer one. Pan and zoom stay. */
  async load(source: PictureSource): Promise<void> {
    if (samePicture(source, this.#source)) return;
    const loading = new AbortController();
    this.#settle("loading");
    this.#loading = loading;
    this.#source = source;
    const retry = button("Try again", () => {
      // The button stays while a newer picture loads.
      const newest = this.#source ?? source;
      this.#source = undefined;
      return this.load(newest);
    });
    const back = source.request.layout && this.#backToAuto && button("Back to auto", this.#backToAuto);
    try {
      await this.#loader.load(source, loading.signal, (drawn) => {
        if (!this.#source) return;
        this.#show(drawn, source);
        if (loading.signal.aborted) return;
        this.#host.dataset.state = drawn.interim ? "interim" : "shown";
        fill(this.#note, ...(drawn.note ? [element("p", {}, drawn.note), back, !drawn.interim && retry] : []));
      });
    } catch (error) {
      if (loading.signal.aborted) return;
      this.#settle("failed");
      fill(this.#message, element("p", {}, errorText(error)), retry);
    }
  }

  /** Shows a picture from the server, if it arrives before there is any other. */
  async showMeanwhile(pending: Promise<string>): Promise<void> {
    this.#settle("loading");
    const loading = new AbortController();
    this.#loading = loading;
    const svg = await pending.catch(() => undefined);
    if (!svg || loading.signal.aborted) return;
    this.#show({ svg, by: "graphviz" });
    this.#host.dataset.state = "interim";
  }

  #show({ svg: text, by }: Drawn, source?: PictureSource): void {
    const old = this.#viewport.content.querySelector("svg");
    if (old) this.leaving.emit({ svg: old, next: source });
    const svg = this.#patcher?.apply(text) ?? parseSvg(text);
    this.shown = source;
    this.#svg = text;
    this.#host.dataset.drawnBy = by;
    svg.setAttribute("aria-hidden", String(!this.#interactive));
    const description = svg.querySelector("desc")?.textContent ?? svg.ariaLabel;
    this.#viewport.window.ariaLabel = description ? `${this.#label}. ${description}` : this.#label;
    this.#viewport.show(svg);
    this.light(this.#lit);
    this.drawn.emit(svg);
  }

  /** Shows a sentence in place of a picture. */
  say(text: string): void {
    this.#settle("empty");
    this.#viewport.show(undefined);
    this.#viewport.window.ariaLabel = this.#label;
    fill(this.#message, element("p", {}, text));
  }

  /** Gives the class "lit" to the elements that carry any of the keys, and takes it from the others. */
  light(keys: string[]): void {
    this.#lit = keys;
    const content = this.#viewport.content;
    for (const lit of content.querySelectorAll(".lit")) lit.classList.remove("lit");
    for (const key of keys) {
      for (const match of content.querySelectorAll(`.${CSS.escape(key)}`)) match.classList.add("lit");
    }
  }

  /**
   * Names the part that matters, for the pictures that follow. One whose labels would be too small to read if it were
   * whole opens on the first selector whose elements fit the pane, or else on the start of the last that has any.
   */
  openOn(...selectors: string[]): void {
    this.#viewport.parts = selectors;
  }

  /**
   * From now on, the parts that one picture shares with the next keep their elements, which is quicker. They also keep
   * whatever the caller has done to them.
   */
  keepUnchangedParts(): void {
    this.#patcher ??= new Patcher();
  }

  /** Pans just far enough to show what a selector matches. */
  reveal(selector: string): void {
    this.#viewport.reveal(this.#viewport.content.querySelectorAll(selector));
  }

  /** Forgets the user's pan and zoom, as for a new subject. */
  fit(): void {
    this.#viewport.reset();
  }

  #settle(state: "loading" | "failed" | "empty"): void {
    this.#loading?.abort();
    this.#source = undefined;
    this.#host.dataset.state = state;
    fill(this.#message);
    if (state !== "loading") fill(this.#note);
  }
}

function keysAt(event: Event): string[] {
  const keyed = event.target instanceof Element ? event.target.closest(`svg [class*="${keyPrefix}"]`) : null;
  return [...(keyed?.classList ?? [])].filter((name) => name.startsWith(keyPrefix));
}
