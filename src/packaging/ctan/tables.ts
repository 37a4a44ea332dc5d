// Shares the width of the page among the columns of a table, so that it takes few lines.
import { is, rewrite, type Element, type Row } from "./pandoc";
import { codePieces } from "./text";

// In points, for the page and the type of tables in preamble.tex. They err on the wide side.
const lineWidth = 455;
const columnGap = 12;
const letterWidths = { narrow: 3.3, usual: 4.9, wide: 7.7 };
const boldScale = 1.15;
const codeWidth = 4.75;

interface Need {
  /** The longest piece that cannot be broken. */
  least: number;
  /** On one line. */
  most: number;
}

const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

function textWidth(text: string): number {
  const { narrow, usual, wide } = letterWidths;
  return sum(
    Array.from(text, (letter) => (/[fijlt.,:;']/.test(letter) ? narrow : /[A-Zmw%+×]/.test(letter) ? wide : usual)),
  );
}

function needOf(cell: Element[], scale: number): Need {
  const words = [0];
  const extend = (width: number): number => words.push((words.pop() ?? 0) + width);
  let spaces = 0;
  rewrite(cell, (element) => {
    if (is(element, "Str")) extend(textWidth(element.c) * scale);
    if (is(element, "Code")) {
      const [first = 0, ...others] = codePieces(element.c[1]).map((piece) => piece.length * codeWidth);
      extend(first);
      words.push(...others);
    }
    if (element.t === "Space") {
      words.push(0);
      spaces += 1;
    }
    return element;
  });
  return { least: Math.max(...words), most: sum(words) + 3 * spaces };
}

/** A row is as tall as its tallest cell. The other cells only break ties. */
function height(rows: Need[][], widths: number[]): number {
  const lines = rows.map((row) => row.map(({ most }, column) => Math.ceil(most / (widths[column] ?? 1))));
  return sum(lines.map((row) => Math.max(...row) + sum(row) / 10));
}

/** Starts from the narrowest columns, and widens the one that saves the most lines for each point, again and again. */
function share(rows: Need[][], columns: number, room: number): number[] {
  const widest = (need: keyof Need): number[] =>
    Array.from({ length: columns }, (_, column) => Math.max(1, ...rows.map((row) => row[column]?.[need] ?? 0)));
  if (sum(widest("most")) <= room) return widest("most");

  let widths = widest("least");
  for (;;) {
    const present = height(rows, widths);
    let best = { gain: 0, widths };
    for (const [column, width] of widths.entries()) {
      for (let more = 2; more <= room - sum(widths); more += 2) {
        const wider = widths.with(column, width + more);
        const gain = (present - height(rows, wider)) / more;
        if (gain > best.gain) best = { gain, widths: wider };
      }
    }
    if (best.gain === 0) return widths.map((width) => (width * room) / sum(widths));
    widths = best.widths;
  }
}

function embolden(element: Element): Element {
  return element.t === "Plain" ? { t: "Plain", c: [{ t: "Strong", c: element.c }] } : element;
}

export function fitTable(element: Element): Element {
  if (!is(element, "Table")) return element;
  const [attributes, caption, columns, head, bodies, foot] = element.c;
  const needs = (rows: Row[], scale: number): Need[][] =>
    rows.map(([, cells]) => cells.map((cell) => needOf(cell[4], scale)));
  const rows = [...needs(head[1], boldScale), ...bodies.flatMap((body) => needs(body[3], 1))];
  const room = lineWidth - columnGap * (columns.length - 1);
  const widths = share(rows, columns.length, room);
  const fitted = columns.map(([alignment], column) => [alignment, { t: "ColWidth", c: (widths[column] ?? 0) / room }]);
  return { t: "Table", c: [attributes, caption, fitted, rewrite(head, embolden), bodies, foot] };
}
