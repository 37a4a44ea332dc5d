// Where Emscripten's files differ from the system's in ways that the program would notice.
import { fstatSync, fsyncSync } from "node:fs";
import { isatty } from "node:tty";

import type { FileSystem } from "built:fewlines.mjs";

import { pause } from "./system.js";

/** Emscripten's own numbers for EAGAIN and EIO. */
const tryAgain = 6;
const inputOutputError = 29;
const standardStreams = [0, 1, 2];

/** A pipe that another program has made non-blocking is waited for. */
function blocking(transfer: FileSystem["read"]): FileSystem["read"] {
  return (...given) => {
    for (;;) {
      try {
        return transfer(...given);
      } catch (error) {
        if ((error as { errno?: number }).errno !== tryAgain) throw error;
        pause(1);
      }
    }
  };
}

/** For Emscripten's fsync, which does nothing. Not every file can be flushed, and that is no failure. */
export function flush(files: FileSystem, descriptor: number): number {
  try {
    fsyncSync(files.getStream(descriptor).nfd);
    return 0;
  } catch (error) {
    return ["EINVAL", "ENOTSUP", "EPERM"].includes((error as NodeJS.ErrnoException).code ?? "") ? 0 : inputOutputError;
  }
}

export function correctStreams(files: FileSystem): void {
  for (const descriptor of standardStreams) files.getStream(descriptor).tty = isatty(descriptor);
  const open = files.open;
  files.open = (...given) => {
    const stream = open(...given);
    stream.seekable = fstatSync(stream.nfd).isFile();
    return stream;
  };
  files.read = blocking(files.read);
  files.write = blocking(files.write);
}
