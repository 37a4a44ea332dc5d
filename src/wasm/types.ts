// What `draw` takes and gives. These mirror fewlines.hpp.

export interface Input {
  /** Text, or the bytes of a file in any encoding that the program reads. */
  content: string | Uint8Array;
  /** For messages. Its extension tells the format. */
  name?: string;
  /** As for --from, such as "dot". Without it, the extension decides, and then the content. */
  format?: string;
  /** Where `content` starts, if it is part of a larger file. */
  firstLine?: number;
}

export type Source = Input | Input["content"];

export type Format = "tikz" | "standalone" | "svg" | "json" | "few";

export interface Options {
  /** The default is "tikz". */
  format?: Format;
  /** Figure options as they stand between [ and ], such as "layout=cover, unit=6mm". A figure's own win over these. */
  defaults?: string;
  /** Likewise, but these win over a figure's own. */
  overrides?: string;
  /** Only the figure of this name, or at this position in its input, from 1. */
  figure?: string | number;
  /** An output for each figure, not one for all. */
  separate?: boolean;
  /** With "few", write the embedding that was chosen too. */
  embedding?: boolean;
  /** With "few", write the drawing itself, as a fixed layout. */
  freeze?: boolean;
  /** TeX for the packages and macros that labels use. Simple macros serve any picture. */
  preamble?: string;
  /** With "json", report the picture in points too. */
  page?: boolean;
}

export interface Count {
  /** "vertices", "edges", or a key of "stats" in the JSON report. */
  name: string;
  value: number;
  /** Proven. It equals `value` if that is optimal. */
  lowerBound?: number;
}

export interface DrawnFigure {
  /** The position of its input, from 0. */
  input: number;
  name: string;
  counts: Count[];
  /** Empty without `separate`. */
  output: string;
  /** Of the picture, in TeX points. They are 0 if the format needs no picture. */
  width: number;
  height: number;
}

/** Lines and columns count from 1, and columns count code points. The end is just past the last character. */
export interface Place {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

export interface Message {
  severity: "error" | "warning" | "note";
  text: string;
  hint: string;
  /** The name of the input. */
  input: string;
  place?: Place;
}

export interface Result {
  /** If not, there is nothing but messages. */
  ok: boolean;
  /** All figures. Empty with `separate`. */
  output: string;
  figures: DrawnFigure[];
  /** Errors and warnings, as the program prints them. */
  messages: string;
  /** The same as data. */
  diagnostics: Message[];
}
