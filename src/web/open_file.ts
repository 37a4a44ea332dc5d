import { type Draft, draftOf } from "./draft.js";
import { written } from "./products.js";
import type { Runner } from "./runner.js";

/** As limits::file_bytes. */
const mostMebibytes = 64;

/** Nothing for other encodings than UTF-8, and for binary formats. */
function textOf(bytes: Uint8Array): string | undefined {
  try {
    return bytes.includes(0) ? undefined : new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** A text is shown as it is, so that its errors can be marked. The engine rewrites anything else as .few text. */
export async function draftFromFile(runner: Runner, file: File): Promise<Draft> {
  if (file.size > mostMebibytes << 20) throw new Error(`the file is larger than ${mostMebibytes} MiB`);
  const content = new Uint8Array(await file.arrayBuffer());
  const text = textOf(content);
  if (text !== undefined) return draftOf(text, file.name);
  return draftOf((await written(runner, { content, name: file.name }, "few")).output);
}

export function onDroppedFiles(take: (files: File[]) => void): void {
  const show = (isOver: boolean): void => void document.body.classList.toggle("dropping", isOver);
  addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    show(true);
  });
  addEventListener("dragleave", () => {
    show(false);
  });
  addEventListener("drop", (event) => {
    show(false);
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    take([...event.dataTransfer.files]);
  });
}
