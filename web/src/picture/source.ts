import type { PictureOptions, Wanted } from "../types.gen";
import { saveFile } from "../ui/files";
import { notify } from "../ui/notice";
import { runGraphviz, whyNotGraphviz } from "./server";

/** A picture that a worker can make. */
export interface PictureSource {
  /** The document's text and the request are all that the picture depends on. */
  text: string;
  request: PictureOptions;
  /** Whether the server's Graphviz should draw it. What changes with a gesture is drawn by the worker alone. */
  graphviz: boolean;
  /** Makes the request, with these fields in the place of its own. */
  draw(fields: Wanted & { layout?: string }): Promise<string>;
}

export function samePicture(a: PictureSource, b: PictureSource | undefined): boolean {
  return a.text === b?.text && a.graphviz === b.graphviz && JSON.stringify(a.request) === JSON.stringify(b.request);
}

/** The figure drawn without the server, which has no layouts to choose from. */
export function drawInBrowser(source: PictureSource, output: "svg" | "tikz" = "svg"): Promise<string> {
  return source.draw({ output, layout: undefined });
}

/** The width to ask for in a pane, if that is a phone's. It gives figures a shape that is higher than wide. */
export function phoneWidth(pane: HTMLElement): number | undefined {
  return pane.clientWidth < 480 ? 360 : undefined;
}

/** How long an export waits for a picture that the browser draws as well. */
const exportPatienceMilliseconds = 2000;

/** A picture for a file: as Graphviz draws it, if it should and the server answers, and else as the browser does. */
export async function exportPicture(source: PictureSource, output: "svg" | "tikz" = "svg"): Promise<string> {
  const { layout } = source.request;
  if (!source.graphviz || (output === "tikz" && !layout)) return drawInBrowser(source, output);
  try {
    const figure = await source.draw({ output: "figure" });
    const graphviz = await runGraphviz(figure, layout ? undefined : AbortSignal.timeout(exportPatienceMilliseconds));
    return output === "svg" ? graphviz : await source.draw({ output, graphviz });
  } catch (error) {
    const own = await drawInBrowser(source, output);
    if (layout) notify(whyNotGraphviz(error, layout));
    return own;
  }
}

export async function saveTikz(source: PictureSource, title: string): Promise<void> {
  saveFile(await exportPicture(source, "tikz"), title, "tex", "text/x-tex");
}
