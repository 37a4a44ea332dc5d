// What the author has written, and its form in a link.
import type { Input } from "../wasm/types.js";

export interface Draft {
  source: string;
  /** Of the file that it came from, whose extension tells the format; or empty. */
  name: string;
  /** As for --from; or empty. */
  format: string;
  /** Figure options that win over those in the source. */
  options: string;
  /** What the author calls the files that are saved; or empty. */
  stem: string;
  /** TeX that defines the macros of the labels. */
  macros: string;
}

export function draftOf(source: string, name = ""): Draft {
  return { source, name, format: "", options: "", stem: "", macros: "" };
}

/** Of the first figure, in .few or in DOT; or empty. It is read from the text, which may have errors. */
export function figureName(source: string): string {
  const opening = /^[ \t]*(?:strict +)?(?:digraph|graph|tree|spq)\b *("[^"\n]*"|[\p{L}\p{M}\p{N}_']*)\s*[[{]/imu;
  return opening.exec(source)?.[1]?.replaceAll('"', "") ?? "";
}

/** What the engine is told. Its hints name flags, so the options may be written as flags too, --from among them. */
export function requestOf({ source, name, format, options, macros }: Draft): {
  input: Input;
  overrides: string;
  preamble: string;
} {
  const settings = options.replace(
    /,?\s*(?<![^\s,])--([a-z][\w-]*)(\s+(?=[^\s,=-]))?/gi,
    (_, flag: string, gap?: string) => `, ${flag}${gap ? "=" : ""}`,
  );
  const from = /(?:^|,)\s*from\s*=\s*([\w-]+)/i.exec(settings);
  const overrides = settings.replace(from?.[0] ?? "", "").replace(/^\s*,/, "");
  return {
    input: { content: source, name: name || "figure", format: from?.[1] ?? format },
    overrides,
    preamble: macros,
  };
}

/** Links are kept in papers and mails, so later versions must read this form. */
export function toFragment({ name, format, options, stem, macros, source }: Draft): string {
  const given = Object.entries({ name, format, options, stem, macros }).filter(([, value]) => value !== "");
  return new URLSearchParams([...given, ["source", source]]).toString();
}

export function fromFragment(fragment: string): Draft | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const field = (key: keyof Draft): string => fields.get(key) ?? "";
  if (!fields.has("source")) return undefined;
  return {
    source: field("source"),
    name: field("name"),
    format: field("format"),
    options: field("options"),
    stem: field("stem"),
    macros: field("macros"),
  };
}
