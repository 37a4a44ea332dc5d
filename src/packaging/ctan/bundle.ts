// Builds the upload for CTAN as build/fewlines-ctan.zip, or as the file that the argument names.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { release, root } from "../project";
import { writeZip, type Entry } from "../zip";
import { manual } from "./manual";
import { makePdf } from "./pdf";
import { program } from "./pictures";
import { sources, withUnixLineEnds } from "./sources";

function checkProgram(): void {
  if (!existsSync(program)) throw new Error("there is no build/fewlines to draw the pictures; run ./setup first");
  const built = execFileSync(program, ["--version"], { encoding: "utf8" }).trim();
  const { version } = release();
  if (built !== `fewlines ${version}`) throw new Error(`the program is ${built}, but fewlines.sty says ${version}`);
}

function checkTools(): void {
  const missing = ["git", "pandoc", "lualatex"].filter((tool) => spawnSync(tool, ["--version"]).error);
  if (missing.length > 0) throw new Error(`the bundle needs ${missing.join(" and ")}; run ./setup ctan`);
}

function read(path: string): Buffer {
  return withUnixLineEnds(readFileSync(join(root, path)));
}

function readme(): string {
  const { version, date } = release();
  return read("src/packaging/ctan/readme-template.md").toString().replace("@VERSION@", version).replace("@DATE@", date);
}

/** Without entries of their own, folders would get whatever permissions the unpacker chooses. */
function withFolders(files: Entry[]): Entry[] {
  const parents = files.flatMap(({ name }) => [...name.matchAll(/\//g)].map(({ index }) => name.slice(0, index + 1)));
  const folders = [...new Set(parents)].map((name) => ({ name, content: new Uint8Array() }));
  return [...folders, ...files].sort((a, b) => (a.name < b.name ? -1 : 1));
}

function bundle(output: string): void {
  checkProgram();
  checkTools();
  const source = sources().map((entry) => ({ ...entry, name: `source/${entry.name}` }));
  const tex = manual();
  const files: Entry[] = [
    { name: "README.md", content: Buffer.from(readme()) },
    { name: "fewlines.sty", content: read("src/latex/fewlines.sty") },
    { name: "fewlines.tex", content: withUnixLineEnds(Buffer.from(tex)) },
    { name: "fewlines.pdf", content: makePdf(tex) },
    ...source,
  ];
  writeZip(output, withFolders(files.map((entry) => ({ ...entry, name: `fewlines/${entry.name}` }))));
}

const output = process.argv[2] ?? join(root, "build/fewlines-ctan.zip");
try {
  bundle(output);
  console.log(`The bundle is ${output}.`);
  console.log("CTAN will also need a licence, and the name of an author or maintainer.");
  console.log("Before you upload it, state both in src/packaging/ctan/readme-template.md and build it again.");
} catch (error) {
  console.error(`error: ${error instanceof Error ? error.message : String(error)}`);
  process.exitCode = 1;
}
