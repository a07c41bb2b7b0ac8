import { drawInBrowser, type PictureSource, samePicture } from "../../picture/source";

/** Has the worker draw the picture that is likely to be wanted next, while the user reads the one on show. */
export class DrawnAhead {
  #ready: { source: PictureSource; svg: Promise<string> } | undefined;

  prepare(source: PictureSource): void {
    if (samePicture(source, this.#ready?.source)) return;
    this.#ready = { source, svg: drawInBrowser(source) };
    // If it is wanted after all, it is drawn again and the failure is shown.
    this.#ready.svg.catch(() => {});
  }

  /** The same source, but quicker if it is the one that was prepared. */
  serve(source: PictureSource): PictureSource {
    const ready = this.#ready;
    if (!ready || !samePicture(source, ready.source)) return source;
    const draw: PictureSource["draw"] = (fields) =>
      fields.output === "svg" ? ready.svg.catch(() => source.draw(fields)) : source.draw(fields);
    return { ...source, draw };
  }
}
