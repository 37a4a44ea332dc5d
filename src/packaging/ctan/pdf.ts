// Runs LaTeX on the manual.
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { release } from "../project";

/** Returns the log. */
function runLatex(folder: string): string {
  const { error, status, stdout } = spawnSync("lualatex", ["-interaction=nonstopmode", "-halt-on-error", "fewlines"], {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: Infinity,
    // With the date of the release, the same sources give the same bytes.
    env: { ...process.env, SOURCE_DATE_EPOCH: String(Date.parse(release().date) / 1000), max_print_line: "1000" },
  });
  if (error) throw error;
  if (status !== 0) throw new Error(`LaTeX failed on the manual:\n${stdout.split("\n").slice(-20).join("\n")}`);
  return readFileSync(join(folder, "fewlines.log"), "utf8");
}

export function makePdf(tex: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "fewlines-manual-"));
  try {
    writeFileSync(join(folder, "fewlines.tex"), tex);
    // The second run fills in the contents. They have page numbers of their own, so nothing else moves.
    runLatex(folder);
    const log = runLatex(folder);
    const missing = new Set(log.match(/^Missing character: There is no .*?\)/gm));
    if (missing.size > 0) throw new Error(`the fonts of the manual lack characters:\n${[...missing].join("\n")}`);
    for (const overfull of log.match(/^Overfull .*\n.*/gm) ?? []) console.warn(`fewlines.tex: ${overfull}`);
    return readFileSync(join(folder, "fewlines.pdf"));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
