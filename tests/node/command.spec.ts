// What the npm command does through Node: files, pipes and TeX.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect } from "@playwright/test";

import { command, native, outputOf, run, test } from "../support/programs.js";

test("a PDF has the native bytes, finds the author's files, and leaves them alone", ({ folder: cwd }) => {
  mkdirSync(join(cwd, "tmp"));
  writeFileSync(join(cwd, "word.tex"), "hello");
  writeFileSync(join(cwd, "gräph.few"), "a [label={\\input{word}}]; a -- b");
  const env = { ...process.env, TMPDIR: join(cwd, "tmp") };
  outputOf(command, ["gräph.few", "-o", "npm.pdf"], { cwd, env });
  outputOf(native, ["gräph.few", "-o", "native.pdf"], { cwd, env });
  expect(readFileSync(join(cwd, "npm.pdf"))).toEqual(readFileSync(join(cwd, "native.pdf")));
  expect(readdirSync(cwd, { recursive: true }).sort()).toEqual([
    "gräph.few",
    "native.pdf",
    "npm.pdf",
    "tmp",
    "word.tex",
  ]);
});

test("a TeX that is missing, fails, loops or is interrupted loses nothing", ({ folder: cwd }) => {
  mkdirSync(join(cwd, "tmp"));
  writeFileSync(join(cwd, "old.pdf"), "old");
  writeFileSync(join(cwd, "interrupted"), "#!/bin/sh\nkill -INT $PPID $$\n", { mode: 0o755 });
  const env = { ...process.env, TMPDIR: join(cwd, "tmp") };
  for (const [input, flags, message] of [
    ["a", "--engine=no-such-tex", "cannot start this TeX engine"],
    ["a [label={\\nosuch}]", "--timeout=100", "is not defined"],
    ["a [label={\\def\\x{\\x}\\x}]", "--timeout=1", "TeX was stopped after 1 s"],
    ["a", "--engine=./interrupted", "interrupted"],
  ] as const) {
    expect(run(command, ["-o", "old.pdf", flags], { cwd, env, input })).toMatchObject({
      status: 1,
      err: expect.stringContaining(message),
    });
  }
  expect(readdirSync(join(cwd, "tmp"))).toEqual([]);
  expect(readFileSync(join(cwd, "old.pdf"), "utf8")).toBe("old");
});

test("it serves the LaTeX package that it prints", ({ folder: cwd }) => {
  writeFileSync(join(cwd, "fewlines.sty"), outputOf(command, ["--sty"]));
  const body = "\\begin{fewlines}\nnorth -- south\n\\end{fewlines}";
  writeFileSync(
    join(cwd, "paper.tex"),
    `\\documentclass{article}\\usepackage{fewlines}\\begin{document}\n${body}\n\\end{document}`,
  );
  outputOf("pdflatex", ["-interaction=nonstopmode", "paper"], { cwd });
  outputOf(command, ["--tex", "paper", "--prune"], { cwd });
  expect(outputOf("pdflatex", ["-interaction=nonstopmode", "paper"], { cwd })).not.toContain("Warning");
  expect(outputOf("pdftotext", ["paper.pdf", "-"], { cwd })).toContain("south");
});

test("it reads a pipe by name, and fills a slow one", () => {
  const path = Array.from({ length: 3000 }, (_, i) => `v${i}`).join(" -- ");
  const script = `"$0" <(sleep 0.5; cat) --from few --format json | (sleep 1; cat)`;
  const through = (program: string) => outputOf("bash", ["-c", script, program], { input: path });
  expect(through(command)).toBe(outputOf(native, ["--format", "json"], { input: path }));
});

test("an output is on the disk before it replaces the old one", ({ folder: cwd }) => {
  const { err } = run("strace", ["-f", "-e", "trace=/^(fsync|rename)", command, "-o", "a.svg"], { cwd, input: "a" });
  expect(err).toMatch(/fsync.*rename/s);
});
