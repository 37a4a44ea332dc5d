// The library of the npm package.
import { compileEngine } from "../wasm/compile.js";
import * as engine from "../wasm/engine.js";
import type { Options, Result, Source } from "../wasm/types.js";
import { checkedInput, checkedOptions } from "./checks.js";

export type * from "../wasm/types.js";

let compiled: Promise<WebAssembly.Module> | undefined;

/**
 * Draws all figures of a text, a file's bytes, or several named inputs. It touches no file, and blocks its thread while
 * it draws. Bad input is a result with `ok` false. A wrong call and a lack of memory reject the promise.
 */
export async function draw(source: Source | Source[], options: Options = {}): Promise<Result> {
  compiled ??= compileEngine();
  return engine.draw(await compiled, [source].flat().map(checkedInput), checkedOptions(options));
}
