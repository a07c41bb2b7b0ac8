import type { Picture } from "../picture/pane";

/** Lights what is pointed at, or has the keyboard's focus, in the picture and on the page around it at once. */
export class Highlighter {
  readonly #root: HTMLElement;
  readonly #picture: Picture;
  #pinned: string[] = [];

  constructor(root: HTMLElement, picture: Picture) {
    this.#root = root;
    this.#picture = picture;
    picture.pointed.on((keys) => {
      // The light would drown the marks of a route that is being picked.
      if (picture.interactive) return;
      this.#light(keys.slice(0, 1));
      if (keys.length > 0) this.#reveal();
    });
    const point = ({ target }: Event) => {
      if (!(target instanceof HTMLElement) || target.closest(".picture")) return;
      const pointed = target.closest<HTMLElement>('[class*=" k-"]');
      const own = [...(pointed?.classList ?? [])].filter((name) => name.startsWith("k-")).slice(0, 1);
      this.#light(pointed?.dataset.lights?.split(" ") ?? own);
    };
    root.addEventListener("pointerover", point);
    root.addEventListener("focusin", point);
    root.addEventListener("pointerleave", (event) => event.pointerType === "mouse" && this.#light([]));
  }

  /** Sets what is lit while nothing is pointed at. */
  pin(keys: string[]): void {
    this.#pinned = keys;
    this.#light([]);
  }

  #light(pointed: string[]): void {
    const keys = pointed.length > 0 ? pointed : this.#pinned;
    for (const lit of this.#root.querySelectorAll(".lit")) lit.classList.remove("lit");
    for (const key of keys) {
      for (const match of this.#root.querySelectorAll(`.${key}`)) match.classList.add("lit");
    }
    this.#picture.light(keys);
  }

  /** Scrolls a long formula, and nothing else, to its first lit part. */
  #reveal(): void {
    const list = this.#root.querySelector("#clauses");
    const lit = list?.querySelector(".lit")?.getBoundingClientRect();
    const window = list?.getBoundingClientRect();
    if (!list || !lit || !window || (lit.top >= window.top && lit.bottom <= window.bottom)) return;
    list.scrollTop += lit.top - window.top - window.height / 2;
  }
}
