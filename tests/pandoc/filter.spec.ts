// The filter, run by Pandoc.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect } from "@playwright/test";
import { unzipSync } from "fflate";

import { root } from "../../src/packaging/project.js";
import { native, outputOf, run, test } from "../support/programs.js";

const threeFigures = readFileSync(join(root, "tests/pandoc/three_figures.md"), "utf8");

function pandoc(folder: string, text: string, output: string, words: string[] = [], program = native) {
  writeFileSync(join(folder, "notes.md"), text);
  outputOf(native, ["--pandoc-filter", "-o", join(folder, "fewlines.lua")]);
  const call = ["--standalone", "--lua-filter", "fewlines.lua", "notes.md", "-o", output, ...words];
  const { status, err } = run("pandoc", call, { cwd: folder, env: { ...process.env, FEWLINES: program } });
  return { status, err };
}

const success = { status: 0, err: "" };

test("a PDF has the three figures as TikZ, with captions and labels", ({ folder }) => {
  expect(pandoc(folder, threeFigures, "notes.pdf")).toEqual(success);
  const text = outputOf("pdftotext", ["notes.pdf", "-"], { cwd: folder });
  for (const part of [
    "Finish",
    "50% & more",
    "Figure 1: An automaton",
    "good?",
    "Figure 2: A short review",
    "Merge",
    "other code",
  ])
    expect(text).toContain(part);
  expect(outputOf("pdfimages", ["-list", "notes.pdf"], { cwd: folder })).not.toMatch(/^ +1 /m);

  expect(pandoc(folder, threeFigures, "notes.tex")).toEqual(success);
  const tex = readFileSync(join(folder, "notes.tex"), "utf8");
  expect(tex.match(/\\begin\{tikzpicture\}/g)).toHaveLength(3);
  for (const part of ["\\label{fig:automaton}", "\\label{fig-review}", "\\emph{short}", "own header"])
    expect(tex).toContain(part);
});

test("a page holds them as SVG, drawn with their options", ({ folder }) => {
  expect(pandoc(folder, threeFigures, "notes.html")).toEqual(success);
  const html = readFileSync(join(folder, "notes.html"), "utf8");
  const images = [...html.matchAll(/base64,([^"]*)/g)].map(([, data = ""]) => Buffer.from(data, "base64").toString());
  const input = "digraph { Split -> {Upper Lower} -> Merge }\n";
  expect(images).toHaveLength(3);
  expect(images[2]).toBe(outputOf(native, ["--format", "svg", "--color", "none"], { input }));
  for (const part of [
    'id="fig:automaton"',
    'alt="Two states"',
    'id="fig-review"',
    "<em>short</em> review</figcaption>",
  ])
    expect(html).toContain(part);
});

test("a Word file holds them as SVG, and as PNG for older programs", ({ folder }) => {
  expect(pandoc(folder, threeFigures, "notes.docx")).toEqual(success);
  const files = unzipSync(readFileSync(join(folder, "notes.docx")));
  for (const ending of [".svg", ".png"])
    expect(Object.keys(files).filter((name) => name.endsWith(ending))).toHaveLength(3);
  expect(Buffer.from(files["word/document.xml"] ?? []).toString()).toContain("An automaton for");
});

test("a slide of PowerPoint keeps a figure with no caption", ({ folder }) => {
  expect(pandoc(folder, "# Title\n\n```{.dot #g}\ngraph { a }\n```\n", "notes.pptx")).toEqual(success);
  expect(Object.keys(unzipSync(readFileSync(join(folder, "notes.pptx")))).join()).toContain("ppt/media/");
});

test("captions and options are read as their authors mean them", ({ folder }) => {
  const latex = (opening: string, comments: string) => {
    expect(
      pandoc(folder, `\`\`\`${opening}\n${comments}\ngraph LR\na[🚀 Go] --> b\n\`\`\`\n`, "notes.tex").status,
    ).toBe(0);
    return readFileSync(join(folder, "notes.tex"), "utf8");
  };
  expect(latex('{.mermaid caption="(a) The start"}', "")).toContain("\\caption{(a) The start}");
  expect(latex("mermaid", "%%| fig-cap: |\n%%|   Two\n%%|   lines\n%%| echo: false")).toContain("\\caption{Two lines}");
  expect(latex("mermaid", String.raw`%%| fig-cap: "$\\alpha$"`)).toContain(String.raw`\caption{\(\alpha\)}`);
  expect(latex("{.mermaid eval=false}", "")).not.toContain("tikz");
  expect(latex("{.mermaid width=50%}", "")).toContain("\\resizebox{0.5000\\linewidth}");
  // The emoji does not stop pdflatex.
  outputOf("pdflatex", ["-halt-on-error", "notes.tex"], { cwd: folder });
});

test("a wide figure shrinks to the text, on a slide too", ({ folder }) => {
  const chain = Array.from({ length: 30 }, (_, i) => `step${i}`).join(" --> ");
  const text = `\`\`\`mermaid\nflowchart LR\n${chain}\n\`\`\`\n`;
  for (const format of ["latex", "beamer"]) {
    const { status, err } = pandoc(folder, text, "notes.pdf", ["--to", format, "--verbose"]);
    expect(status, err).toBe(0);
    expect(err).not.toContain("Overfull");
    expect(outputOf("pdftotext", ["notes.pdf", "-"], { cwd: folder })).toContain("step29");
  }
});

test("each error names its block and its line, and nothing is written", ({ folder }) => {
  const text = threeFigures.replace("-->|yes|", "->|yes|").replace("color=none", "output=stolen");
  const line = (part: string) => text.split("\n").findIndex((own) => own.includes(part)) + 1;
  const { status, err } = pandoc(folder, text, "notes.html");
  expect(status).toBe(1);
  expect(err).toMatch(new RegExp(`^notes.md:${line("->|yes|")}:\\d+: error: expected a link`, "m"));
  expect(err).toContain(`notes.md:${line("```mermaid")}: error: mermaid block 2 (#fig-review) is not drawn`);
  expect(err).toContain(`notes.md:${line("stolen")}: error: dot block 3 is not drawn: 'output' is no option`);
  for (const name of ["notes.html", "stolen"]) expect(existsSync(join(folder, name))).toBe(false);
});

test("of two equal blocks, each is named by its own line", ({ folder }) => {
  const block = "```fewlines\na --\n```\n\n";
  expect(pandoc(folder, block + block, "notes.html").err.match(/^notes.md:\d+: /gm)).toEqual([
    "notes.md:1: ",
    "notes.md:5: ",
  ]);
});

test("a missing program, or a header without TikZ, is told", ({ folder }) => {
  expect(pandoc(folder, threeFigures, "notes.html", [], "no such program").err).toContain(
    "cannot start no such program",
  );
  writeFileSync(join(folder, "header.tex"), "\\relax\n");
  expect(pandoc(folder, threeFigures, "notes.pdf", ["-H", "header.tex"]).err).toContain("add \\usepackage");
});
