import { attempt } from "../ui/attempt";
import { button, element, fill } from "../ui/dom";
import { type MenuEntry, menuButton } from "../ui/menu";
import { Signal } from "../ui/signal";
import { errorText } from "../worker/fault";
import { fetchPicture, type PictureRequest } from "./server";
import { parseSvg, savePng, saveSvg } from "./svg";
import { Viewport } from "./viewport";

/** Small pictures grow to fill their pane, but no further than this. */
const maxEnlargement = 2;
const keyPrefix = "k-";
/** These alone tell the titles of three stages of the reduction apart. */
const stageSigns: Record<string, string> = { "°": "circle", "★": "star", "•": "bullet" };

/**
 * A pane that shows the server's pictures. The last picture stays, faded, until the next one arrives.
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
  #request: PictureRequest | undefined;
  #loading: AbortController | undefined;
  #lit: string[] = [];
  #svg = "";

  /** The label names the picture for screen readers. moreSaves adds to its Save menu. */
  constructor(host: HTMLElement, label: string, moreSaves: MenuEntry[] = []) {
    this.#host = host;
    this.#label = label;
    host.classList.add("picture");
    this.#viewport = new Viewport(host, label);
    const save = menuButton("Save", "download", () => [
      { label: "SVG", hint: "for papers", run: () => saveSvg(this.#svg, this.name) },
      { label: "PNG", hint: "for slides", run: () => attempt(savePng(this.#svg, this.name)) },
      ...moreSaves,
    ]);
    save.className = "floating picture-save";
    host.append(save, this.#message);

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

  /** Asks the server for a picture, unless it is the one on show. A late reply never replaces a newer one. */
  async load(request: PictureRequest): Promise<void> {
    const current = this.#request;
    if (current?.body === request.body && JSON.stringify(current.parameters) === JSON.stringify(request.parameters)) {
      return;
    }
    const loading = new AbortController();
    this.#settle("loading");
    this.#loading = loading;
    this.#request = request;
    try {
      const svg = await fetchPicture(request, loading.signal);
      if (loading.signal.aborted) return;
      this.show(svg);
      this.#request = request;
    } catch (error) {
      if (loading.signal.aborted) return;
      this.#settle("failed");
      const retry = button("Try again", () => this.load(request));
      fill(this.#message, element("p", {}, errorText(error)), retry);
    }
  }

  /** Shows a picture that is at hand. Pan and zoom stay as they are. */
  show(text: string): void {
    const svg = parseSvg(text);
    this.#svg = text;
    svg.style.maxWidth = `${svg.viewBox.baseVal.width * maxEnlargement}px`;
    svg.ariaHidden = "true";
    const description = svg.querySelector("desc")?.textContent ?? svg.ariaLabel;
    this.#viewport.window.ariaLabel = description ? `${this.#label}. ${description}` : this.#label;
    fill(this.#viewport.content, svg);
    this.#settle("shown");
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

  #settle(state: "loading" | "shown" | "failed" | "empty"): void {
    this.#loading?.abort();
    this.#request = undefined;
    this.#host.dataset.state = state;
    fill(this.#message);
  }
}

function keysAt(event: Event): string[] {
  const keyed = event.target instanceof Element ? event.target.closest(`svg [class*="${keyPrefix}"]`) : null;
  return [...(keyed?.classList ?? [])].filter((name) => name.startsWith(keyPrefix));
}
