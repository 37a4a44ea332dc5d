// Where Emscripten's files differ from the system's in ways that the program would notice.
import { fstatSync } from "node:fs";
import { isatty } from "node:tty";

import type { FileSystem } from "built:fewlines.mjs";

import { pause } from "./system.js";

/** In Emscripten's own numbers. */
const tryAgain = 6;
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
