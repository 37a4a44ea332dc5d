// The npm command against the native program.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

import { expect } from "@playwright/test";

import type * as library from "../../src/node/index.js";
import { root } from "../../src/packaging/project.js";
import { command, filesIn, native, run, test } from "../support/programs.js";

function expectSame(words: string[], input = "") {
  const wanted = run(native, words, { input });
  expect(run(command, words, { input }), words.join(" ")).toEqual(wanted);
  return wanted;
}

for (const format of [["tikz"], ["standalone"], ["svg"], ["json", "--page"], ["few", "--freeze"]]) {
  test(`every example gives the same ${format.join(" ")}`, () => {
    const files = filesIn("examples", ".few");
    expect(files.length).toBeGreaterThan(10);
    expect(expectSame([...files, "--stats", "--format", ...format]).status).toBe(0);
  });
}

test("every figure of the manual is the same", ({ folder }) => {
  const blocks = filesIn("docs", ".md").flatMap((page) => [
    ...readFileSync(page, "utf8").matchAll(/^```few\n(.*?)^```/gms),
  ]);
  const files = blocks.map(([, source = ""], i) => {
    writeFileSync(join(folder, `${i}.few`), source);
    return join(folder, `${i}.few`);
  });
  expect(files.length).toBeGreaterThan(30);
  expect(expectSame(files).status).toBe(0);
});

test("each input of the fuzzers gives the same picture, or the same error", () => {
  for (const file of filesIn("tests/fuzz/corpus")) {
    const format = basename(dirname(file));
    expectSame([file, "--effort", "1", ...(["any", "label", "pipeline"].includes(format) ? [] : ["--from", format])]);
  }
});

test("so it does through draw(), which has no files, and also when it is cut short", async () => {
  const { draw } = (await import(join(root, "build/npm/index.js"))) as typeof library;
  for (const file of filesIn("tests/fuzz/corpus")) {
    const whole = readFileSync(file);
    for (const content of [whole, whole.subarray(0, whole.length >> 1)]) {
      const { output, messages } = await draw({ content, name: "<stdin>" }, { format: "svg", overrides: "effort=1" });
      const { out, err } = run(native, ["--format", "svg", "--effort", "1"], { input: content });
      expect([output, messages], file).toEqual([Buffer.from(out, "latin1").toString(), err]);
    }
  }
});

test("calls that draw nothing are answered alike", () => {
  for (const words of [
    ["--help"],
    ["--version"],
    ["--sty"],
    ["--latexmkrc"],
    ["--pandoc-filter"],
    ["--layuot", "cover"],
    ["--unit"],
  ]) {
    expectSame(words);
  }
});

test("input at the limits of nesting is drawn, and beyond them refused", () => {
  const tree = (depth: number) => `tree { ${"*(".repeat(depth)}*${")".repeat(depth)} }`;
  const series = (depth: number) => `spq { ${"S(Q, ".repeat(depth)}Q${")".repeat(depth)} }`;
  const subgraphs = (depth: number) => `digraph { ${"subgraph {".repeat(depth)} a -> b ${"}".repeat(depth)} }`;
  for (const text of [tree(990), series(990), subgraphs(98)])
    expect(expectSame(["--format", "json"], text).status).toBe(0);
  for (const text of [tree(5000), series(5000), subgraphs(5000)]) expect(expectSame([], text).status).toBe(1);
});

test("each label of the fuzzer gives the same glyphs and warnings", ({ folder }) => {
  const preamble = join(folder, "macros.tex");
  for (const file of filesIn("tests/fuzz/corpus/label")) {
    const [label = "", macros = ""] = readFileSync(file, "utf8").split("\f").reverse();
    writeFileSync(preamble, macros);
    const source = `a [label={${label}}]; b [label={\\ensuremath{${label}}}, text-width=3cm]`;
    expect(expectSame(["--format", "svg", "--preamble", preamble], source).out).toContain("<use ");
  }
});
