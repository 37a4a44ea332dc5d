// Writes a zip archive whose bytes depend on its files and the release alone.
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { zipSync, type Zippable } from "fflate";
import { release } from "./project";

export interface Entry {
  /** With a / at the end, a folder. */
  name: string;
  content: Uint8Array;
  executable?: boolean;
}

const unix = 3;

function mode(entry: Entry): number {
  if (entry.name.endsWith("/")) return 0o040755;
  return entry.executable ? 0o100755 : 0o100644;
}

export function zipped(entries: Entry[]): Uint8Array {
  // A zip holds local time, so this is the same in every zone.
  const mtime = new Date(`${release().date}T12:00:00`);
  const files: Zippable = {};
  for (const entry of entries) files[entry.name] = [entry.content, { os: unix, attrs: mode(entry) << 16, mtime }];
  return zipSync(files, { level: 9 });
}

export function writeZip(path: string, entries: Entry[]): void {
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.part`;
  try {
    writeFileSync(draft, zipped(entries));
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
