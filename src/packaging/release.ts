// Gathers what ./setup release has built in build/release, with checksums. It runs in the project's folder.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { machine } from "node:os";

import { replaceFolder } from "./folder.js";
import { pageNotices, staticNotices } from "./notices.js";
import { kit } from "./overleaf/kit.js";
import { release } from "./project.js";
import { zipped } from "./zip.js";

const overleafMachine = "x86_64";

const name = `fewlines-${release().version}`;
const program = readFileSync("build/static/fewlines");
const notices = staticNotices();
const files: Record<string, string | Uint8Array> = {
  [`${name}-linux-${machine()}`]: program,
  [`${name}-linux-NOTICES.txt`]: notices,
  [`${name}.html`]: readFileSync("build/page/index.html"),
  [`${name}-page-NOTICES.txt`]: pageNotices(),
  [`${name}.tgz`]: readFileSync(`build/${name}.tgz`),
  [`${name}-ctan.zip`]: readFileSync("build/fewlines-ctan.zip"),
};
if (machine() === overleafMachine) files[`${name}-overleaf.zip`] = zipped(kit(program, notices));
else console.warn(`warning: there is no kit for Overleaf, which needs a program for ${overleafMachine}`);

const sums = Object.entries(files).map(
  ([file, content]) => `${createHash("sha256").update(content).digest("hex")}  ${file}\n`,
);
replaceFolder("build/release", { ...files, SHA256SUMS: sums.join("") });
console.log("The release is in build/release.");
