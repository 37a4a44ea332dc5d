// Connects the controls of index.html.
import recipes from "built:recipes.json";
import vocabulary from "built:vocabulary.json";

import type { Result } from "../wasm/types.js";
import { type Draft, draftOf, fromFragment, toFragment } from "./draft.js";
import { Editor } from "./editor.js";
import { element, say } from "./elements.js";
import { copy, save } from "./hand_over.js";
import { draftFromFile, onDroppedFiles } from "./open_file.js";
import { Preview } from "./preview.js";
import { draftAs, overleafZip, stemOf } from "./products.js";
import { Cancelled, Runner } from "./runner.js";
import { keepDraft, keptDraft } from "./storage.js";

/** Chromium opens no longer address. */
const longestLink = 2_000_000;

const recipeChoice = element("recipes", HTMLSelectElement);
const formatChoice = element("format", HTMLSelectElement);
const optionsField = element("options", HTMLInputElement);
const fileChoice = element("file", HTMLInputElement);
const fitChoice = element("fit", HTMLInputElement);

const lastTyped = keptDraft("localStorage") ?? draftOf(recipes[0]?.source ?? "");
const editor = new Editor(element("editor", HTMLElement), lastTyped, onChange);
const preview = new Preview(editor);
/** For the buttons, whose work a keystroke must not cancel. */
const runner = new Runner();

function showReading({ name, format, options }: Draft): void {
  const extension = /\.\w{1,12}$/.exec(name)?.[0];
  element("automatic", HTMLElement).textContent = extension ? `automatic (${extension})` : "automatic";
  formatChoice.value = format;
  if (optionsField.value !== options) optionsField.value = options;
  if (format || options || (name && !name.endsWith(".few"))) element("reading", HTMLDetailsElement).open = true;
}

function onChange(isTyped: boolean): void {
  const { draft } = editor;
  const isKept = keepDraft(draft, isTyped);
  onbeforeunload = (event) => {
    if (!isKept) event.preventDefault();
  };
  showReading(draft);
  preview.redraw();
}

/** The fragment then goes, so that a reload does not undo later edits. */
function followLink(): void {
  const draft = fromFragment(location.hash);
  if (!draft) return;
  editor.replace(draft);
  history.replaceState(null, "", location.href.split("#")[0]);
}

/** Runs an action, and says what it returns or why it failed. */
function attempt(failure: string, action: () => Promise<string>): void {
  action().then(say, (error: unknown) => {
    if (!(error instanceof Cancelled)) say(`${failure}: ${(error as Error).message}.`);
  });
}

function onClick(id: string, failure: string, action: () => Promise<string>): void {
  element(id, HTMLElement).onclick = () => {
    attempt(failure, action);
  };
}

/** Some warnings come only with TikZ, so the preview has not shown them. */
function withWarnings(status: string, { diagnostics }: Result): string {
  const count = diagnostics.filter(({ severity }) => severity === "warning").length;
  return count === 0 ? status : `${status} Mind the ${count === 1 ? "warning" : "warnings"} below the editor.`;
}

async function drawTikz(): Promise<Result> {
  const { draft } = editor;
  const result = await draftAs(runner, draft, "tikz");
  if (editor.draft.source === draft.source) preview.showMessages(result.diagnostics);
  return result;
}

function openFiles([file, ...others]: File[]): void {
  if (!file) return;
  attempt(`${file.name} is not opened`, async () => {
    if (others.length > 0) throw new Error("drop one file at a time");
    editor.replace(await draftFromFile(runner, file));
    return "";
  });
}

onClick("copy", "Not copied", async () => {
  const result = drawTikz();
  if (!(await copy(result.then(({ output }) => output)))) return "";
  return withWarnings("Copied. Paste it into a paper that has \\usepackage{tikz}.", await result);
});
onClick("share", "Not copied", async () => {
  const link = `${location.href.split("#")[0] ?? ""}#${toFragment(editor.draft)}`;
  if (link.length > longestLink) throw new Error("the text is too long for a link");
  return (await copy(Promise.resolve(link))) ? "Copied a link that holds the whole source." : "";
});
onClick("save-svg", "Not saved", async () => {
  const { draft } = editor;
  const result = await draftAs(runner, draft, "svg");
  const name = `${stemOf(draft, result)}.svg`;
  save(name, new Blob([result.output], { type: "image/svg+xml" }));
  return `Saved ${name}.`;
});
onClick("save-zip", "Not saved", async () => {
  const { draft } = editor;
  const result = await drawTikz();
  const stem = stemOf(draft, result);
  save(`${stem}.zip`, await overleafZip(runner, draft, stem));
  return withWarnings(`Saved ${stem}.zip. On Overleaf, upload it as a new project.`, result);
});
onClick("convert", "Not rewritten", async () => {
  editor.replace(draftOf((await draftAs(runner, editor.draft, "few")).output));
  return "";
});
element("stop", HTMLElement).onclick = () => {
  preview.stop();
  runner.cancel();
  say("Stopped. A lower effort, such as effort=1, is faster.");
};

recipeChoice.append(...recipes.map(({ title, source }) => new Option(title, source)));
recipeChoice.onchange = () => {
  if (recipeChoice.value) editor.replace(draftOf(recipeChoice.value));
};
// Then the same recipe can be chosen again. Not sooner, since arrow keys step from the present choice.
recipeChoice.onblur = () => (recipeChoice.value = "");

formatChoice.append(...vocabulary.inputFormats.map((format) => new Option(format)));
formatChoice.onchange = () => {
  editor.readWith({ format: formatChoice.value });
};
optionsField.oninput = () => {
  editor.readWith({ options: optionsField.value });
};

element("open", HTMLElement).onclick = () => {
  fileChoice.click();
};
fileChoice.onchange = () => {
  openFiles([...(fileChoice.files ?? [])]);
  fileChoice.value = "";
};
onDroppedFiles(openFiles);

const showFit = (): void => void element("paper", HTMLElement).classList.toggle("fit", fitChoice.checked);
fitChoice.onchange = showFit;
addEventListener("hashchange", followLink);

showFit();
showReading(lastTyped);
const ofThisTab = keptDraft("sessionStorage");
if (ofThisTab && toFragment(ofThisTab) !== toFragment(lastTyped)) editor.replace(ofThisTab);
followLink();
preview.redraw();
