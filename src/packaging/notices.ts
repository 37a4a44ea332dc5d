// The licences of the libraries and the fonts that our builds carry within them.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";

function section(name: string, folder: string): string {
  const files = existsSync(folder)
    ? readdirSync(folder).filter((file) => /^(licen[cs]e|copying|copyright)/i.test(file))
    : [];
  const texts = files.sort().map((file) => readFileSync(`${folder}/${file}`, "utf8").trim());
  if (texts.length === 0) console.warn(`warning: ${folder} has no licence of ${name} for NOTICES.txt`);
  return `== ${name} ==\n\n${[...new Set(texts)].join("\n\n")}\n`;
}

function fontNotices(): string {
  const texts = [
    "src/fonts/NOTICE.txt",
    "/usr/share/texmf/doc/fonts/lm/GUST-FONT-LICENSE.TXT",
    "/usr/share/doc/texlive-doc/fonts/amsfonts/OFL.txt.gz",
  ].flatMap((file) => {
    if (existsSync(file)) return [String(file.endsWith(".gz") ? gunzipSync(readFileSync(file)) : readFileSync(file))];
    console.warn(`warning: there is no ${file} for NOTICES.txt`);
    return [];
  });
  return `== Fonts ==\n\n${texts.join("\n")}`;
}

function emscriptenFolder(): string {
  const cache = readFileSync("build/web/wasm/CMakeCache.txt", "utf8");
  const toolchain = /^CMAKE_TOOLCHAIN_FILE:\w+=(.*)\/cmake\/Modules\//m.exec(cache)?.[1];
  return toolchain ?? "emscripten";
}

function withLibraries(...runtime: string[]): string {
  const headers = {
    boost: "libboost-dev",
    fmt: "libfmt-dev",
    nlohmann_json: "nlohmann-json3-dev",
    pegtl: "tao-pegtl-dev",
  };
  const pinned = (name: string) => name !== "boost" && existsSync(`build/web/sources/${name}`);
  return [
    "This build of fewlines contains the following libraries and fonts.\n",
    ...["cadical", "graphviz", "libmd", "pugixml", "utf8proc"].map((name) =>
      section(name, `build/web/sources/${name}`),
    ),
    ...Object.entries(headers).map(([name, ofDebian]) =>
      section(name, pinned(name) ? `build/web/sources/${name}` : `/usr/share/doc/${ofDebian}`),
    ),
    fontNotices(),
    ...runtime,
  ].join("\n");
}

export function engineNotices(): string {
  const emscripten = emscriptenFolder();
  return withLibraries(section("Emscripten", emscripten), section("musl", `${emscripten}/system/lib/libc/musl`));
}

export function staticNotices(): string {
  return withLibraries(
    section("GNU C Library", "/usr/share/doc/libc6"),
    section("GNU C++ Library", "/usr/share/doc/libstdc++6"),
    "To link the program with another GNU C Library, build the preset static from the source of fewlines.\n",
  );
}

export function pageNotices(): string {
  const scoped = ["@codemirror", "@lezer", "@marijn"].flatMap((scope) =>
    readdirSync(`node_modules/${scope}`).map((name) => `${scope}/${name}`),
  );
  const packages = [...scoped, "crelt", "fflate", "style-mod", "w3c-keyname"];
  return [engineNotices(), ...packages.map((name) => section(name, `node_modules/${name}`))].join("\n");
}
