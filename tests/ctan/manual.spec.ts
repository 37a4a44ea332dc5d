// Makes manuals from small projects, for the cases that the real pages may not have.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, test } from "@playwright/test";
import { manual } from "../../src/packaging/ctan/manual";
import { makePdf } from "../../src/packaging/ctan/pdf";

const readme = "# Name\n\nA summary.\n\n| page |\n| --- |\n| [Z](docs/z.md), [M](docs/m.md) |\n";

function manualOf(pages: Record<string, string>): string {
  const project = mkdtempSync(join(tmpdir(), "fewlines-project-"));
  try {
    mkdirSync(join(project, "docs"));
    writeFileSync(join(project, "README.md"), readme);
    for (const [name, text] of Object.entries({ "z.md": "# Zed", "m.md": "# Em", ...pages })) {
      writeFileSync(join(project, "docs", name), text);
    }
    return manual(project);
  } finally {
    rmSync(project, { recursive: true });
  }
}

test("chapters follow the table of the README, and other pages come last", () => {
  const chapters = manualOf({ "a.md": "# Ay" }).match(/(?<=\\chapter\{)\w+/g);
  expect(chapters).toEqual(["Zed", "Em", "Ay"]);
});

test("a link leads to the heading on its own page, though another has the same", () => {
  const tex = manualOf({ "z.md": "# Zed\n## Same\n[go](m.md#same) [file](../setup)", "m.md": "# Em\n## Same" });
  const labels = tex.match(/(?<=\\section\{Same\}\\label\{)[^}]+/g);
  expect(new Set(labels).size).toBe(2);
  expect(tex).toContain(`\\hyperref[${labels?.[1] ?? ""}]{go} file`);
});

test("a link that leads nowhere is an error", () => {
  expect(() => manualOf({ "z.md": "# Zed\n[go](m.md#gone)" })).toThrow("z.md: the link to m.md#gone leads nowhere");
});

test("a picture is drawn from the example before it, which may be DOT", () => {
  const tex = manualOf({ "z.md": "# Zed\n```dot\ndigraph g { north -> south }\n```\n\n![g](pictures/g.svg)" });
  expect(tex).toMatch(/\\examplepicture\{%\n[^]*\\begin\{tikzpicture\}[^]*\(north\)/);
  expect(() => manualOf({ "z.md": "# Zed\n![g](pictures/g.svg)" })).toThrow("no example stands before");
});

test("signs, other scripts and very long lines print", () => {
  const page = `# Zed\n"α ≤ ж" --watch \`é → 'x'\`\n\n\`\`\`\n${"word ".repeat(60)}last\n\`\`\``;
  const input = makePdf(manualOf({ "z.md": page }));
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input, encoding: "utf8" }).replace(/ +/g, " ");
  expect(text).toContain("“α ≤ ж” --watch é → 'x'");
  expect(text).toMatch(/↪ (word )+last/);
});

test("a character that no font has is an error", () => {
  expect(() => makePdf(manualOf({ "z.md": "# Zed\n東" }))).toThrow("U+6771");
});
