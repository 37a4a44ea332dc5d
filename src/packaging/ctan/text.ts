// Typography that Markdown leaves to the browser.
import { is, texInline, type Element } from "./pandoc";

/** Code up to this long stays on one line. */
const longestWhole = 20;

/** The pieces between which a line may end. */
export function codePieces(code: string): string[] {
  if (code.length <= longestWhole) return [code];
  return code
    .split(/(?<= )(?! )/)
    .flatMap((word) =>
      word.length > longestWhole ? word.split(/(?<=\w[|/,=_.:]+)(?![|/,=_.: ])|(?<=\})(?=\{)/) : [word],
    );
}

export function breakCode(element: Element): Element | Element[] {
  if (!is(element, "Code")) return element;
  const [attributes, code] = element.c;
  const pieces = codePieces(code).map((piece) => ({ t: "Code", c: [attributes, piece] }));
  return pieces.flatMap((piece, index) => (index === 0 ? [piece] : [texInline("\\codebreak{}"), piece]));
}

/** Pandoc's own way to do this would also turn the -- of an option into a dash. */
export function curlQuotes(element: Element): Element {
  if (!is(element, "Str")) return element;
  return { t: "Str", c: element.c.replace(/(?<=^|[([])"(?=[^.,;:)])/g, "“").replaceAll('"', "”") };
}
