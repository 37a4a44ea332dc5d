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
}

export function draftOf(source: string, name = ""): Draft {
  return { source, name, format: "", options: "" };
}

/** What the engine is told. Its hints name flags, so the options may be written as flags too, --from among them. */
export function requestOf({ source, name, format, options }: Draft): { input: Input; overrides: string } {
  const settings = options.replace(
    /,?\s*(?<![^\s,])--([a-z][\w-]*)(\s+(?=[^\s,=-]))?/gi,
    (_, flag: string, gap?: string) => `, ${flag}${gap ? "=" : ""}`,
  );
  const from = /(?:^|,)\s*from\s*=\s*([\w-]+)/i.exec(settings);
  const overrides = settings.replace(from?.[0] ?? "", "").replace(/^\s*,/, "");
  return { input: { content: source, name: name || "figure", format: from?.[1] ?? format }, overrides };
}

/** Links are kept in papers and mails, so later versions must read this form. */
export function toFragment({ source, ...rest }: Draft): string {
  const given = Object.entries(rest).filter(([, value]) => value !== "");
  return new URLSearchParams([...given, ["source", source]]).toString();
}

export function fromFragment(fragment: string): Draft | undefined {
  const fields = new URLSearchParams(fragment.replace(/^#/, ""));
  const field = (key: keyof Draft): string => fields.get(key) ?? "";
  if (!fields.has("source")) return undefined;
  return { source: field("source"), name: field("name"), format: field("format"), options: field("options") };
}
