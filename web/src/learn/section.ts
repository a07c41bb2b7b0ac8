import { parseSvg } from "../picture/svg";
import { byId, fill } from "../ui/dom";
import type { GoWorker } from "../worker/client";
import { errorText } from "../worker/fault";

/** One section of Learn: its figure, and the prose that goes with it. */
export class Section {
  readonly element: HTMLElement;
  /** The figure's network or formula. */
  readonly text: string;

  constructor(
    id: string,
    readonly worker: GoWorker,
  ) {
    this.element = byId(id);
    this.text = this.element.dataset.text ?? "";
  }

  all<Found extends Element = HTMLElement>(selector: string): Found[] {
    return [...this.element.querySelectorAll<Found>(selector)];
  }

  /** Finds an element that the section's template always holds. */
  one<Found extends Element = HTMLElement>(selector: string): Found {
    const [found] = this.all<Found>(selector);
    if (!found) throw new Error(`#${this.element.id} has no ${selector}`);
    return found;
  }

  /** Shows what has waited for the reader's try. */
  reveal(): void {
    this.element.classList.add("answered");
  }

  showWords(words: Record<string, string>): void {
    for (const [name, word] of Object.entries(words)) {
      for (const place of this.all(`[data-word=${name}]`)) if (place.textContent !== word) fill(place, word);
    }
  }

  showPicture(host: Element, svg: string): void {
    fill(host, parseSvg(svg));
  }

  /** Says why the figure does not follow, or with no error, takes that back. */
  showError(error?: unknown): void {
    fill(this.one(".error"), error !== undefined && errorText(error));
  }

  /**
   * Returns a function that brings the section up to date. Calls that come while it is busy, as from a drag or before
   * the solver has loaded, are served by one more run. Meanwhile its numbers are marked as out of date.
   */
  following(update: () => Promise<void>): () => Promise<void> {
    let wanted = false;
    return async () => {
      wanted = true;
      if (this.element.ariaBusy) return;
      this.element.ariaBusy = "true";
      try {
        while (wanted) {
          wanted = false;
          await update();
        }
        this.showError();
      } catch (error) {
        this.showError(error);
      }
      this.element.ariaBusy = null;
    };
  }
}
