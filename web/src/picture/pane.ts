import { attempt } from "../ui/attempt";
import { button, element, fill } from "../ui/dom";
import { menuButton } from "../ui/menu";
import { Signal } from "../ui/signal";
import { errorText } from "../worker/fault";
import { type Drawn, PictureLoader } from "./loader";
import { type PictureSource, samePicture, saveTikz } from "./source";
import { parseSvg, savePng, saveSvg } from "./svg";
import { Viewport } from "./viewport";

/** Small pictures grow to fill their pane, but no further than this. */
const maxEnlargement = 2;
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
  /** A new picture is in place. */
  readonly drawn = new Signal<SVGSVGElement>();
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

  /** The label names the picture for screen readers. backToAuto is offered when a chosen layout fails. */
  constructor(host: HTMLElement, label: string, backToAuto?: () => void) {
    this.#backToAuto = backToAuto;
    this.#host = host;
    this.#label = label;
    host.classList.add("picture");
    this.#viewport = new Viewport(host, label);
    const save = menuButton("Save", "download", () => [
      { label: "SVG", hint: "for papers", run: () => saveSvg(this.#svg, this.name) },
      { label: "PNG", hint: "for slides", run: () => attempt(savePng(this.#svg, this.name)) },
      { label: "TikZ", hint: "for LaTeX", run: () => this.#source && attempt(saveTikz(this.#source, this.name)) },
    ]);
    save.className = "floating picture-save";
    host.append(save, this.#message, this.#note);

    const pane = this.#viewport.window;
    let pressed = { x: 0, y: 0 };
    pane.addEventListener("pointerover", (event) => this.pointed.emit(keysAt(event)));
    pane.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.pointed.emit([]));
    pane.addEventListener("pointerdown", (event) => {
      pressed = { x: event.x, y: event.y };
      pane.focus({ preventScroll: true });
    });
    pane.addEventListener("click", (event) => {
      const dragged = Math.hypot(event.x - pressed.x, event.y - pressed.y) > 5;
      if (!dragged) this.clicked.emit(keysAt(event));
    });
  }

  /** What to call a file that holds the picture on show: its own title, in characters that a file's name can keep. */
  get name(): string {
    const title = this.#viewport.content.querySelector("svg > title")?.textContent ?? "";
    return title.normalize("NFKC").replace(/[°★•]/g, (sign) => ` ${stageSigns[sign]}`) || this.#label;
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
      this.#source = undefined;
      return this.load(source);
    });
    const back = source.request.layout && this.#backToAuto && button("Back to auto", this.#backToAuto);
    try {
      await this.#loader.load(source, loading.signal, (drawn) => {
        if (!this.#source) return;
        this.#show(drawn);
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

  #show({ svg: text, by }: Drawn): void {
    const svg = parseSvg(text);
    this.#svg = text;
    this.#host.dataset.drawnBy = by;
    svg.style.maxWidth = `${svg.viewBox.baseVal.width * maxEnlargement}px`;
    svg.ariaHidden = "true";
    const description = svg.querySelector("desc")?.textContent ?? svg.ariaLabel;
    this.#viewport.window.ariaLabel = description ? `${this.#label}. ${description}` : this.#label;
    fill(this.#viewport.content, svg);
    this.light(this.#lit);
    this.drawn.emit(svg);
  }

  /** Shows a sentence in place of a picture. */
  say(text: string): void {
    this.#settle("empty");
    fill(this.#viewport.content);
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

  fit(): void {
    this.#viewport.fit();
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
