// What the author can take away.
import latexPackage from "built:fewlines.sty";
import { strToU8, zipSync } from "fflate";

import type { Format, Result } from "../wasm/types.js";
import { type Draft, requestOf } from "./draft.js";
import { extensionOf } from "./file_names.js";
import { loadingOf } from "./packages.js";
import type { Runner } from "./runner.js";

/** Throws the first error. */
export function succeeded(result: Result): Result {
  if (result.ok) return result;
  throw new Error(result.diagnostics.find(({ severity }) => severity === "error")?.text);
}

export async function draftAs(runner: Runner, draft: Draft, format: Format): Promise<Result> {
  const { input, ...settings } = requestOf(draft);
  return succeeded(await runner.run("draw", [input], { format, ...settings }));
}

/** With no format, as the content suggests. It is empty for a text with errors. */
async function rewritten(runner: Runner, content: string, format: string): Promise<string> {
  return (await runner.run("draw", [{ content, format }], { format: "few" })).output;
}

/** One with which the text is read the same way again. For .txt, the content decides. */
export async function sourceExtension(runner: Runner, draft: Draft): Promise<string> {
  const { format } = requestOf(draft).input;
  if (format) return format === "few" ? ".few" : ".txt";
  if (extensionOf(draft.name)) return extensionOf(draft.name);
  const byContent = await rewritten(runner, draft.source, "");
  return byContent === "" || byContent === (await rewritten(runner, draft.source, "few")) ? ".few" : ".txt";
}

/** The author's own text, with its comments, if that says all. */
async function asFewText(runner: Runner, draft: Draft): Promise<string> {
  const { output } = await draftAs(runner, draft, "few");
  return (await rewritten(runner, draft.source, "few")) === output ? draft.source : output;
}

export async function overleafZip(runner: Runner, draft: Draft, stem: string, packages: string[]): Promise<Blob> {
  const file = { name: `${stem}.few`, content: await asFewText(runner, draft) };
  const paper = await runner.run("paperFiles", file, draft.macros);
  const forLabels = [packages.length > 0 ? `${loadingOf(packages)} % for the labels` : "", draft.macros.trim()];
  const main = (paper["main.tex"] ?? "").replace(/^(?=\\usepackage\{fewlines\})/m, () =>
    forLabels.map((part) => part && `${part}\n`).join(""),
  );
  const files = Object.entries({ ...paper, "main.tex": main, "fewlines.sty": latexPackage });
  const zip = zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
  return new Blob([new Uint8Array(zip)], { type: "application/zip" });
}
