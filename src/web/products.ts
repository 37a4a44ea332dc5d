// What the author can take away, and the .few text of a foreign file.
import latexPackage from "built:fewlines.sty";
import { strToU8, zipSync } from "fflate";

import type { Format, Input } from "../wasm/types.js";
import { type Draft, inputOf } from "./draft.js";
import type { Runner } from "./runner.js";

/** Throws the first error of the input. */
export async function written(runner: Runner, input: Input, format: Format, overrides = ""): Promise<string> {
  const { ok, output, diagnostics } = await runner.run("draw", [input], { format, overrides });
  if (ok) return output;
  throw new Error(diagnostics.find(({ severity }) => severity === "error")?.text);
}

/** The author's own text, with its comments, if that says all. */
async function asFewText(runner: Runner, draft: Draft): Promise<string> {
  const rewritten = await written(runner, inputOf(draft), "few", draft.options);
  const alone = await runner.run("draw", [{ content: draft.source, format: "few" }], { format: "few" });
  return alone.output === rewritten ? draft.source : rewritten;
}

export async function overleafZip(runner: Runner, draft: Draft): Promise<Blob> {
  const files = { ...(await runner.run("paperFiles", await asFewText(runner, draft))), "fewlines.sty": latexPackage };
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
  return new Blob([new Uint8Array(zip)], { type: "application/zip" });
}
