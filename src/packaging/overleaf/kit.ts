// The files of the kit for Overleaf.
import { readdirSync, readFileSync } from "node:fs";
import { join, relative } from "node:path";

import { root } from "../project.js";
import type { Entry } from "../zip.js";

/** Overleaf reads one latexmkrc, so these are joined. */
const rules = [
  "src/latex/latexmkrc",
  ...["files", "messages", "compile"].map((part) => `src/packaging/overleaf/${part}.pl`),
];

export function kit(program: Uint8Array, notices: string): Entry[] {
  const read = (path: string) => readFileSync(join(root, path));
  const folder = join(root, "src/packaging/overleaf/kit");
  const paper = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
  return [
    ...paper.map((path) => ({ name: relative(folder, path), content: readFileSync(path) })),
    { name: "fewlines.sty", content: read("src/latex/fewlines.sty") },
    {
      name: "latexmkrc",
      content: Buffer.concat(rules.map(read)),
    },
    { name: "bin/fewlines", content: program, executable: true },
    { name: "bin/NOTICES.txt", content: Buffer.from(notices) },
  ];
}
