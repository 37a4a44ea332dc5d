// Pandoc's syntax tree, as far as the manual needs it.
import { execFileSync } from "node:child_process";

/** A block or an inline: its type and its content. */
export interface Element {
  t: string;
  c?: unknown;
}

export type Attributes = [id: string, classes: string[], pairs: [string, string][]];
export type Row = [Attributes, cells: [Attributes, Element, rows: number, columns: number, Element[]][]];
type Target = [Attributes, Element[], [address: string, title: string]];

interface Contents {
  Str: string;
  Code: [Attributes, string];
  CodeBlock: [Attributes, string];
  Header: [level: number, Attributes, Element[]];
  Para: Element[];
  Link: Target;
  Image: Target;
  Table: [
    Attributes,
    caption: unknown,
    columns: [alignment: Element, width: Element][],
    head: [Attributes, Row[]],
    bodies: [Attributes, number, Row[], Row[]][],
    foot: [Attributes, Row[]],
  ];
}

export interface Typed<Type extends keyof Contents> {
  t: Type;
  c: Contents[Type];
}

export interface Document {
  blocks: Element[];
}

export function is<Type extends keyof Contents>(element: Element | undefined, type: Type): element is Typed<Type> {
  return element?.t === type;
}

export const texInline = (tex: string): Element => ({ t: "RawInline", c: ["latex", tex] });
export const texBlock = (tex: string): Element => ({ t: "RawBlock", c: ["latex", tex] });

function isElement(value: unknown): value is Element {
  return typeof value === "object" && value !== null && "t" in value;
}

/** Puts what `change` returns in the place of each element, from the inside out and in the order of the text. */
export function rewrite<Tree>(tree: Tree, change: (element: Element) => Element | Element[]): Tree {
  if (!Array.isArray(tree)) return tree;
  return tree.flatMap((item: unknown) =>
    isElement(item) ? change({ ...item, c: rewrite(item.c, change) }) : [rewrite(item, change)],
  ) as Tree;
}

export function findAll<Type extends keyof Contents>(tree: unknown, type: Type): Typed<Type>[] {
  const found: Typed<Type>[] = [];
  rewrite(tree, (element) => {
    if (is(element, type)) found.push(element);
    return element;
  });
  return found;
}

function pandoc(options: string[], input: string): string {
  return execFileSync("pandoc", options, { input, encoding: "utf8", maxBuffer: Infinity });
}

export function readMarkdown(markdown: string): Document {
  return JSON.parse(pandoc(["--from=gfm", "--to=json"], markdown)) as Document;
}

export function writeLatex(blocks: Element[]): string {
  // An empty document brings the version of the tree that this pandoc expects.
  const document: Document = { ...readMarkdown(""), blocks };
  return pandoc(["--from=json", "--to=latex", "--top-level-division=chapter"], JSON.stringify(document));
}
