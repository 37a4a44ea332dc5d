// What node_process.cpp asks of Node.
import { spawnSync } from "node:child_process";
import { closeSync, openSync, rmSync, symlinkSync } from "node:fs";
import { constants } from "node:os";
import { delimiter, resolve } from "node:path";

/** As in cli/process.hpp. */
interface Command {
  words: [string, ...string[]];
  folder: string;
  terminal: string;
  timeout: number;
  environment: Record<string, string>;
}

const timedOut = -1;
const interrupted = -2;
const notStarted = 127;
const endedBySignal = 128;

export function pause(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

function runProgram({ words: [program, ...words], folder, terminal, timeout, environment }: Command): number {
  const output = openSync(terminal, "w", 0o600);
  // Ctrl-C reaches the program too. We outlive it, to remove its folder.
  const outlive = (): void => undefined;
  process.on("SIGINT", outlive);
  const { status, signal, error } = spawnSync(program.includes("/") ? resolve(program) : program, words, {
    cwd: folder,
    env: { ...process.env, ...environment },
    stdio: ["ignore", output, output],
    timeout: Math.ceil(timeout * 1000),
    killSignal: "SIGKILL",
  });
  process.off("SIGINT", outlive);
  closeSync(output);
  if (error) return "code" in error && error.code === "ETIMEDOUT" ? timedOut : notStarted;
  if (signal === "SIGINT") return interrupted;
  return signal ? endedBySignal + constants.signals[signal] : (status ?? notStarted);
}

function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch {
    return false;
  }
}

/** `textAt` reads a string in the program's memory. */
export function systemImports(textAt: (address: number) => string): WebAssembly.ModuleImports {
  return {
    removeFolder: (path: number) =>
      succeeds(() => {
        rmSync(textAt(path), { recursive: true, force: true });
      }),
    // On Windows, anyone may make a junction, but not a symbolic link.
    linkWorkingFolder: (path: number) =>
      succeeds(() => {
        symlinkSync(process.cwd(), textAt(path), "junction");
      }),
    runProgram: (command: number) => runProgram(JSON.parse(textAt(command)) as Command),
    searchPathSeparator: () => delimiter.charCodeAt(0),
    pause,
  };
}
