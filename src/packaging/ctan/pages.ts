// Reads the pages of the manual, and makes their links lead within one document.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findAll, is, readMarkdown, rewrite, texInline, type Element } from "./pandoc";

export interface Page {
  /** As in latex.md. */
  file: string;
  blocks: Element[];
}

/** The HTML that sets an example beside its picture means nothing to LaTeX. */
export function readPage(folder: string, file: string): Page {
  const { blocks } = readMarkdown(readFileSync(join(folder, file), "utf8"));
  return { file, blocks: blocks.filter(({ t }) => t !== "RawBlock") };
}

/** The table of pages is the one that links to the most of them. Pages that it leaves out come last. */
export function readPages(docs: string, readme: Page): Page[] {
  const linked = (table: Element): string[] =>
    findAll([table], "Link").flatMap((link) => /^docs\/([^/#]+\.md)/.exec(link.c[2][0])?.[1] ?? []);
  const tables = findAll(readme.blocks, "Table").map((table) => new Set(linked(table)));
  const listed = tables.sort((a, b) => b.size - a.size)[0];
  if (!listed?.size) throw new Error("README.md has no table of the pages in docs");
  const all = readdirSync(docs).filter((file) => file.endsWith(".md"));
  return [...new Set([...listed, ...all.sort()])].map((file) => readPage(docs, file));
}

/** Gives each heading a name that is unique among all pages, and points the links there. */
export function joinLinks(pages: Page[]): Page[] {
  const names = new Map<string, string>();
  for (const { file, blocks } of pages) {
    for (const [index, heading] of findAll(blocks, "Header").entries()) {
      const name = `${file.replace(/\W/g, "-")}-${index}`;
      if (index === 0) names.set(file, name);
      names.set(`${file}#${heading.c[1][0]}`, name);
    }
  }

  function relink(element: Element, file: string): Element | Element[] {
    if (is(element, "Header")) {
      const [level, [id], text] = element.c;
      return { t: "Header", c: [level, [names.get(`${file}#${id}`), [], []], text] };
    }
    if (!is(element, "Link")) return element;
    const [, text, [address]] = element.c;
    if (/^[a-z]+:/.test(address)) return element;
    const target = decodeURIComponent(address.startsWith("#") ? file + address : address.replace(/^\.\//, ""));
    // A PDF cannot lead to the other files of the project.
    if (!/^[^/#]+\.md(#|$)/.test(target)) return text;
    const name = names.get(target);
    if (name === undefined) throw new Error(`${file}: the link to ${address} leads nowhere`);
    return [texInline(`\\hyperref[${name}]{`), ...text, texInline("}")];
  }

  return pages.map(({ file, blocks }) => ({ file, blocks: rewrite(blocks, (element) => relink(element, file)) }));
}
