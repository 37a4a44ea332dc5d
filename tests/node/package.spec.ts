// The packed package, installed in another project.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

import { expect } from "@playwright/test";

import { release, root } from "../../src/packaging/project.js";
import { native, outputOf, test } from "../support/programs.js";

const user = `
import { draw, type Result } from "fewlines";

const svg: Result = await draw("a -- b -- c -- a", { format: "svg", overrides: "unit=6mm" });
const slip = await draw({ content: "a -- b\\n  c [colr=red]", name: "my.few", firstLine: 10 });
const two = await draw([{ content: new TextEncoder().encode("graph { x -- y }"), format: "dot" }, "p"], { separate: true });
// @ts-expect-error there is no such format
const wrongFormat = await draw("a", { format: "png" }).catch(String);
// @ts-expect-error nor such a source
const wrongSource = await draw(5).catch(String);
// @ts-expect-error nor such an option
const wrongOption = await draw("a", { layout: "cover" }).catch(String);
// @ts-expect-error figure options are a string
const wrongKind = await draw("a", { overrides: { layout: "cover" } }).catch(String);
const second = await draw("graph one { a } graph two { b }", { figure: 2 });
console.log(JSON.stringify({ svg, slip, two, second, wrongFormat, wrongSource, wrongOption, wrongKind }));
`;

function install(spec: string, cwd: string) {
  writeFileSync(join(cwd, "package.json"), '{"type": "module"}');
  outputOf("npm", ["install", spec], { cwd });
  const drawn = outputOf("npx", ["--no", "--", "fewlines"], { cwd, input: "a -- b -- c -- a" });
  expect(drawn).toBe(outputOf(native, [], { input: "a -- b -- c -- a" }));
}

test("the package, the program and the LaTeX package have one version", () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8")) as { version: string };
  expect(version).toBe(release().version);
  expect(outputOf(native, ["--version"])).toBe(`fewlines ${version}\n`);
});

test("a program against draw() of version 2 still works", ({ folder: cwd }) => {
  const stored = (name: string) => readFileSync(join(root, "tests/released/v2/npm", name), "utf8");
  install(join(root, `build/fewlines-${release().version}.tgz`), cwd);
  writeFileSync(join(cwd, "user.mjs"), stored("user.mjs"));
  expect(outputOf("node", ["user.mjs"], { cwd, env: { ...process.env, FORCE_COLOR: "0" } })).toBe(stored("output.txt"));
});

test("the packed package gives a command, draw() and its types", ({ folder: cwd }) => {
  install(join(root, `build/fewlines-${release().version}.tgz`), cwd);
  writeFileSync(join(cwd, "user.ts"), user);
  outputOf(join(root, "node_modules/.bin/tsc"), ["--strict", "--module", "nodenext", "user.ts"], { cwd });
  const svg = outputOf(native, ["--format", "svg", "--unit", "6mm"], { input: "a -- b -- c -- a" });
  expect(JSON.parse(outputOf("node", ["user.js"], { cwd }))).toMatchObject({
    svg: {
      ok: true,
      output: svg,
      figures: [{ counts: expect.arrayContaining([{ name: "segments", value: 4, lowerBound: 4 }]) }],
    },
    slip: {
      ok: false,
      messages: expect.stringContaining("my.few:11:6: error"),
      diagnostics: [{ severity: "error", input: "my.few", place: { line: 11, column: 6, endLine: 11, endColumn: 10 } }],
    },
    two: { output: "", figures: [{ input: 0, output: expect.stringContaining("(x)") }, { input: 1 }] },
    wrongFormat: expect.stringContaining("no output format 'png'"),
    second: { figures: [{ name: "two" }] },
    wrongOption: expect.stringContaining("layout is unknown"),
    wrongKind: expect.stringContaining("overrides must be a string"),
    wrongSource: expect.stringContaining("TypeError"),
  });
});

test("npm installs the last commit from a git URL @slow", ({ folder }) => {
  test.setTimeout(30 * 60_000);
  install(`git+file://${root}`, folder);
});
