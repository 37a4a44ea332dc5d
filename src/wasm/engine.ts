// The questions that answer.cpp answers.
import start from "built:engine.mjs";

import type { Input, Options, Result } from "./types.js";

export interface Keyword {
  name: string;
  isSwitch: boolean;
  choices: string[];
  help: string;
}

export interface Vocabulary {
  options: Keyword[];
  /** By what the list follows, such as "vertex", "every edge" or "row". */
  attributes: Record<string, Keyword[] | undefined>;
  inputFormats: string[];
}

/** Each question gets a new instance, so that none keeps the memory of a large graph, or suffers from a crash. */
async function ask<Answer>(engine: WebAssembly.Module, question: object, inputs: Input[] = []): Promise<Answer> {
  const instance = await new Promise<Awaited<ReturnType<typeof start>>>((resolve, reject) => {
    start({
      instantiateWasm: (imports, receive) => void WebAssembly.instantiate(engine, imports).then(receive, reject),
    }).then(resolve, reject);
  });
  const store = (parts: Uint8Array[]): number => {
    const address = instance._malloc(parts.reduce((size, part) => size + part.length, 1));
    if (address === 0) throw new Error("out of memory");
    let end = address;
    for (const part of parts) {
      instance.HEAPU8.set(part, end);
      end += part.length;
    }
    instance.HEAPU8[end] = 0;
    return address;
  };
  const encoder = new TextEncoder();
  const contents = inputs.map(({ content }) => (typeof content === "string" ? encoder.encode(content) : content));
  const described = inputs.map((input, i) => ({ ...input, content: undefined, size: contents[i]?.length }));
  const asked = encoder.encode(JSON.stringify({ ...question, inputs: described }));

  const address = instance._fewlines_answer(store([asked]), store(contents));
  const bytes = instance.HEAPU8.subarray(address, instance.HEAPU8.indexOf(0, address));
  const reply = JSON.parse(new TextDecoder().decode(bytes)) as { answer: Answer } | { failure: string };
  if ("failure" in reply) throw new Error(reply.failure);
  return reply.answer;
}

export function draw(engine: WebAssembly.Module, inputs: Input[], options: Options): Promise<Result> {
  return ask(engine, { ...options, ask: "draw" }, inputs);
}

/** The files of a small paper with the figures of this .few file, by their names. */
export function paperFiles(engine: WebAssembly.Module, file: Input, preamble: string): Promise<Record<string, string>> {
  return ask(engine, { ask: "paper", preamble }, [file]);
}

/** The output is the file's text, decoded. A format that is not text is rewritten as .few, and only then has figures. */
export function textOf(engine: WebAssembly.Module, file: Input): Promise<Result> {
  return ask(engine, { ask: "text" }, [file]);
}

export function vocabulary(engine: WebAssembly.Module): Promise<Vocabulary> {
  return ask(engine, { ask: "vocabulary" });
}
