// The text of the draft in CodeMirror, with the rest of it in the same history of undoing.
import {
  defaultKeymap,
  history,
  historyKeymap,
  invertedEffects,
  isolateHistory,
  redo,
  undo,
} from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, StateEffect, StateField, type Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder, runScopeHandlers, tooltips } from "@codemirror/view";

import type { Message, Place } from "../wasm/types.js";
import { brackets } from "./brackets.js";
import { completionMenu } from "./completion_menu.js";
import { type Draft, figureName } from "./draft.js";
import { fewLanguage } from "./language.js";
import { rangeOf, visibleRangeOf } from "./places.js";

type Reading = Omit<Draft, "source">;

const setReading = StateEffect.define<Reading>();
const reading = StateField.define<Reading>({
  create: () => ({ name: "", format: "", options: "", stem: "", macros: "" }),
  update: (old, { effects }) => effects.findLast((effect) => effect.is(setReading))?.value ?? old,
});
const undoReading = invertedEffects.of(({ effects, startState }) =>
  effects.some((effect) => effect.is(setReading)) ? [setReading.of(startState.field(reading))] : [],
);

function isEdit(change: Transaction): boolean {
  return ["input", "delete", "move"].some((kind) => change.isUserEvent(kind));
}

function replacesAll({ changes, docChanged }: Transaction): boolean {
  const keptParts: number[] = [];
  changes.iterGaps((start) => keptParts.push(start));
  return docChanged && changes.length > 0 && keptParts.length === 0;
}

/** Text that takes the place of a whole file is no longer in that file's format, nor a renamed figure in its file. */
const forgetFile = EditorState.transactionExtender.of((change) => {
  if (!isEdit(change)) return null;
  const { startState, newDoc } = change;
  const old = startState.field(reading);
  if (replacesAll(change)) return { effects: setReading.of({ ...old, name: "", format: "" }) };
  const isRenamed = /\.few$/i.test(old.name) && figureName(startState.doc.toString()) !== figureName(newDoc.toString());
  return isRenamed ? { effects: setReading.of({ ...old, name: "" }) } : null;
});

/** On a phone, the picture stands above the editor. */
const menusBelowPicture = tooltips({
  tooltipSpace: ({ dom }) => {
    const { clientWidth, clientHeight } = document.documentElement;
    return { top: Math.max(0, dom.getBoundingClientRect().top), left: 0, right: clientWidth, bottom: clientHeight };
  },
});

const undoingKeys = historyKeymap.filter(({ run }) => run === undo || run === redo);

export class Editor {
  private readonly view: EditorView;
  /** Whether the last change was a call of `browse`. */
  private isBrowsing = false;

  constructor(parent: HTMLElement, { source, ...first }: Draft, onChange: (isReplaced: boolean) => void) {
    this.view = new EditorView({
      parent,
      doc: source,
      extensions: [
        reading.init(() => first),
        undoReading,
        forgetFile,
        history(),
        lineNumbers(),
        bracketMatching(),
        brackets,
        indentOnInput(),
        fewLanguage,
        placeholder("a -- b -- c -- a"),
        completionMenu,
        menusBelowPicture,
        // Tab is left to the browser, so that the keyboard can leave the editor.
        keymap.of([...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        keymap.of(undoingKeys.map((binding) => ({ ...binding, scope: "page" }))),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "The graph" }),
        // A dropped file replaces the draft; CodeMirror would insert it.
        EditorView.domEventHandlers({ drop: ({ dataTransfer }) => dataTransfer?.types.includes("Files") }),
        EditorView.updateListener.of(({ docChanged, startState, state, transactions }) => {
          if (!docChanged && startState.field(reading) === state.field(reading)) return;
          this.isBrowsing = false;
          onChange(transactions.some(replacesAll));
        }),
      ],
    });
    // Buttons and lists change the draft too, and keep the focus.
    addEventListener("keydown", (event) => {
      if (!event.defaultPrevented && runScopeHandlers(this.view, event, "page")) event.preventDefault();
    });
  }

  get draft(): Draft {
    return { ...this.view.state.field(reading), source: this.view.state.doc.toString() };
  }

  /** One step to undo. */
  replace({ source, ...rest }: Draft): void {
    this.view.dispatch({
      changes: { from: 0, to: this.view.state.doc.length, insert: source },
      effects: setReading.of(rest),
      selection: { anchor: 0 },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
  }

  /** Like `replace`, but several in a row are one step, as when arrow keys go through a list. */
  browse(draft: Draft): void {
    if (this.isBrowsing) undo(this.view);
    this.replace(draft);
    this.isBrowsing = true;
  }

  readWith(change: Partial<Reading>): void {
    this.view.dispatch({ effects: setReading.of({ ...this.view.state.field(reading), ...change }) });
  }

  mark(messages: Message[]): void {
    const marks = messages.flatMap(({ place, severity, text, hint }): Diagnostic[] => {
      if (!place) return [];
      const message = hint ? `${text}\n${hint}` : text;
      const range = visibleRangeOf(this.view.state.doc, place);
      return [{ ...range, severity: severity === "note" ? "info" : severity, message }];
    });
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  select(place: Place): void {
    const { from, to } = rangeOf(this.view.state.doc, place);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }
}
