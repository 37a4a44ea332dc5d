// Keeps the table of cases true to the language.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { root } from "../../src/scripts/project";
import { figures } from "./cases";
import { unmarked } from "./marks";

for (const [name, marked] of Object.entries(figures)) {
  test(`the program accepts the case: ${name}`, () => {
    const call = ["--from", "few", "--format", "json"];
    const result = spawnSync(join(root, "build/fewlines"), call, { input: unmarked(marked), encoding: "utf8" });
    expect(result.status, result.stderr).toBe(0);
  });
}
