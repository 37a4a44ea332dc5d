// The licences of the libraries that the page and the npm package carry within them.
import { existsSync, readdirSync, readFileSync } from "node:fs";

function section(name: string, folder: string): string {
  const files = existsSync(folder)
    ? readdirSync(folder).filter((file) => /^(licen[cs]e|copying|copyright)/i.test(file))
    : [];
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  if (texts.length === 0) console.warn(`warning: ${folder} has no licence of ${name} for NOTICES.txt`);
  return `== ${name} ==\n\n${[...new Set(texts)].join("\n\n")}\n`;
}

function emscriptenFolder(): string {
  const cache = readFileSync("build/web/wasm/CMakeCache.txt", "utf8");
  const toolchain = /^CMAKE_TOOLCHAIN_FILE:\w+=(.*)\/cmake\/Modules\//m.exec(cache)?.[1];
  return toolchain ?? "emscripten";
}

export function engineNotices(): string {
  const emscripten = emscriptenFolder();
  return [
    "This build of fewlines contains the following libraries.\n",
    ...["cadical", "graphviz", "libmd", "pugixml", "utf8proc"].map((name) =>
      section(name, `build/web/sources/${name}`),
    ),
    ...["libboost-dev", "libfmt-dev", "nlohmann-json3-dev", "tao-pegtl-dev"].map((name) =>
      section(name, `/usr/share/doc/${name}`),
    ),
    section("Emscripten", emscripten),
    section("musl", `${emscripten}/system/lib/libc/musl`),
  ].join("\n");
}

export function pageNotices(): string {
  const scoped = ["@codemirror", "@lezer", "@marijn"].flatMap((scope) =>
    readdirSync(`node_modules/${scope}`).map((name) => `${scope}/${name}`),
  );
  const packages = [...scoped, "crelt", "fflate", "style-mod", "w3c-keyname"];
  return [engineNotices(), ...packages.map((name) => section(name, `node_modules/${name}`))].join("\n");
}
