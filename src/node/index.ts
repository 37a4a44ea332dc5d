// The library of the npm package.
import { compileEngine } from "../wasm/compile.js";
import * as engine from "../wasm/engine.js";
import type { Input, Options, Result } from "../wasm/types.js";

export type * from "../wasm/types.js";

let compiled: Promise<WebAssembly.Module> | undefined;

function checked(input: Input): Input {
  const content: unknown = (input as Input | undefined)?.content;
  if (typeof content === "string" || content instanceof Uint8Array) return input;
  throw new TypeError("fewlines: a source must be a string, a Uint8Array, or an object with one as its content");
}

/**
 * Draws all figures of a text, a file's bytes, or several named inputs. It touches no file, and blocks its thread while
 * it draws. Bad input is a result with `ok` false. A wrong call and a lack of memory reject the promise.
 */
export async function draw(source: string | Uint8Array | Input | Input[], options: Options = {}): Promise<Result> {
  const inputs = typeof source === "string" || source instanceof Uint8Array ? [{ content: source }] : [source].flat();
  compiled ??= compileEngine();
  return engine.draw(await compiled, inputs.map(checked), options);
}
