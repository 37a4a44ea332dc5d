import packed from "built:engine.wasm";

/** The engine is part of the script, since a page that is opened from a file may not fetch another. */
export async function compileEngine(): Promise<WebAssembly.Module> {
  const characters = atob(packed);
  const gzipped = new Uint8Array(characters.length);
  for (let i = 0; i < gzipped.length; i++) gzipped[i] = characters.charCodeAt(i);
  const bytes = new Blob([gzipped]).stream().pipeThrough(new DecompressionStream("gzip"));
  return WebAssembly.compile(await new Response(bytes).arrayBuffer());
}
