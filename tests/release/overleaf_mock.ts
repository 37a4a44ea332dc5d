// A project on Overleaf, by the rules in its published source.
import { spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";

import { unzipSync } from "fflate";

import { release, root } from "../../src/packaging/project.js";

export const releaseFile = (ending: string): string =>
  join(root, `build/release/fewlines-${release().version}${ending}`);

export class Overleaf {
  /** What the author sees in the editor. */
  readonly files = new Map(Object.entries(unzipSync(readFileSync(releaseFile("-overleaf.zip")))));
  main = "main.tex";
  flags = ["-f", "-pdf"];
  /** Which generated files last until the next compile. */
  lasting = /^(cache\/|output-)/;

  constructor(readonly folder: string) {}

  text(name: string): string {
    return Buffer.from(this.files.get(name) ?? []).toString();
  }

  edit(name: string, before: string, after: string): void {
    if (!this.text(name).includes(before)) throw new Error(`${name} lacks ${before}`);
    this.files.set(name, Buffer.from(this.text(name).replace(before, () => after)));
  }

  private synchronise(): void {
    for (const entry of readdirSync(this.folder, { recursive: true, withFileTypes: true })) {
      const path = join(entry.parentPath, entry.name);
      if (entry.isFile() && !this.lasting.test(relative(this.folder, path))) rmSync(path);
    }
    for (const [name, content] of this.files) {
      mkdirSync(dirname(join(this.folder, name)), { recursive: true });
      writeFileSync(join(this.folder, name), content, { mode: 0o644 });
    }
  }

  /** The PATH has TeX and Perl, and no fewlines. */
  compile(): { status: number | null; runs: number; log: string; text: string } {
    this.synchronise();
    const places = [`-auxdir=${this.folder}`, `-outdir=${this.folder}`];
    const words = ["-cd", "-jobname=output", ...places, "-synctex=1", "-interaction=batchmode", ...this.flags];
    const options = { cwd: this.folder, env: { PATH: "/usr/bin:/bin", HOME: this.folder }, encoding: "utf8" } as const;
    const { status, stdout } = spawnSync("latexmk", [...words, join(this.folder, this.main)], options);
    return {
      status,
      runs: stdout.match(/^Run number \d+ of .*latex/gm)?.length ?? 0,
      log: readFileSync(join(this.folder, "output.log"), "utf8"),
      text: spawnSync("pdftotext", ["output.pdf", "-"], options).stdout,
    };
  }
}
