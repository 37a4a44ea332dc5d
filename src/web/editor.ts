// The text of the draft in CodeMirror, with the rest of it in the same history of undoing.
import { autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, invertedEffects, isolateHistory } from "@codemirror/commands";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { EditorState, StateEffect, StateField, type Transaction } from "@codemirror/state";
import { EditorView, keymap, lineNumbers, placeholder } from "@codemirror/view";

import type { Message, Place } from "../wasm/types.js";
import { complete } from "./completion.js";
import type { Draft } from "./draft.js";
import { fewLanguage } from "./language.js";

type Reading = Omit<Draft, "source">;

const setReading = StateEffect.define<Reading>();
const reading = StateField.define<Reading>({
  create: () => ({ name: "", format: "", options: "" }),
  update: (old, { effects }) => effects.findLast((effect) => effect.is(setReading))?.value ?? old,
});
const undoReading = invertedEffects.of(({ effects, startState }) =>
  effects.some((effect) => effect.is(setReading)) ? [setReading.of(startState.field(reading))] : [],
);

function isEdit(change: Transaction): boolean {
  return ["input", "delete", "move"].some((kind) => change.isUserEvent(kind));
}

/** Text that takes the place of a whole file is no longer in that file's format. */
const forgetFile = EditorState.transactionExtender.of((change) => {
  const { doc } = change.startState;
  const keptParts: number[] = [];
  change.changes.iterGaps((start) => keptParts.push(start));
  if (!isEdit(change) || doc.length === 0 || keptParts.length > 0) return null;
  return { effects: setReading.of({ ...change.startState.field(reading), name: "", format: "" }) };
});

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, { source, ...first }: Draft, onChange: (isTyped: boolean) => void) {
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
        closeBrackets(),
        indentOnInput(),
        fewLanguage,
        placeholder("a -- b -- c -- a"),
        autocompletion({
          override: [complete],
          icons: false,
          activateOnCompletion: ({ apply }) => apply !== undefined,
        }),
        // Tab is left to the browser, so that the keyboard can leave the editor.
        keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...lintKeymap]),
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({ "aria-label": "The graph" }),
        // A dropped file replaces the draft; CodeMirror would insert it.
        EditorView.domEventHandlers({ drop: ({ dataTransfer }) => dataTransfer?.types.includes("Files") }),
        EditorView.updateListener.of(({ docChanged, startState, state, transactions }) => {
          if (docChanged || startState.field(reading) !== state.field(reading)) onChange(transactions.some(isEdit));
        }),
      ],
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

  readWith(change: Partial<Reading>): void {
    this.view.dispatch({ effects: setReading.of({ ...this.view.state.field(reading), ...change }) });
  }

  mark(messages: Message[]): void {
    const marks = messages.flatMap(({ place, severity, text, hint }): Diagnostic[] => {
      if (!place) return [];
      const message = hint ? `${text}\n${hint}` : text;
      return [{ ...this.range(place), severity: severity === "note" ? "info" : severity, message }];
    });
    this.view.dispatch(setDiagnostics(this.view.state, marks));
  }

  select(place: Place): void {
    const { from, to } = this.range(place);
    this.view.dispatch({ selection: { anchor: from, head: to }, scrollIntoView: true });
    this.view.focus();
  }

  private range({ line, column, endLine, endColumn }: Place): { from: number; to: number } {
    return { from: this.offset(line, column), to: this.offset(endLine, endColumn) };
  }

  /** The engine counts code points, and CodeMirror units of UTF-16. */
  private offset(lineNumber: number, column: number): number {
    const { doc } = this.view.state;
    const line = doc.line(Math.min(lineNumber, doc.lines));
    const before = Array.from(line.text).slice(0, column - 1);
    return line.from + before.join("").length;
  }
}
