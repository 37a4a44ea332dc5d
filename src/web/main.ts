// Connects the controls of index.html.
import recipes from "built:recipes.json";
import vocabulary from "built:vocabulary.json";

import { connectButtons } from "./buttons.js";
import { type Draft, draftOf, fromFragment, toFragment } from "./draft.js";
import { showEarlierDrafts } from "./drafts_dialog.js";
import { Editor } from "./editor.js";
import { element } from "./elements.js";
import { extensionOf, stemOf } from "./file_names.js";
import { Keeper } from "./keeper.js";
import { Preview } from "./preview.js";
import { clearFinished, stopAll } from "./status.js";

const recipeChoice = element("recipes", HTMLSelectElement);
const formatChoice = element("format", HTMLSelectElement);
const optionsField = element("options", HTMLInputElement);
const macrosField = element("macros", HTMLTextAreaElement);
const stemField = element("stem", HTMLInputElement);
const fitChoice = element("fit", HTMLInputElement);

const keeper = new Keeper((isKept) => {
  element("unkept", HTMLElement).hidden = isKept;
  onbeforeunload = (event) => {
    if (!isKept) event.preventDefault();
  };
});
const editor = new Editor(element("editor", HTMLElement), keeper.draft, onChange);
const preview = new Preview(editor);

function showFields(draft: Draft): void {
  const { name, format, options, stem, macros } = draft;
  const extension = extensionOf(name);
  element("automatic", HTMLElement).textContent = extension ? `automatic (${extension})` : "automatic";
  formatChoice.value = format;
  if (optionsField.value !== options) optionsField.value = options;
  if (macrosField.value !== macros) macrosField.value = macros;
  if (stemField.value !== stem) stemField.value = stem;
  stemField.placeholder = stemOf({ ...draft, stem: "" });
  if (format || options || macros || (name && !name.endsWith(".few")))
    element("reading", HTMLDetailsElement).open = true;
}

function onChange(isReplaced: boolean): void {
  const { draft } = editor;
  const isOnlyRenamed = !isReplaced && toFragment({ ...keeper.draft, stem: draft.stem }) === toFragment(draft);
  keeper.keep(draft, isReplaced);
  showFields(draft);
  recipeChoice.value = "";
  if (isOnlyRenamed) return;
  clearFinished();
  preview.redraw();
}

/** The fragment then goes, so that a reload does not undo later edits. */
function followLink(): void {
  const draft = fromFragment(location.hash);
  if (!draft) return;
  editor.replace(draft);
  history.replaceState(null, "", location.href.split("#")[0]);
}

connectButtons(editor, preview);
element("stop", HTMLElement).onclick = stopAll;
element("earlier", HTMLElement).onclick = () => {
  showEarlierDrafts(keeper, editor.replace.bind(editor));
};
for (const closer of document.querySelectorAll<HTMLElement>("dialog .close")) {
  closer.onclick = () => closer.closest("dialog")?.close();
}

recipeChoice.append(...recipes.map(({ title, source }) => new Option(title, source)));
recipeChoice.onchange = () => {
  const recipe = recipeChoice.value;
  if (recipe) editor.browse(draftOf(recipe));
  recipeChoice.value = recipe;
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
macrosField.oninput = () => {
  editor.readWith({ macros: macrosField.value });
};
stemField.oninput = () => {
  editor.readWith({ stem: stemField.value });
};
// The author sees what is left of a name that TeX could not take.
stemField.onchange = () => {
  const { draft } = editor;
  if (draft.stem.trim() && draft.stem !== stemOf(draft)) editor.readWith({ stem: stemOf(draft) });
};

const showFit = (): void => void element("paper", HTMLElement).classList.toggle("fit", fitChoice.checked);
fitChoice.onchange = showFit;
addEventListener("hashchange", followLink);

showFit();
showFields(editor.draft);
followLink();
preview.redraw();
