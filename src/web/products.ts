// What the author can take away, and the .few text of a foreign file.
import latexPackage from "built:fewlines.sty";
import { strToU8, zipSync } from "fflate";

import type { Format, Input, Result } from "../wasm/types.js";
import { type Draft, requestOf, toFragment } from "./draft.js";
import type { Runner } from "./runner.js";

const longestStem = 60;

/** Throws the first error of the input. */
export async function written(runner: Runner, input: Input, format: Format, overrides = ""): Promise<Result> {
  const result = await runner.run("draw", [input], { format, overrides });
  if (result.ok) return result;
  throw new Error(result.diagnostics.find(({ severity }) => severity === "error")?.text);
}

export function draftAs(runner: Runner, draft: Draft, format: Format): Promise<Result> {
  const { input, overrides } = requestOf(draft);
  return written(runner, input, format, overrides);
}

/** Four letters or digits, so that two figures with no name can stand in one paper. */
function fingerprint(draft: Draft): string {
  const [digits, prime] = [4, 1_679_609]; // the largest with that many digits in base 36
  const remainder = strToU8(toFragment(draft)).reduce((rest, byte) => (256 * rest + byte) % prime, 0);
  return remainder.toString(36).padStart(digits, "0");
}

/** For the files that are saved: after the file that was opened, or the figure. It is safe in TeX and on arXiv. */
export function stemOf(draft: Draft, { figures }: Result): string {
  const given = draft.name.replace(/\.[^.]*$/, "") || (figures[0]?.name ?? "");
  const words =
    given
      .normalize("NFD")
      .replace(/\p{M}/gu, "")
      .match(/[a-z0-9][a-z0-9_]*/gi) ?? [];
  return words.join("-").slice(0, longestStem) || `figure-${fingerprint(draft)}`;
}

/** The author's own text, with its comments, if that says all. */
async function asFewText(runner: Runner, draft: Draft): Promise<string> {
  const { output } = await draftAs(runner, draft, "few");
  const alone = await runner.run("draw", [{ content: draft.source, format: "few" }], { format: "few" });
  return alone.output === output ? draft.source : output;
}

export async function overleafZip(runner: Runner, draft: Draft, stem: string): Promise<Blob> {
  const paper = await runner.run("paperFiles", { name: `${stem}.few`, content: await asFewText(runner, draft) });
  const files = Object.entries({ ...paper, "fewlines.sty": latexPackage });
  const zip = zipSync(Object.fromEntries(files.map(([name, text]) => [name, strToU8(text)])));
  return new Blob([new Uint8Array(zip)], { type: "application/zip" });
}
