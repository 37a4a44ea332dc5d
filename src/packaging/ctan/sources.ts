// Chooses the files of the project that go into the bundle.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../project";
import type { Entry } from "../zip";

/** CTAN takes no hidden files. The tests are left out since some of their inputs break its other rules on purpose. */
const leftOut = /^tests\/|(^|\/)\./;

/** A checkout may have given text files the line ends of its system. */
export function withUnixLineEnds(content: Buffer): Buffer {
  return content.includes(0) ? content : Buffer.from(content.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}

/** Only what Git tracks, so that nothing that a build left behind gets in. */
export function sources(): Entry[] {
  const tracked = execFileSync("git", ["ls-files", "-z"], { cwd: root, encoding: "utf8" }).split("\0");
  return tracked
    .filter((name) => name !== "" && !leftOut.test(name))
    .map((name) => ({ name, content: withUnixLineEnds(readFileSync(join(root, name))) }))
    .filter(({ content }) => content.length > 0)
    .map((entry) => ({ ...entry, executable: entry.content.toString("latin1", 0, 2) === "#!" }));
}
