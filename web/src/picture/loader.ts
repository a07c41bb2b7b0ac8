import { runGraphviz, whyNotGraphviz } from "./server";
import { drawInBrowser, type PictureSource } from "./source";

/** Graphviz gets this long before the browser's own drawing is shown in the meantime. */
const momentMilliseconds = 400;

/** A picture that is ready to show. */
export interface Drawn {
  svg: string;
  by: "graphviz" | "browser";
  /** Graphviz's picture may still follow. */
  interim?: boolean;
  /** Why it is not Graphviz's. */
  note?: string;
}

/** Gets one pane's pictures from the worker and the server. */
export class PictureLoader {
  #queue: Promise<unknown> = Promise.resolve();
  /** Going back from a gesture to the picture before it needs no second request. */
  #last: { figure: string; svg: string } | undefined;

  /** Calls show once, or twice if Graphviz is slow. It never does so after a later load has. */
  async load(source: PictureSource, signal: AbortSignal, show: (drawn: Drawn) => void): Promise<void> {
    const own = () => this.#inTurn(signal, () => drawInBrowser(source));
    // This is shown even if it is outdated by then, or a key that is held down would show no step at all.
    if (!source.graphviz) return show({ svg: await own(), by: "browser" });

    const { layout } = source.request;
    const figure = this.#inTurn(signal, () => source.draw({ output: "figure" }));
    const reply = figure
      .then((made) => this.#graphviz(made, signal))
      .then(
        (svg) => ({ svg, note: undefined }),
        (error) => ({ svg: undefined, note: whyNotGraphviz(error, layout) }),
      );
    const moment = () => new Promise<void>((passed) => setTimeout(passed, momentMilliseconds));
    const showIfWanted = (drawn: Drawn) => signal.aborted || show(drawn);

    let interim: string | undefined;
    if (!(await Promise.race([reply, figure.then(moment, moment)]))) {
      interim = await own();
      const note = layout && `Waiting for the ${layout} layout…`;
      showIfWanted({ svg: interim, by: "browser", interim: true, note });
    }
    const { svg, note } = await reply;
    showIfWanted(svg ? { svg, by: "graphviz" } : { svg: interim ?? (await own()), by: "browser", note });
  }

  async #graphviz(figure: string, signal: AbortSignal): Promise<string> {
    if (figure !== this.#last?.figure) this.#last = { figure, svg: await runGraphviz(figure, signal) };
    return this.#last.svg;
  }

  /** A worker cannot be interrupted, so it is given one picture at a time, and none that is outdated. */
  #inTurn(signal: AbortSignal, work: () => Promise<string>): Promise<string> {
    const done = this.#queue.then(() => (signal.aborted ? Promise.reject(signal.reason) : work()));
    this.#queue = done.catch(() => {});
    return done;
  }
}
