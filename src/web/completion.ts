// What may come next, from the engine's own tables.
import type { Completion, CompletionContext, CompletionResult } from "@codemirror/autocomplete";
import { ensureSyntaxTree } from "@codemirror/language";
import type { EditorState } from "@codemirror/state";
import vocabulary from "built:vocabulary.json";

import type { Keyword } from "../wasm/engine.js";

interface Token {
  /** As language.ts names it. */
  kind: string;
  text: string;
  from: number;
  to: number;
}

const { options, vertexAttributes, edgeAttributes, groupAttributes, fieldAttributes } = vocabulary;
const only = (...names: string[]): Keyword[] => vertexAttributes.filter(({ name }) => names.includes(name));
const except = (keywords: Keyword[], ...names: string[]): Keyword[] =>
  keywords.filter(({ name }) => !names.includes(name));
const vertexLooks = except(vertexAttributes, "at", "initial", "fields");
const edgeLooks = except(edgeAttributes, "name", "via");

const keysAfter: Record<string, Keyword[] | undefined> = {
  graph: options,
  tree: options,
  spq: options,
  "every vertex": vertexLooks,
  "every edge": edgeLooks,
  class: except([...new Map([...vertexLooks, ...edgeLooks].map((key) => [key.name, key])).values()], "class"),
  group: [
    ...only("label", "fill", "color", "text-color", "stroke", "style", "class", "text-width", "align"),
    ...only("width", "height"),
    ...groupAttributes,
  ],
  face: only("label", "fill", "text-color"),
  line: only("color"),
  step: only("label"),
  row: [],
  column: [],
};

const statements = ["graph", "tree", "spq", "group", "step", "class", "every vertex", "every edge", "around"];
const directives = ["row:", "column:", "line:", "face:", "outer:", "root:", "terminals:", "tikz:"];

function tokensBetween(state: EditorState, begin: number, end: number): Token[] {
  const tokens: Token[] = [];
  ensureSyntaxTree(state, end)?.iterate({
    from: begin,
    to: end,
    enter: ({ type, from, to }) => {
      if (!type.isTop && from < end) tokens.push({ kind: type.name, text: state.sliceDoc(from, to), from, to });
    },
  });
  return tokens;
}

function isEnd(state: EditorState, tokens: Token[], index: number): boolean {
  const [previous, own] = [tokens[index - 1], tokens[index]];
  if (!previous || own?.text.toLowerCase() !== "group") return false;
  return previous.kind === "operator" || /[:,]/.test(state.sliceDoc(previous.to, own.from));
}

/** Within the brackets of a field, whose tokens do not tell keys from values. */
function completeInField(context: CompletionContext, from: number): CompletionResult | null {
  const before = context.state.sliceDoc(context.state.doc.lineAt(from).from, from);
  const fields = /fields\s*=\s*(<(?!.*fields\s*=).*)\[[^[\]]*$/.exec(before)?.[1] ?? "";
  if (fields.split("<").length <= fields.split(">").length) return null;
  const key = /([\w-]+)\s*=\s*$/.exec(before)?.[1];
  const choices = fieldAttributes.find(({ name }) => name === key)?.choices ?? [];
  return { from, options: key ? choices.map((label) => ({ label })) : fieldAttributes.map(keyCompletion) };
}

/** By the statement that the bracket belongs to. */
function keysFor(state: EditorState, bracket: Token): Keyword[] {
  const line = state.doc.lineAt(bracket.from);
  const before = tokensBetween(state, line.from, bracket.from);
  const statement = before.slice(before.findLastIndex(({ kind }) => kind === "separator") + 1);
  // The keyword of a frame may follow a link, or stand in a row.
  const last = statement.findLast(
    ({ kind }, i) => kind === "operator" || (kind === "keyword" && !isEnd(state, statement, i)),
  );
  if (last?.kind === "operator") return edgeAttributes;
  // A block's keyword is told only by the brace, which may be still to come.
  if (/^\s*(graph|tree|spq)\s*$/i.test(state.sliceDoc(line.from, bracket.from))) return options;
  if (last?.kind !== "keyword" || state.sliceDoc(last.to, bracket.from).includes("{")) return vertexAttributes;
  return keysAfter[last.text.toLowerCase().replace(/\s+/, " ")] ?? [];
}

function keyCompletion({ name, isSwitch, help }: Keyword): Completion {
  return { label: name, apply: isSwitch ? name : `${name}=`, info: help };
}

export function complete(context: CompletionContext): CompletionResult | null {
  const nearby = 4000;
  const word = context.matchBefore(/[\p{L}\p{N}_'-]*/u);
  const from = word?.from ?? context.pos;
  const tokens = tokensBetween(context.state, Math.max(0, from - nearby), from);
  const last = tokens.at(-1);
  if (last && ["comment", "string", "meta"].includes(last.kind) && last.to >= from) return null;

  const bracket = tokens.findLast(({ kind }) => kind === "squareBracket");
  if (bracket?.text !== "[") {
    // Only on request, since Enter after a short name must stay a line end.
    if (!context.explicit) return null;
    const names = tokens.filter(({ kind }) => kind === "variableName").map(({ text }) => text);
    return { from, options: [...new Set([...names, ...statements, ...directives])].map((label) => ({ label })) };
  }
  const inField = completeInField(context, from);
  if (inField) return from < context.pos || context.explicit ? inField : null;
  const keys = keysFor(context.state, bracket);
  if (last?.kind === "definitionOperator") {
    const key = keys.find(({ name }) => name === tokens.at(-2)?.text);
    // After a whole value, Enter is a line end again.
    if (!key || (key.choices.includes(word?.text ?? "") && !context.explicit)) return null;
    return { from, options: key.choices.map((label) => ({ label })) };
  }
  return from < context.pos || context.explicit ? { from, options: keys.map(keyCompletion) } : null;
}
