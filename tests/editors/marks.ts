// The cases show their colours in place, as in: a «link --» b. What is not marked has no colour of ours.

export const kinds = ["comment", "keyword", "link", "option", "word", "text", "math", "tex"] as const;
export type Kind = (typeof kinds)[number];

/** A character of the source, and how an editor shows it. */
export interface Cell {
  character: string;
  kind: Kind | undefined;
}

export function unmarked(marked: string): string {
  return marked.replace(/«\w+ |»/g, "");
}

function markLine(cells: Cell[]): string {
  const runs: { kind: Kind | undefined; text: string }[] = [];
  for (const { character, kind } of cells) {
    const last = runs.at(-1);
    if (last && last.kind === kind) last.text += character;
    else runs.push({ kind, text: character });
  }
  // Nobody sees the colour of the space around a run.
  return runs
    .map(({ kind, text }) => (kind ? text.replace(/\S(.*\S)?/, (core) => `«${kind} ${core}»`) : text))
    .join("");
}

export function mark(lines: Cell[][]): string {
  return lines.map(markLine).join("\n");
}
