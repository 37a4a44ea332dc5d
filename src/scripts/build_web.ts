// Writes build/page and build/npm from the WebAssembly build. ./setup web runs it in the project's folder.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

import { bundle, wasmFile, wasmSupplies } from "./bundler.js";
import { engineNotices, pageNotices } from "./notices.js";
import { page } from "./page.js";

function replaceFolder(folder: string, files: Record<string, string | Uint8Array>): void {
  const fresh = `${folder}.new`;
  rmSync(fresh, { recursive: true, force: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(`${fresh}/${name}`), { recursive: true });
    const isCommand = typeof content === "string" && content.startsWith("#!");
    writeFileSync(`${fresh}/${name}`, content, { mode: isCommand ? 0o755 : 0o644 });
  }
  rmSync(folder, { recursive: true, force: true });
  renameSync(fresh, folder);
}

function declarations(): Record<string, string> {
  const folder = "build/web/types";
  const settings = ["--declaration", "--emitDeclarationOnly", "--strict", "--skipLibCheck", "--module", "nodenext"];
  const sources = ["src/node/index.ts", "src/wasm/built.d.ts"];
  execFileSync("node_modules/.bin/tsc", [...settings, "--outDir", folder, ...sources], { stdio: "inherit" });
  const names = ["node/index.d.ts", "wasm/types.d.ts"];
  return Object.fromEntries(names.map((name) => [`types/${name}`, readFileSync(`${folder}/${name}`, "utf8")]));
}

const supplies = wasmSupplies();
replaceFolder("build/page", { "index.html": await page(supplies), "NOTICES.txt": pageNotices() });
replaceFolder("build/npm", {
  "index.js": await bundle("src/node/index.ts", supplies),
  "command.js": await bundle("src/node/command.ts", supplies, { platform: "node" }),
  "fewlines.wasm": wasmFile("fewlines.wasm"),
  "NOTICES.txt": engineNotices(),
  ...declarations(),
});
