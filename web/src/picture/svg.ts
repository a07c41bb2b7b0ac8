import type { Point } from "../types.gen";
import { saveFile } from "../ui/files";

const pngScale = 3;
/** Browsers refuse a canvas much beyond these. */
const maxPngSide = 16_000;
const maxPngPixels = 60_000_000;

/** Parses a picture made by hdroute's own renderers, which escape users' text. */
export function parseSvg(text: string): SVGSVGElement {
  const root = new DOMParser().parseFromString(text, "image/svg+xml").documentElement;
  if (!(root instanceof SVGSVGElement) || root.querySelector("parsererror")) throw new Error("The picture is damaged.");
  return document.adoptNode(root);
}

/** The centre of each node of a network's picture that is on screen, by the node's index, in the picture's own pixels. */
export function nodeCentres(svg: SVGSVGElement): Map<number, Point> {
  const centres = new Map<number, Point>();
  const fromScreen = svg.getScreenCTM()?.inverse();
  for (const node of svg.querySelectorAll("g.node")) {
    const index = /\bk-node-(\d+)/.exec(node.classList.value)?.[1];
    const shape = node.querySelector<SVGGraphicsElement>(".shape");
    if (!index || !shape) continue;
    const { x, y, width, height } = shape.getBBox();
    const onScreen = new DOMPoint(x + width / 2, y + height / 2).matrixTransform(shape.getScreenCTM() ?? undefined);
    const centre = onScreen.matrixTransform(fromScreen);
    centres.set(Number(index), { x: centre.x, y: centre.y });
  }
  return centres;
}

export function saveSvg(svg: string, title: string): void {
  saveFile(svg, title, "svg", "image/svg+xml");
}

/** Saves a picture as a PNG at three times its natural size, on white. */
export async function savePng(svg: string, title: string): Promise<void> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  await image.decode().finally(() => URL.revokeObjectURL(image.src));

  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(pngScale, maxPngSide / Math.max(width, height), Math.sqrt(maxPngPixels / (width * height)));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(width * scale);
  canvas.height = Math.round(height * scale);
  const pen = canvas.getContext("2d");
  if (pen) {
    pen.fillStyle = "white";
    pen.fillRect(0, 0, canvas.width, canvas.height);
    pen.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  const png = pen && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve)));
  if (!png) throw new Error("This browser cannot make so large a PNG. Save the SVG instead.");
  saveFile(png, title, "png", "image/png");
}
