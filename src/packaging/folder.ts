// Replaces a folder whole.
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";

function isProgram(content: string | Uint8Array): boolean {
  return typeof content === "string"
    ? content.startsWith("#!")
    : Buffer.from(content.subarray(0, 4)).toString() === "\x7fELF";
}

export function replaceFolder(folder: string, files: Record<string, string | Uint8Array>): void {
  const fresh = `${folder}.new`;
  rmSync(fresh, { recursive: true, force: true });
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(`${fresh}/${name}`), { recursive: true });
    writeFileSync(`${fresh}/${name}`, content, { mode: isProgram(content) ? 0o755 : 0o644 });
  }
  rmSync(folder, { recursive: true, force: true });
  renameSync(fresh, folder);
}
