// Turns README.md and the pages in docs into one LaTeX document that needs no other file.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { release, root } from "../project";
import { guideBreaks } from "./breaks";
import { listing } from "./listings";
import { joinLinks, readPage, readPages, type Page } from "./pages";
import { is, rewrite, texBlock, writeLatex, type Element } from "./pandoc";
import { drawPictures, setPictures } from "./pictures";
import { fitTable } from "./tables";
import { breakCode, curlQuotes } from "./text";

function typeset(blocks: Element[]): Element[] {
  const fitted = rewrite(blocks, (element) =>
    is(element, "CodeBlock") ? texBlock(listing(element.c[1], "Code")) : fitTable(curlQuotes(element)),
  );
  return rewrite(fitted, breakCode);
}

/** It shows the first paragraph of the README, and its first picture. */
function titlePage(readme: Page): string {
  const opening = readme.blocks.filter((block) => is(block, "Para") && !is(block.c[0], "Image")).slice(0, 1);
  const summary = writeLatex(typeset(rewrite(opening, (element) => (is(element, "Link") ? element.c[1] : element))));
  const firstPicture = readme.blocks.findIndex((block) => is(block, "Para") && is(block.c[0], "Image"));
  const [picture = ""] = drawPictures({ ...readme, blocks: readme.blocks.slice(0, firstPicture + 1) }).values();
  const { version, date } = release();
  return `\\cover{${version}}{${date}}{${summary.trim()}}{%\n${picture}}`;
}

export function manual(project: string = root): string {
  const readme = readPage(project, "README.md");
  const pages = joinLinks(readPages(join(project, "docs"), readme));
  return [
    readFileSync(join(root, "src/packaging/ctan/preamble.tex"), "utf8"),
    "\\begin{document}",
    titlePage(readme),
    "\\contents",
    writeLatex(typeset(pages.map(guideBreaks).flatMap(setPictures))),
    "\\end{document}\n",
  ].join("\n");
}
