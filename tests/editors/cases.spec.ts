// Keeps the table of cases true to the language.
import { expect, test } from "@playwright/test";
import { native, run } from "../support/programs";
import { figures } from "./cases";
import { unmarked } from "./marks";

for (const [name, marked] of Object.entries(figures)) {
  test(`the program accepts the case: ${name}`, () => {
    const call = ["--from", "few", "--format", "json"];
    const result = run(native, call, { input: unmarked(marked) });
    expect(result.status, result.err).toBe(0);
  });
}
