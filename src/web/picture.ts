// Shows an SVG file. As an image, it can neither run a script nor load anything.
import { element } from "./elements.js";

/** A figure's labels are 9 pt, which is small on a screen. */
const enlargement = 2;
/** A browser lays out and paints an SVG image on the editor's thread, all at once. This many elements cause no delay. */
const elementsAtOnce = 500;
const mostElementsShownSharp = 6 * elementsAtOnce;
/** Within what the canvas of a phone allows. */
const mostPixels = { inAll: 8_000_000, onASide: 16_000 };

function blobOf(svg: string): Blob {
  return new Blob([svg], { type: "image/svg+xml" });
}

async function imageOf(svg: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(blobOf(svg));
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}

function elementsIn(line: string): number {
  return line.split("<use ").length;
}

/** Small files that give the picture if they are painted in order. emit/svg.cpp writes a shape or a label to a line. */
function* layersOf([opening = "", ...lines]: string[]): Generator<string> {
  const groups: string[] = [];
  const body = lines.slice(0, lines.lastIndexOf("</svg>"));
  for (let next = 0; next < body.length;) {
    const first = next;
    for (let count = 0; count < elementsAtOnce && next < body.length;) count += elementsIn(body[next++] ?? "");
    const part = body.slice(first, next);
    const start = opening + groups.join("");
    for (const line of part) {
      if (line.startsWith("<g ") && !line.endsWith("</g>")) groups.push(line);
      if (line === "</g>") groups.pop();
    }
    yield `${start}${part.join("")}${"</g>".repeat(groups.length)}</svg>`;
  }
}

/** Keys are heard between the layers. The width is that of the SVG image. */
async function paintedInLayers(lines: string[], signal: AbortSignal): Promise<{ blob: Blob; width: number }> {
  const { naturalWidth: width, naturalHeight: height } = await imageOf(`${lines[0] ?? ""}</svg>`);
  const scale = Math.min(
    enlargement * devicePixelRatio,
    Math.sqrt(mostPixels.inAll / (width * height)),
    mostPixels.onASide / Math.max(width, height),
  );
  const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
  const context = canvas.getContext("2d", { willReadFrequently: true });
  if (!context) throw new Error("the browser has no room for this picture");
  for (const layer of layersOf(lines)) {
    const image = await imageOf(layer);
    signal.throwIfAborted();
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
    // Otherwise the canvas would put off all its painting until the end.
    context.getImageData(0, 0, 1, 1);
  }
  return { blob: await canvas.convertToBlob(), width };
}

function descriptionIn(opening: string): string {
  const image = new DOMParser().parseFromString(`${opening.split("<defs>")[0] ?? ""}</svg>`, "image/svg+xml");
  return image.querySelector("desc")?.textContent ?? "The drawing of the graph";
}

/** False if it is so large that it is shown in pixels. */
export async function showPicture(svg: string, signal: AbortSignal): Promise<boolean> {
  const lines = svg.split("\n");
  const elements = lines.reduce((count, line) => count + elementsIn(line), 0);
  const pixels = elements > mostElementsShownSharp ? await paintedInLayers(lines, signal) : undefined;
  signal.throwIfAborted();
  const picture = element("picture", HTMLImageElement);
  URL.revokeObjectURL(picture.src);
  picture.onload = () => {
    picture.style.width = `${enlargement * (pixels?.width ?? picture.naturalWidth)}px`;
    picture.hidden = false;
  };
  picture.src = URL.createObjectURL(pixels?.blob ?? blobOf(svg));
  picture.alt = descriptionIn(lines[0] ?? "");
  markPictureStale(false);
  return !pixels;
}

export function markPictureStale(isStale: boolean): void {
  element("paper", HTMLElement).classList.toggle("stale", isStale);
}
