#!/usr/bin/env node
// The command of the npm package: the program itself, compiled to WebAssembly.
import { readFileSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve, sep } from "node:path";

import start, { type Program } from "built:fewlines.mjs";

import { correctStreams, flush } from "./streams.js";
import { systemImports } from "./system.js";

/** The program knows only / between folders, which Windows takes too. */
function withSlashes(word: string): string {
  return word.replaceAll(sep, "/");
}

const code = new WebAssembly.Module(readFileSync(new URL("fewlines.wasm", import.meta.url)));
const program: Program = await start({
  instantiateWasm: (imports, receive) => {
    const node = systemImports((address) => program.UTF8ToString(address));
    const wasi = { ...imports.wasi_snapshot_preview1, fd_sync: (descriptor: number) => flush(program.FS, descriptor) };
    receive(new WebAssembly.Instance(code, { ...imports, node, wasi_snapshot_preview1: wasi }));
  },
  preRun: [({ ENV }) => Object.assign(ENV, process.env, { TMPDIR: withSlashes(resolve(tmpdir())) })],
});
correctStreams(program.FS);
try {
  process.exitCode = program.callMain(process.argv.slice(2).map(withSlashes));
} catch (error) {
  writeSync(
    2,
    `fewlines: error: ${String(error)}\n  hint: this is a fault of fewlines; please report it with the input\n`,
  );
  process.exitCode = 1;
}
