// How long the kit's paper takes in the mock of Overleaf. After ./setup release: npx tsx tests/benchmark/overleaf.ts
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { Overleaf } from "../release/overleaf_mock.js";

const rounds = 5;
const changes: Record<string, (site: Overleaf) => void> = {
  "the first compile": () => undefined,
  "an edit of a figure": (site) => {
    site.edit("main.tex", "check -> emit", "check -> lower -> emit");
  },
  "an edit of the text": (site) => {
    site.edit("main.tex", "A group puts", "Any group puts");
  },
};

const seconds = new Map(Object.keys(changes).map((name) => [name, [] as number[]]));
for (let round = 0; round < rounds; ++round) {
  const site = new Overleaf(mkdtempSync(join(tmpdir(), "fewlines-overleaf-")));
  for (const [name, change] of Object.entries(changes)) {
    change(site);
    const start = performance.now();
    if (site.compile().status !== 0) throw new Error(`${name} has failed in ${site.folder}`);
    seconds.get(name)?.push((performance.now() - start) / 1000);
  }
  rmSync(site.folder, { recursive: true });
}
for (const [name, times] of seconds)
  console.log(`${name}: at most ${Math.max(...times).toFixed(1)} s in ${rounds} rounds`);
