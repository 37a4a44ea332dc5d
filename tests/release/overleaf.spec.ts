// The kit, in a mock of Overleaf.
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

import { test as base, expect } from "@playwright/test";
import { unzipSync } from "fflate";

import { outputOf } from "../support/programs.js";
import { Overleaf } from "./overleaf_mock.js";

const test = base.extend<{ site: Overleaf }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright asks for this form
  site: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "fewlines-overleaf-"));
    await use(new Overleaf(folder));
    rmSync(folder, { recursive: true });
  },
});

function compileCleanly(site: Overleaf, shown: string) {
  const result = site.compile();
  expect(result.log).not.toMatch(/Package fewlines (Warning|Error)|^! |Overfull/m);
  expect(result.status).toBe(0);
  expect(result.text).toContain(shown);
  return result;
}

const drawings = (site: Overleaf) =>
  readdirSync(join(site.folder, "cache/fewlines")).filter((name) => name.endsWith(".tikz"));

const manners = {
  "by the strictest rules": () => undefined,
  "with the auxiliary files kept": (site: Overleaf) => (site.lasting = /^(cache\/|output-|output\.(?!pdf|log))/),
  "with shell escape": (site: Overleaf) => site.flags.push("-shell-escape"),
  "stopping at the first error": (site: Overleaf) => (site.flags = ["-halt-on-error", "-pdf"]),
};

for (const [manner, arrange] of Object.entries(manners)) {
  test(`the paper follows its edits, and tells of errors, ${manner}`, ({ site }) => {
    arrange(site);
    compileCleanly(site, "Front end");
    expect(drawings(site)).toHaveLength(10);

    site.edit("main.tex", 'label="Front end"', 'label="First half"');
    site.edit("figures/review.txt", "[Revise]", "[Rewrite]");
    expect(compileCleanly(site, "First half").text).toContain("Rewrite");
    expect(drawings(site)).toHaveLength(10);

    site.edit("main.tex", "nil [shape=none]", "nil [shap=none]");
    const line =
      site
        .text("main.tex")
        .split("\n")
        .findIndex((own) => own.includes("shap=none")) + 1;
    for (let again = 0; again < 2; ++again) {
      const log = site.compile().log.replace(/\n(\(fewlines\))? */g, " ");
      expect(log).toMatch(new RegExp(`main.tex:${line}:.{0,40}unknown +attribute`));
    }

    site.edit("main.tex", "shap=none", "shape=none");
    compileCleanly(site, "First half");
  });
}

test("the figures last, so that a change of the text draws nothing", ({ site }) => {
  compileCleanly(site, "Front end");
  site.edit("main.tex", "A group puts", "Any group puts");
  expect(compileCleanly(site, "Any group").runs).toBeLessThanOrEqual(2);
  expect(readFileSync(join(site.folder, "output.fewdone"), "utf8")).toBe("");
});

test("an error and a warning have the forms that Overleaf lists", ({ site }) => {
  site.edit("figures/cube.txt", "a -- e;", "a -- ;");
  site.edit("figures/review.txt", "[Print]", "[[Print]]");
  const { log, text } = site.compile();
  expect(log).toMatch(/^\.\/figures\/cube.txt:4: Package fewlines Error: expected a vertex.*\n(.+\n)+l\.4\n\n\n/m);
  expect(log).toMatch(/^Package fewlines Warning: figures\/review.txt:3:\d+: the drawing leaves out the shape/m);
  expect(text).toContain("The log tells why");
  expect(text).toContain("Front end");
});

test("a mistake in a label, in the options or on a slide is the first error, at the author's line", ({ site }) => {
  const firstError = (body: string, options = "", slide = false) => {
    const figure = `\\begin{fewlines}[${options}]\na -- b\n${body}\n\\end{fewlines}`;
    const text = slide ? `\\begin{frame}[fragile]\n${figure}\n\\end{frame}` : `Text.\n${figure}`;
    const start = `\\documentclass{${slide ? "beamer" : "article"}}\\usepackage{fewlines}\\begin{document}`;
    site.files.set("main.tex", Buffer.from(`${start}\n${text}\n\\end{document}\n`));
    return /^(! |\.\/.*:\d+: ).*/m.exec(site.compile().log)?.[0];
  };
  expect(firstError("b -- c [label={x_y}]")).toMatch(/^\.\/main.tex:5: .*cannot set a label here: Missing \$/);
  expect(firstError("b -- c", "colr=none")).toMatch(/^\.\/main.tex:3: .*'colr'/);
  expect(firstError("b -- [", "", true)).toMatch(/^\.\/main.tex:5: .*expected a vertex/);
});

test("the downloaded figures build the paper with LaTeX alone, as on arXiv", ({ site }) => {
  const { text } = compileCleanly(site, "Front end");
  const figures = Object.entries(unzipSync(readFileSync(join(site.folder, "output-figures.zip"))));
  const arxiv = join(site.folder, "arxiv");
  for (const [name, content] of [...site.files, ...figures].filter(([name]) => !/^(bin\/|latexmkrc)/.test(name))) {
    mkdirSync(dirname(join(arxiv, name)), { recursive: true });
    writeFileSync(join(arxiv, name), content);
  }
  const latex = () => outputOf("pdflatex", ["-no-shell-escape", "-interaction=nonstopmode", "main"], { cwd: arxiv });
  latex();
  expect(latex()).not.toContain("fewlines Warning");
  expect(outputOf("pdftotext", ["main.pdf", "-"], { cwd: arxiv })).toBe(text);
});

test("the main document may lie in a folder", ({ site }) => {
  site.main = "paper/short.tex";
  site.files.set(
    site.main,
    Buffer.from(
      "\\documentclass{article}\\usepackage{fewlines}\\begin{document}\n\\begin{fewlines}\nhere -- there\n\\end{fewlines}\n\\end{document}\n",
    ),
  );
  for (let again = 0; again < 2; ++again) compileCleanly(site, "there");
  expect(drawings(site)).toHaveLength(1);
  site.edit(site.main, "-- there", "--");
  expect(site.compile().log).toContain("\n./paper/short.tex:3: Package fewlines Error");
});

test("if the program does not start, the log points to the page", ({ site }) => {
  site.files.set("bin/fewlines", new Uint8Array([0x7f, 0x45, 0x4c, 0x46, 0]));
  const { log, text } = site.compile();
  expect(log).toMatch(/^! Package fewlines Error: bin\/fewlines: it does not start here.*\n.*web page/m);
  expect(text).toContain("Ten figures");
});
