// Runs Vim with the plugin installed as docs/editors.md says, and reads its syntax groups.
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { root } from "../../src/packaging/project";
import { drafts, environments, figures, inDocument, inEnvironment } from "./cases";
import { kinds, mark, unmarked, type Kind } from "./marks";

interface Report {
  filetype: string;
  syntax: string;
  comment: string;
  error: string;
  lines: { character: string; groups: string[] }[][];
}

let home: string;

test.beforeAll(() => {
  home = mkdtempSync(join(tmpdir(), "fewlines-vim-"));
  cpSync(join(root, "src/editors/vim"), join(home, ".vim/pack/fewlines/start/vim"), { recursive: true });
  writeFileSync(join(home, "vimrc"), "set encoding=utf-8\nfiletype plugin on\nsyntax on\n");
});

test.afterAll(() => {
  rmSync(home, { recursive: true });
});

function open(file: string, source: string, firstLine = 1): Report {
  writeFileSync(join(home, file), `${source}\n`);
  const commands = ["-c", `let g:first = ${firstLine}`, "-S", join(root, "tests/editors/report.vim"), "-c", "qall!"];
  execFileSync("vim", ["-N", "-n", "-es", "-u", "vimrc", "-i", "NONE", ...commands, file], {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home },
  });
  const report = JSON.parse(readFileSync(join(home, "report.json"), "utf8")) as Report;
  expect(report.error).toBe("");
  return report;
}

function kindOf(groups: string[]): Kind | undefined {
  return kinds.find((kind) => groups.some((group) => group.toLowerCase() === `fewlines${kind}`));
}

function colours({ lines }: Report): string {
  return mark(lines.map((line) => line.map(({ character, groups }) => ({ character, kind: kindOf(groups) }))));
}

function expectColours(file: string, marked: string): void {
  expect(colours(open(file, unmarked(marked)))).toBe(marked);
}

for (const [name, marked] of Object.entries({ ...figures, ...drafts })) {
  test(`Vim, .few and .tex: ${name}`, () => {
    expectColours("figure.few", marked);
    expectColours("paper.tex", inDocument(inEnvironment(marked)));
  });
}

for (const [name, marked] of Object.entries(environments)) {
  test(`Vim, environment: ${name}`, () => {
    expectColours("paper.tex", inDocument(marked));
    expectColours("chapter.tex", `\\begin{center}\n${marked}\n\\end{center}`);
  });
}

test("Vim knows a .few file and how to comment in it", () => {
  expect(open("figure.few", "a")).toMatchObject({ filetype: "fewlines", syntax: "fewlines", comment: "% %s" });
});

test("Vim's own TeX syntax is unchanged after an environment", () => {
  const rest = "Let $x^2$ be \\emph{big} -- [a=b]. % why";
  const alone = open("paper.tex", inDocument(`\n\n\n${rest}`), 7);
  const after = open("paper.tex", inDocument(`\\begin{fewlines}\na_1 [note=$, label={"\n\\end{fewlines}\n${rest}`), 7);
  expect(alone.lines.flat().flatMap(({ groups }) => groups)).toContain("texComment");
  expect(after).toEqual(alone);
  expect(after.syntax).toBe("tex");
});

test("Vim finds the start of a long environment after a jump to its end", () => {
  const source = inDocument(
    `${"Text.\n".repeat(300)}\\begin{fewlines}\n${"a -- b\n".repeat(150)}\\end{fewlines}\nc -- d`,
  );
  const lastEdge = source.split("\n").lastIndexOf("a -- b") + 1;
  expect(colours(open("paper.tex", source, lastEdge))).toBe("a «link --» b\n\\end{fewlines}\nc -- d\n\\end{document}");
});
