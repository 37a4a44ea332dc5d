// Writes build/page and build/npm from the WebAssembly build. ./setup web runs it in the project's folder.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

import { bundle, wasmFile, wasmSupplies } from "./bundler.js";
import { replaceFolder } from "./folder.js";
import { engineNotices, pageNotices } from "./notices.js";
import { page } from "./page.js";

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
