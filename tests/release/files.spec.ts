// What ./setup release has made.
import { copyFileSync, cpSync, readdirSync } from "node:fs";
import { machine } from "node:os";
import { join, relative } from "node:path";

import { expect } from "@playwright/test";

import { root } from "../../src/packaging/project.js";
import { filesIn, native, outputOf, run, test } from "../support/programs.js";
import { releaseFile } from "./overleaf_mock.js";

test("each file has its checksum", () => {
  const cwd = join(root, "build/release");
  const checked = outputOf("sha256sum", ["--check", "SHA256SUMS"], { cwd }).trim().split("\n");
  const files = readdirSync(cwd).filter((name) => name !== "SHA256SUMS");
  expect(checked.sort()).toEqual(files.map((name) => `${name}: OK`).sort());
  expect(files.join(" ")).toMatch(/ctan\.zip.*linux.*overleaf\.zip.*\.html.*\.tgz/);
});

test("in an empty root, the static program gives the usual bytes for every example", ({ folder }) => {
  copyFileSync(releaseFile(`-linux-${machine()}`), join(folder, "fewlines"));
  const examples = [
    ...filesIn("examples", ".few"),
    ...filesIn("tests/fuzz/corpus/dot"),
    ...filesIn("tests/fuzz/corpus/mermaid"),
  ];
  const names = examples.map((path) => relative(root, path));
  for (const name of names) cpSync(join(root, name), join(folder, name));
  const enter = process.getuid?.() === 0 ? [`--root=${folder}`] : ["--map-root-user", `--root=${folder}`];
  let drawn = 0;
  for (const name of names) {
    for (const format of ["tikz", "svg", "json"]) {
      const wanted = run(native, [name, "--format", format], { cwd: root });
      expect(run("unshare", [...enter, "/fewlines", name, "--format", format]), name).toEqual(wanted);
      drawn += wanted.status === 0 ? 1 : 0;
    }
  }
  expect(drawn).toBeGreaterThan(60);
});
