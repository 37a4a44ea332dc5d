// Draws the pictures of a page as TikZ, and sets each beside the example that it belongs to.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { root } from "../project";
import { listing } from "./listings";
import { is, rewrite, texBlock, texInline, type Element, type Typed } from "./pandoc";
import type { Page } from "./pages";

export const program: string = join(root, "build/fewlines");

/** The manual says mmd, since hosts of code would draw a block of mermaid and not show its text. */
function language(code: Typed<"CodeBlock">): string {
  return (code.c[0][1][0] ?? "").replace("mmd", "mermaid");
}

function isExample(element: Element | undefined): element is Typed<"CodeBlock"> {
  return is(element, "CodeBlock") && ["few", "dot", "mermaid"].includes(language(element));
}

function figureName(image: Typed<"Image">): string | undefined {
  return /(?:^|\/)pictures\/([^/]+)\.svg$/.exec(image.c[2][0])?.[1];
}

/** As in docs/draw-pictures, pictures/NAME.svg is the figure NAME of the latest example. */
export function drawPictures({ file, blocks }: Page): Map<string, string> {
  const pictures = new Map<string, string>();
  let example: Typed<"CodeBlock"> | undefined;
  rewrite(blocks, (element) => {
    if (isExample(element)) example = element;
    const name = is(element, "Image") ? figureName(element) : undefined;
    if (name === undefined || pictures.has(name)) return element;
    if (example === undefined) throw new Error(`${file}: no example stands before the picture ${name}`);
    // A diagram of Mermaid has no name.
    const call = ["--from", language(example), ...(language(example) === "mermaid" ? [] : ["--figure", name])];
    pictures.set(name, execFileSync(program, call, { input: example.c[1], encoding: "utf8", maxBuffer: Infinity }));
    return element;
  });
  return pictures;
}

export function setPictures(page: Page): Element[] {
  const pictures = drawPictures(page);
  const tikzOf = (element: Element | undefined): string | undefined =>
    is(element, "Image") ? pictures.get(figureName(element) ?? "") : undefined;
  const alone = (block: Element | undefined): string | undefined =>
    is(block, "Para") && block.c.length === 1 ? tikzOf(block.c[0]) : undefined;

  const blocks = page.blocks.map((block, index) => {
    if (isExample(block) && alone(page.blocks[index + 1])) return texBlock(listing(block.c[1], "ExampleCode"));
    const tikz = alone(block);
    if (tikz === undefined) return block;
    return texBlock(`\\${isExample(page.blocks[index - 1]) ? "examplepicture" : "lonepicture"}{%\n${tikz}}`);
  });

  return rewrite(blocks, (element) => {
    if (!is(element, "Image")) return element;
    const tikz = tikzOf(element);
    // Any other image, such as a screenshot, gives way to its description.
    return tikz === undefined ? element.c[1] : texInline(`\\fitted{%\n${tikz}}`);
  });
}
