// Where the project is, and which release it is.
import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root: string = resolve(fileURLToPath(import.meta.url), "../../..");

export interface Release {
  version: string;
  /** As in 2030-01-31. */
  date: string;
}

/** The LaTeX package is the one file that states both. */
export function release(): Release {
  const style = readFileSync(join(root, "src/latex/fewlines.sty"), "utf8");
  const [, date, version] = /\\ProvidesExplPackage\{fewlines\}\{([\d-]+)\}\{([^}]+)\}/.exec(style) ?? [];
  if (date === undefined || version === undefined) throw new Error("fewlines.sty states no date and version");
  return { version, date };
}
