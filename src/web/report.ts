// Shows a result: its picture, its counts and its messages.
import type { Count, DrawnFigure, Message, Place } from "../wasm/types.js";
import { create, element } from "./elements.js";

/** A figure's labels are 9 pt, which is small on a screen. */
const enlargement = 2;
const noBreakSpace = "\u00a0";

/** For one, and for any other number. */
const nouns: Record<string, [string, string] | undefined> = {
  vertices: ["vertex", "vertices"],
  edges: ["edge", "edges"],
  segments: ["segment", "segments"],
  bends: ["bend", "bends"],
  crossings: ["crossing", "crossings"],
  cover: ["covering line", "covering lines"],
};

function phrases({ name, value, lowerBound = 0 }: Count): string[] {
  const noun = nouns[name]?.[value === 1 ? 0 : 1];
  const proof = lowerBound === 0 ? "" : lowerBound === value ? " (optimal)" : ` (at least ${lowerBound})`;
  return noun ? [`${value} ${noun}${proof}`.replaceAll(" ", noBreakSpace)] : [];
}

export function showCounts(figures: DrawnFigure[]): void {
  const items = figures.map(({ name, counts }, i) => {
    const title = figures.length > 1 ? `${name || i + 1}: ` : "";
    return create("li", "", title + counts.flatMap(phrases).join(", "));
  });
  element("counts", HTMLElement).replaceChildren(...items);
}

/** As an image, an SVG file can neither run a script nor load anything. */
export function showPicture(svg: string): void {
  const picture = element("picture", HTMLImageElement);
  URL.revokeObjectURL(picture.src);
  picture.onload = () => {
    picture.style.width = `${enlargement * picture.naturalWidth}px`;
    picture.hidden = false;
  };
  picture.src = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  picture.alt = "The drawing of the graph";
  markPictureStale(false);
}

export function markPictureStale(isStale: boolean): void {
  element("paper", HTMLElement).classList.toggle("stale", isStale);
}

export function showMessages(messages: Message[], goTo: (place: Place) => void): void {
  const items = messages.map(({ severity, text, hint, place }) => {
    const item = create("li", severity, `${severity}: ${text}`, create("span", "hint", hint));
    if (!place) return item;
    const link = create("button", "", `line ${place.line}`);
    link.onclick = () => {
      goTo(place);
    };
    item.prepend(link, " ");
    return item;
  });
  element("messages", HTMLElement).replaceChildren(...items);
}
