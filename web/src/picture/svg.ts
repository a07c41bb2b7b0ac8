import type { Point } from "../types.gen";
import { saveFile } from "../ui/files";
import type { Rectangle } from "./framing";

const pngScale = 3;
/** Browsers refuse a canvas much beyond these. The area is the most that iOS allows. */
const maxPngSide = 16_000;
const maxPngPixels = 4096 * 4096;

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

/** The size of a picture's smallest text, in its own pixels. Subscripts go with their text. */
export function smallestLabel(svg: SVGSVGElement): number {
  let least = Number.POSITIVE_INFINITY;
  for (const group of svg.querySelectorAll(":scope > g")) {
    const scale = Number(/scale\(([\d.]+)/.exec(group.getAttribute("transform") ?? "")?.[1] ?? 1);
    for (const text of group.querySelectorAll("text[font-size]")) {
      least = Math.min(least, scale * Number(text.getAttribute("font-size")));
    }
  }
  return least;
}

/** The rectangle around some elements of a picture that is on screen, in the picture's own pixels. */
export function boundsIn(svg: SVGSVGElement, elements: Iterable<Element>): Rectangle | undefined {
  const boxes = [...elements].map((one) => one.getBoundingClientRect());
  const frame = svg.getBoundingClientRect();
  if (boxes.length === 0 || frame.width === 0) return undefined;
  const scale = frame.width / svg.viewBox.baseVal.width;
  const [left, top] = [Math.min(...boxes.map((box) => box.left)), Math.min(...boxes.map((box) => box.top))];
  return {
    x: (left - frame.left) / scale,
    y: (top - frame.top) / scale,
    width: (Math.max(...boxes.map((box) => box.right)) - left) / scale,
    height: (Math.max(...boxes.map((box) => box.bottom)) - top) / scale,
  };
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
  canvas.width = Math.max(1, Math.floor(width * scale));
  canvas.height = Math.max(1, Math.floor(height * scale));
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
