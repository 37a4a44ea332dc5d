// Joins TypeScript and what the WebAssembly build made into one script.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { build, type BuildOptions, type Loader, type Plugin } from "esbuild";

const wasmFolder = "build/web/wasm";

/** What `import "built:NAME"` gives, by NAME. The files built.d.ts have the types. */
export type Supplies = Record<string, { contents: string | Uint8Array; loader: Loader } | undefined>;

export function wasmFile(name: string): Buffer {
  return readFileSync(`${wasmFolder}/${name}`);
}

export function wasmSupplies(): Supplies {
  return {
    "engine.mjs": { contents: wasmFile("engine.mjs"), loader: "js" },
    "engine.wasm": { contents: gzipSync(wasmFile("engine.wasm"), { level: 9 }), loader: "base64" },
    "fewlines.mjs": { contents: wasmFile("fewlines.mjs"), loader: "js" },
  };
}

export async function bundle(entry: string, supplies: Supplies, options: BuildOptions = {}): Promise<string> {
  const supplier: Plugin = {
    name: "built",
    setup(steps) {
      steps.onResolve({ filter: /^built:/ }, ({ path }) => ({ path: path.replace("built:", ""), namespace: "built" }));
      steps.onLoad({ filter: /./, namespace: "built" }, ({ path }) => supplies[path]);
    },
  };
  const common = { bundle: true, minify: true, format: "esm", target: "es2022" } as const;
  const { outputFiles } = await build({
    ...common,
    ...options,
    entryPoints: [entry],
    plugins: [supplier],
    write: false,
  });
  return outputFiles.map(({ text }) => text).join("");
}
