// The page, as one file.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";

import type * as engine from "../wasm/engine.js";
import { bundle, type Supplies, wasmFile } from "./bundler.js";

/** Each section of the manual's recipes, with its first source. */
function recipes(): { title: string; source: string }[] {
  const sections = readFileSync("docs/recipes.md", "utf8").split(/^## /m).slice(1);
  return sections.flatMap((section) => {
    const source = /^```few\n(.*?)^```/ms.exec(section)?.[1];
    return source === undefined ? [] : [{ title: section.slice(0, section.indexOf("\n")), source }];
  });
}

async function vocabulary(supplies: Supplies): Promise<engine.Vocabulary> {
  const script = await bundle("src/wasm/engine.ts", supplies);
  const loaded = (await import(`data:text/javascript,${encodeURIComponent(script)}`)) as typeof engine;
  return loaded.vocabulary(await WebAssembly.compile(new Uint8Array(wasmFile("engine.wasm"))));
}

export async function page(supplies: Supplies): Promise<string> {
  // Emscripten reads import.meta, which a classic worker lacks, only to fetch what we hand it ourselves.
  const worker = await bundle("src/web/worker.ts", supplies, { format: "iife", define: { "import.meta.url": '""' } });
  const script = await bundle("src/web/main.ts", {
    ...supplies,
    "worker.js": { contents: worker, loader: "text" },
    "fewlines.sty": { contents: readFileSync("src/latex/fewlines.sty"), loader: "text" },
    "recipes.json": { contents: JSON.stringify(recipes()), loader: "json" },
    "vocabulary.json": { contents: JSON.stringify(await vocabulary(supplies)), loader: "json" },
  });
  if (/<\/?script/i.test(script)) throw new Error("the script holds a tag that would confuse its element");
  const parts: Record<string, string | undefined> = {
    SCRIPT: script,
    SCRIPT_DIGEST: `sha256-${createHash("sha256").update(script).digest("base64")}`,
    STYLE: await bundle("src/web/page.css", {}),
  };
  return readFileSync("src/web/index.html", "utf8").replace(/@(\w+)@/g, (mark, name: string) => parts[name] ?? mark);
}
