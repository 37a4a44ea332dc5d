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

const storageKey = "fewlines draft";

export function draftOf(source: string, name = ""): Draft {
  return { source, name, format: "", options: "" };
}

export function inputOf({ source, name, format }: Draft): Input {
  return { content: source, name: name || "figure", format };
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

/** False if the browser refuses, as it does for a very long text or under a strict setting. */
export function keepDraft(draft: Draft): boolean {
  try {
    localStorage.setItem(storageKey, toFragment(draft));
    return true;
  } catch {
    return false;
  }
}

export function keptDraft(): Draft | undefined {
  try {
    return fromFragment(localStorage.getItem(storageKey) ?? "");
  } catch {
    return undefined;
  }
}
