import type { Pointing } from "../playground/pointing";
import type { PlaygroundState } from "../playground/state";
import { isLink } from "../sharing/link";
import { byId } from "../ui/dom";
import { page } from "../ui/page";
import { Signal } from "../ui/signal";

/**
 * The first screen asks before it answers. That is only for the example that greets a visitor: whatever they open or
 * change shows its answer at once, and so does the example once they have tried a route to its end.
 */
export class Question {
  readonly answered = new Signal();
  readonly #pointing: Pointing;
  #asking = false;

  constructor(playground: PlaygroundState, pointing: Pointing) {
    this.#pointing = pointing;
    const { store, tryMode } = playground;
    const greeting = store.identity;
    const stands = () => {
      const { text, view } = store.document;
      return store.identity === greeting && text === page.opening?.document.text && view === "draw";
    };
    if (page.embed || page.opening?.origin !== "default" || isLink(location.hash)) return;
    if (!stands() || tryMode.on) return;

    this.#set(true);
    store.changed.on(() => stands() || this.answer());
    const markGreeting = () => byId("playground").classList.toggle("greeting", store.identity === greeting);
    store.changed.on(markGreeting);
    markGreeting();
    tryMode.arrived.on(() => this.answer());
    byId("try-route").addEventListener("click", () => tryMode.set(true));
    byId("show-answer").addEventListener("click", (event) => {
      // This button takes the place of "Try a route", whose double click must not give the answer away.
      if (event.detail > 1) return;
      const hadFocus = byId("question").contains(document.activeElement);
      this.answer();
      if (hadFocus) byId("verdict").focus({ preventScroll: true });
    });
  }

  get asking(): boolean {
    return this.#asking;
  }

  get text(): string {
    return byId("question-text").textContent ?? "";
  }

  /** Shows the answer, for good. */
  answer(): void {
    if (!this.#asking) return;
    this.#set(false);
    this.answered.emit();
  }

  #set(asking: boolean): void {
    this.#asking = asking;
    byId("question").hidden = !asking;
    byId("playground").classList.toggle("asking", asking);
    this.#pointing.overlay.emit({ owner: "question", overlay: asking ? { hidesAnswer: true } : undefined });
  }
}
