// Packs the npm package from a copy without our scripts, which npm would otherwise warn of at each installation.
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const copy = "build/web/package";
const manifest = JSON.parse(readFileSync("package.json", "utf8")) as { files: string[] };

rmSync(copy, { recursive: true, force: true });
for (const path of [...manifest.files, "README.md"]) cpSync(path, `${copy}/${path}`, { recursive: true });
const forUsers = { ...manifest, scripts: undefined, devDependencies: undefined, prettier: undefined };
writeFileSync(`${copy}/package.json`, JSON.stringify(forUsers, null, 2));
const name = execFileSync("npm", ["pack", "--silent", "--pack-destination", "build", `./${copy}`], {
  encoding: "utf8",
});
console.log(`The page is build/page/index.html, and the npm package build/${name.trim()}.`);
