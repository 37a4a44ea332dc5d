// The two programs, and the project's files.
import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { test as base } from "@playwright/test";

import { root } from "../../src/packaging/project.js";

export const native = join(root, "build/fewlines");
export const command = join(root, "build/npm/command.js");

export function run(program: string, words: string[], options: SpawnSyncOptions = {}) {
  const { status, stdout, stderr, error } = spawnSync(program, words, { maxBuffer: 1 << 28, ...options });
  if (error) throw error;
  return { status, out: stdout.toString("latin1"), err: stderr.toString() };
}

/** What the program prints, as text. Throws if it fails. */
export function outputOf(program: string, words: string[], options: SpawnSyncOptions = {}): string {
  const { status, out, err } = run(program, words, options);
  if (status !== 0) throw new Error(`${program} ended with status ${String(status)}\n${out}\n${err}`);
  return Buffer.from(out, "latin1").toString();
}

export function filesIn(folder: string, ending = ""): string[] {
  return readdirSync(join(root, folder), { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && entry.name.endsWith(ending))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort();
}

/** With an empty folder outside the project. */
export const test = base.extend<{ folder: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright asks for this form
  folder: async ({}, use) => {
    const folder = mkdtempSync(join(tmpdir(), "fewlines test "));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
});
