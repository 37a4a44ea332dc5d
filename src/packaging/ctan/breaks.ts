// Tells LaTeX where a page should not end.
import { is, texBlock, type Element } from "./pandoc";
import type { Page } from "./pages";

/** A heading needs room below it, and a paragraph stays with the code that it introduces. */
export function guideBreaks({ file, blocks }: Page): Page {
  const guided = blocks.flatMap((block, index): Element[] => {
    const before = blocks[index - 1];
    if (is(block, "Header") && !is(before, "Header")) {
      return [texBlock(`\\needlines{${block.c[0] === 1 ? 20 : 9}}`), block];
    }
    const introduces = is(before, "Para") && !is(before.c[0], "Image");
    return is(block, "CodeBlock") && introduces ? [texBlock("\\nopagebreak"), block] : [block];
  });
  return { file, blocks: guided };
}
