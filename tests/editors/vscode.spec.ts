// Packs the extension, and runs the grammars in the package through the tokenizer of VS Code.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, posix } from "node:path";
import { expect, test } from "@playwright/test";
import { strFromU8, unzipSync, type Unzipped } from "fflate";
import oniguruma from "vscode-oniguruma";
import textmate, { type IRawGrammar, type Registry } from "vscode-textmate";
import { release, root } from "../../src/packaging/project";
import { drafts, environments, figures, inDocument, inEnvironment } from "./cases";
import { mark, unmarked, type Cell, type Kind } from "./marks";

interface Manifest {
  version: string;
  contributes: {
    languages: { extensions: string[]; configuration: string }[];
    grammars: { scopeName: string; path: string; injectTo?: string[] }[];
  };
}

/** Stands in for the LaTeX grammar of VS Code, with the rules that compete with ours. */
const latex = JSON.stringify({
  scopeName: "text.tex.latex",
  patterns: [
    { match: "%.*", name: "comment.line.percentage.tex" },
    { begin: "\\s*\\\\begin\\{verbatim\\}", end: "\\\\end\\{verbatim\\}", contentName: "markup.raw.verbatim.latex" },
    { begin: "\\s*\\\\begin\\{(\\w+)\\}", end: "\\\\end\\{\\1\\}", patterns: [{ include: "$self" }] },
  ],
});

/** The first that fits counts. */
const scopes: [string, Kind][] = [
  ["comment", "comment"],
  ["keyword.control.link", "link"],
  ["keyword", "keyword"],
  ["entity.other.attribute-name", "option"],
  ["constant", "word"],
  ["string.quoted", "text"],
  ["string.other.math", "math"],
  ["string.other.tex", "tex"],
];

let vsix: Unzipped;
let manifest: Manifest;
let registry: Registry;

function packed(path: string): string {
  const content = vsix[posix.normalize(path)];
  if (!content) throw new Error(`the package lacks ${path}`);
  return strFromU8(content);
}

function grammarOf(scope: string): IRawGrammar {
  const path = manifest.contributes.grammars.find(({ scopeName }) => scopeName === scope)?.path;
  return textmate.parseRawGrammar(path ? packed(`extension/${path}`) : latex, "grammar.json");
}

test.beforeAll(async () => {
  const folder = mkdtempSync(join(tmpdir(), "fewlines-vsix-"));
  const file = join(folder, "fewlines.vsix");
  execFileSync(process.execPath, ["--import", "tsx", "src/packaging/vscode.ts", file], { cwd: root });
  vsix = unzipSync(readFileSync(file));
  rmSync(folder, { recursive: true });
  manifest = JSON.parse(packed("extension/package.json")) as Manifest;

  await oniguruma.loadWASM(readFileSync(join(root, "node_modules/vscode-oniguruma/release/onig.wasm")));
  registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: (scope) => Promise.resolve(grammarOf(scope)),
    getInjections: (scope) =>
      manifest.contributes.grammars.filter(({ injectTo }) => injectTo?.includes(scope)).map((g) => g.scopeName),
  });
});

function kindOf(names: string[]): Kind | undefined {
  const ours = names.filter((name) => name.endsWith(".fewlines"));
  return scopes.find(([start]) => ours.some((name) => name.startsWith(start)))?.[1];
}

async function expectColours(scope: string, marked: string): Promise<void> {
  const grammar = await registry.loadGrammar(scope);
  if (!grammar) throw new Error(`there is no grammar for ${scope}`);
  const lines: Cell[][] = [];
  let state = textmate.INITIAL;
  for (const line of unmarked(marked).split("\n")) {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    lines.push(
      tokens.flatMap((token) =>
        Array.from(line.slice(token.startIndex, token.endIndex), (character) => ({
          character,
          kind: kindOf(token.scopes),
        })),
      ),
    );
  }
  expect(mark(lines)).toBe(marked);
}

for (const [name, marked] of Object.entries({ ...figures, ...drafts })) {
  test(`VS Code, .few and .tex: ${name}`, async () => {
    await expectColours("source.fewlines", marked);
    await expectColours("text.tex.latex", inDocument(inEnvironment(marked)));
  });
}

for (const [name, marked] of Object.entries(environments)) {
  test(`VS Code, environment: ${name}`, async () => {
    await expectColours("text.tex.latex", inDocument(marked));
  });
}

test("the package has the version of the release, and a type for each of its files", () => {
  expect(manifest.version).toBe(release().version);
  expect(packed("extension.vsixmanifest")).toContain(`Id="fewlines" Version="${manifest.version}"`);
  for (const name of Object.keys(vsix).filter((name) => name !== "[Content_Types].xml")) {
    expect(packed("[Content_Types].xml")).toContain(`Extension="${posix.extname(name)}"`);
  }
});

test("VS Code knows a .few file and how to comment in it", () => {
  const [language] = manifest.contributes.languages;
  expect(language?.extensions).toEqual([".few"]);
  const configuration: unknown = JSON.parse(packed(`extension/${language?.configuration ?? ""}`));
  expect(configuration).toMatchObject({ comments: { lineComment: "%" } });
});
