// Builds the bundle once, unpacks it, and checks it against what CTAN asks for.
import { copyFileSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { release, root } from "../../src/packaging/project";
import { outputOf } from "../support/programs";

test.describe.configure({ mode: "serial" });

let folder: string;
let said: string;
/** Each line of the zip's listing. */
let entries: { mode: string; name: string }[];

function run(program: string, ...options: string[]): string {
  return outputOf(program, options, { cwd: folder });
}

const read = (name: string): string => readFileSync(join(folder, name), "utf8");
const pdf = "fewlines/fewlines.pdf";

test.beforeAll(() => {
  test.setTimeout(300_000);
  folder = mkdtempSync(join(tmpdir(), "fewlines-ctan-"));
  const call = ["--import", "tsx", "src/packaging/ctan/bundle.ts", join(folder, "bundle.zip")];
  said = outputOf(process.execPath, call, { cwd: root });
  run("unzip", "-q", "bundle.zip");
  const listing = run("zipinfo", "bundle.zip").matchAll(/^([-dl][-rwx]{9}) .* \d\d:\d\d (.*)$/gm);
  entries = Array.from(listing, ([, mode = "", name = ""]) => ({ mode, name }));
});

test.afterAll(() => {
  rmSync(folder, { recursive: true });
});

test("one folder holds the README, the package, the manual and the source", () => {
  expect(entries.filter(({ name }) => !name.startsWith("fewlines/"))).toEqual([]);
  const top = readdirSync(join(folder, "fewlines")).sort();
  expect(top).toEqual(["README.md", "fewlines.pdf", "fewlines.sty", "fewlines.tex", "source"]);
  expect(read("fewlines/README.md")).toContain(`Version ${release().version}, ${release().date}`);
});

test("the source is all there", () => {
  const needed = ["CMakeLists.txt", "CMakePresets.json", "setup", "README.md", "src", "grammar", "docs", "examples"];
  const tracked = run("git", "-C", root, "ls-files", ...needed).match(/.+/g) ?? [];
  expect(tracked).toContain("src/cli/main.cpp");
  expect(tracked.filter((name) => !existsSync(join(folder, "fewlines/source", name)))).toEqual([]);
});

test("names are plain and distinct, and none is hidden or left by a build", () => {
  const names = entries.map(({ name }) => name);
  expect(names.filter((name) => !/^(\w[\w.-]*\/?)+$/.test(name))).toEqual([]);
  expect(new Set(names.map((name) => name.toLowerCase())).size).toBe(names.length);
  expect(names.filter((name) => /\.(aux|log|toc|out|o|zip)$|\/(build|node_modules)\//.test(name))).toEqual([]);
});

test("files have content, Unix line ends and the usual permissions", () => {
  expect(entries).toContainEqual({ name: "fewlines/source/setup", mode: "-rwxr-xr-x" });
  const faulty = entries.filter(({ name, mode }) => {
    if (name.endsWith("/")) return mode !== "drwxr-xr-x";
    const text = read(name);
    const isText = !text.includes("\0");
    return text === "" || (isText && text.includes("\r")) || mode !== (/^#!/.test(text) ? "-rwxr-xr-x" : "-rw-r--r--");
  });
  expect(faulty).toEqual([]);
});

test("the manual has a chapter for each page, and the contents list it", () => {
  const text = run("pdftotext", "-layout", pdf, "-").replace(/ +/g, " ");
  const contents = text.slice(0, text.search(/\f ?1 /));
  const pages = readdirSync(join(root, "docs")).filter((name) => name.endsWith(".md"));
  expect(pages).toContain("latex.md");
  for (const page of pages) {
    const heading = /^# (.*)/m.exec(readFileSync(join(root, "docs", page), "utf8"))?.[1] ?? page;
    const title = heading.replaceAll("`", "").replaceAll("'", "’");
    expect(text.slice(contents.length).includes(` ${title}\n`), `the chapter ${title}`).toBe(true);
    // A long title is broken in the contents.
    expect(contents).toContain(title.slice(0, 20));
  }
});

test("the manual's pictures are drawn by TeX", () => {
  expect(read("fewlines/fewlines.tex").match(/\\begin\{tikzpicture\}/g)?.length).toBeGreaterThan(40);
  expect(run("pdfimages", "-list", pdf)).not.toMatch(/^ *\d/m);
});

test("no word of the manual sticks out into the margin", () => {
  // The text is 160 mm wide, in the middle of 210 mm.
  const limit = (185 / 25.4) * 72 + 2;
  const words = [...run("pdftotext", "-bbox", pdf, "-").matchAll(/xMax="([\d.]+)".*?>(.*?)</g)];
  expect(words.length).toBeGreaterThan(10_000);
  expect(words.filter(([, right]) => Number(right) > limit).map(([, , word]) => word)).toEqual([]);
});

test("the package in the bundle sets a document", () => {
  copyFileSync(join(folder, "fewlines/fewlines.sty"), join(folder, "fewlines.sty"));
  const figure = "\\begin{fewlines}\nnorth -- south\n\\end{fewlines}";
  writeFileSync(
    join(folder, "paper.tex"),
    `\\documentclass{article}\\usepackage{fewlines}\\begin{document}\n${figure}\n\\end{document}\n`,
  );
  expect(run("pdflatex", "-interaction=nonstopmode", "paper")).toContain("(./fewlines.sty");
  run(join(root, "build/fewlines"), "--tex", "paper");
  run("pdflatex", "-interaction=nonstopmode", "paper");
  expect(run("pdftotext", "paper.pdf", "-").split(/\s+/)).toEqual(expect.arrayContaining(["north", "south"]));
});

test("the command says what the owner still has to decide", () => {
  expect(said).toMatch(/licence.*maintainer/);
});
