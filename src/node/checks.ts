// Callers in JavaScript have no type checker, so a wrong call is named here.
import type { Input, Options, Source } from "../wasm/types.js";

type Kinds<Fields> = Record<keyof Fields, "string" | "boolean" | "number">;

const optionKinds: Kinds<Options> = {
  format: "string",
  defaults: "string",
  overrides: "string",
  figure: "string",
  separate: "boolean",
  embedding: "boolean",
  freeze: "boolean",
  preamble: "string",
  page: "boolean",
};
const inputKinds: Kinds<Omit<Input, "content">> = { name: "string", format: "string", firstLine: "number" };
const lastFirstLine = 1e9;

function expectKinds(fields: object, kinds: Record<string, string | undefined>, hint = ""): void {
  for (const [name, value] of Object.entries(fields)) {
    if (value === undefined) continue;
    if (!Object.hasOwn(kinds, name)) throw new TypeError(`fewlines: ${name} is unknown${hint}`);
    if (typeof value !== kinds[name]) throw new TypeError(`fewlines: ${name} must be a ${kinds[name] ?? ""}`);
  }
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null;
}

function isContent(value: unknown): value is Input["content"] {
  return typeof value === "string" || value instanceof Uint8Array;
}

export function checkedInput(source: Source): Input {
  if (isContent(source)) return { content: source };
  if (!isObject(source) || !isContent(source.content)) {
    throw new TypeError("fewlines: a source must be a string, a Uint8Array, or an object with one as its content");
  }
  expectKinds({ ...source, content: undefined }, inputKinds);
  const { firstLine = 1 } = source;
  if (!Number.isInteger(firstLine) || firstLine < 1 || firstLine > lastFirstLine) {
    throw new RangeError(`fewlines: firstLine must be a whole number from 1 to ${lastFirstLine}`);
  }
  return source;
}

export function checkedOptions(options: Options): Options {
  if (!isObject(options)) throw new TypeError('fewlines: the options must be an object, such as { format: "svg" }');
  const checked = { ...options, figure: typeof options.figure === "number" ? String(options.figure) : options.figure };
  expectKinds(checked, optionKinds, '; figure options go in a string, such as overrides: "layout=cover"');
  return checked;
}
