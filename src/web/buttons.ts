// What the buttons do that need the engine or the clipboard.
import type { Result } from "../wasm/types.js";
import { type Draft, draftOf, toFragment } from "./draft.js";
import type { Editor } from "./editor.js";
import { element } from "./elements.js";
import { stemOf } from "./file_names.js";
import { copy, save } from "./hand_over.js";
import { draftFromFile, onDroppedFiles } from "./open_file.js";
import { loadingOf, packagesFor } from "./packages.js";
import type { Preview } from "./preview.js";
import { draftAs, overleafZip, sourceExtension } from "./products.js";
import type { Runner } from "./runner.js";
import { start } from "./tasks.js";

/** Chromium opens no longer address. */
const longestLink = 2_000_000;

/** The work is on the draft at the moment of the click. */
type Work = (runner: Runner, draft: Draft) => Promise<string>;

export function connectButtons(editor: Editor, preview: Preview): void {
  const isShown = (draft: Draft): boolean => toFragment(draft) === toFragment(editor.draft);

  function onClick(id: string, doing: string, failure: string, work: Work): void {
    const button = element(id, HTMLElement);
    button.onclick = () => {
      const { draft } = editor;
      start(button, toFragment(draft), { doing, failure, work: (runner) => work(runner, draft) });
    };
  }

  /** Some warnings come only with TikZ, so the preview has not shown them. */
  function withWarnings(status: string, draft: Draft, { diagnostics }: Result): string {
    const warnings = diagnostics.filter(({ severity }) => severity === "warning");
    if (!isShown(draft)) return [status, ...warnings.map(({ text }) => `Warning: ${text}.`)].join(" ");
    preview.showMessages(diagnostics);
    if (warnings.length === 0) return status;
    return `${status} Mind the ${warnings.length === 1 ? "warning" : "warnings"} below the editor.`;
  }

  onClick("copy", "Making the TikZ", "Not copied", async (runner, draft) => {
    const drawing = draftAs(runner, draft, "tikz");
    const isCopied = await copy(drawing.then(({ output }) => output));
    const result = await drawing;
    const loading = loadingOf(["tikz", ...packagesFor(result.output + draft.macros)]);
    const advice = `Paste it into a paper that has ${loading}${draft.macros.trim() && ", and your macros"}.`;
    return withWarnings(isCopied ? `Copied. ${advice}` : advice, draft, result);
  });
  onClick("share", "Copying the link", "Not copied", async (_, draft) => {
    const link = `${location.href.split("#")[0] ?? ""}#${toFragment(draft)}`;
    if (link.length > longestLink) throw new Error("the text is too long for a link");
    return (await copy(Promise.resolve(link))) ? "Copied a link that holds the whole source." : "";
  });
  onClick("save-source", "Saving the source", "The source is not saved", async (runner, draft) => {
    const name = stemOf(draft) + (await sourceExtension(runner, draft));
    save(name, new Blob([draft.source], { type: "application/octet-stream" }));
    const isWhole = draft.options.trim() === "" && ["", "few"].includes(draft.format);
    const lack = isWhole ? "" : " It lacks Options and Read as; Rewrite as .few puts them in the text.";
    return `Saved ${name}.${lack}${draft.macros.trim() && " Keep the macros in a file of their own, for --preamble."}`;
  });
  onClick("save-svg", "Making the SVG", "The SVG is not saved", async (runner, draft) => {
    const name = `${stemOf(draft)}.svg`;
    save(name, new Blob([(await draftAs(runner, draft, "svg")).output], { type: "image/svg+xml" }));
    return `Saved ${name}.`;
  });
  onClick("save-zip", "Making the zip", "The zip is not saved", async (runner, draft) => {
    const result = await draftAs(runner, draft, "tikz");
    const stem = stemOf(draft);
    save(`${stem}.zip`, await overleafZip(runner, draft, stem, packagesFor(result.output + draft.macros)));
    return withWarnings(`Saved ${stem}.zip. On Overleaf, upload it as a new project.`, draft, result);
  });
  onClick("convert", "Rewriting", "Not rewritten", async (runner, draft) => {
    const { output } = await draftAs(runner, draft, "few");
    if (!isShown(draft)) throw new Error("the text has changed meanwhile");
    editor.replace({
      ...draftOf(output, /\.few$/i.test(draft.name) ? draft.name : ""),
      stem: draft.stem,
      macros: draft.macros,
    });
    return "";
  });

  const opener = element("open", HTMLElement);
  const fileChoice = element("file", HTMLInputElement);
  function openFiles([file, ...others]: File[]): void {
    if (!file) return;
    const work = async (runner: Runner): Promise<string> => {
      if (others.length > 0) throw new Error("drop one file at a time");
      const { draft, messages } = await draftFromFile(runner, file);
      editor.replace(draft);
      preview.addMessagesOfFile(messages);
      return "";
    };
    start(opener, file, { doing: `Opening ${file.name}`, failure: `${file.name} is not opened`, work });
  }
  opener.onclick = () => {
    fileChoice.click();
  };
  fileChoice.onchange = () => {
    openFiles([...(fileChoice.files ?? [])]);
    fileChoice.value = "";
  };
  onDroppedFiles(openFiles);
}
