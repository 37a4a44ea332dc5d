// The modules that src/packaging/build_web.ts supplies from the WebAssembly build.

interface EmscriptenSettings {
  instantiateWasm: (imports: WebAssembly.Imports, receive: (instance: WebAssembly.Instance) => void) => void;
}

declare module "built:engine.mjs" {
  export default function start(settings: EmscriptenSettings): Promise<{
    HEAPU8: Uint8Array;
    _malloc(size: number): number;
    _fewlines_answer(question: number, contents: number): number;
  }>;
}

declare module "built:engine.wasm" {
  /** Gzipped, and then in base64. */
  const packed: string;
  export default packed;
}

declare module "built:fewlines.mjs" {
  export interface Stream {
    /** Node's descriptor. */
    nfd: number;
    tty: boolean;
    seekable: boolean;
  }
  /** Emscripten's layer over Node's files. Its functions throw ErrnoError. */
  export interface FileSystem {
    getStream(descriptor: number): Stream;
    open: (path: string, flags: number, mode: number) => Stream;
    read: (stream: Stream, ...rest: unknown[]) => number;
    write: (stream: Stream, ...rest: unknown[]) => number;
  }
  export interface Program {
    ENV: Record<string, string | undefined>;
    FS: FileSystem;
    UTF8ToString(address: number): string;
    callMain(words: string[]): number;
  }
  export default function start(
    settings: EmscriptenSettings & { preRun: ((program: Program) => void)[] },
  ): Promise<Program>;
}
