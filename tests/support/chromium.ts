import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The system's Chromium, or the one that the variable CHROMIUM names. Without either, Playwright's own. */
export function chromiumOptions() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = ["chromium", "chromium-browser"].flatMap((name) => folders.map((folder) => join(folder, name)));
  return {
    executablePath: process.env.CHROMIUM ?? candidates.find((path) => existsSync(path)),
    args: ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"],
  };
}
