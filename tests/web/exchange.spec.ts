// What comes into the page, and what goes out of it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

import { expect } from "@playwright/test";

import { root } from "../../src/scripts/project.js";
import { filesIn, native, outputOf, run } from "../support/programs.js";
import { address, test, Visitor } from "./visitor.js";

const automaton = 'graph "Mö 1" [layout=directed] { p -> q [label=$\\lambda$]; q -> "r & é" [label="50%"] } % mine\n';

/** The text of the PDF, and the warnings of TeX. The PATH has TeX and no fewlines. */
function buildPaper(zip: Buffer, folder: string, engine = "pdflatex") {
  writeFileSync(join(folder, "figure.zip"), zip);
  outputOf("unzip", ["-o", "figure.zip"], { cwd: folder });
  const build = () => outputOf(engine, ["-no-shell-escape", "-interaction=nonstopmode", "main"], { cwd: folder });
  build();
  return {
    warnings: build().match(/^.*(Warning|Overfull).*$/gm) ?? [],
    text: outputOf("pdftotext", ["main.pdf", "-"], { cwd: folder }),
  };
}

test("the TikZ and the SVG are those of the program", async ({ visitor }) => {
  await visitor.paste(automaton);
  expect(await visitor.copied("Copy TikZ")).toBe(outputOf(native, [], { input: automaton }));
  expect((await visitor.saved("Save SVG")).toString()).toBe(
    outputOf(native, ["--format", "svg"], { input: automaton }),
  );
});

test("without a clipboard, the text is shown to be copied by hand", async ({ visitor, page }) => {
  await page.evaluate(() => Object.defineProperty(navigator, "clipboard", { value: undefined }));
  await visitor.press("Copy TikZ");
  await expect(page.getByRole("dialog").getByRole("textbox")).toHaveValue(/^\\begin\{tikzpicture\}/);
  await visitor.screenshot("copy-by-hand");
});

test("the paper in the zip builds with no program and no shell escape", async ({ visitor, folder }) => {
  await visitor.paste(`${automaton}tree { top(left, right) }`);
  const zip = await visitor.saved("Save zip for Overleaf");
  for (const engine of ["xelatex", "lualatex", "pdflatex"]) {
    const { warnings, text } = buildPaper(zip, folder, engine);
    expect(
      warnings.filter((warning) => !warning.includes("shell escape")),
      engine,
    ).toEqual([]);
    for (const part of ["λ", "50%", "right", "Figure 2: A graph with 3 vertices and 2 edges"])
      expect(text).toContain(part);
  }
  expect(readFileSync(join(folder, "Mo-1.few"), "utf8")).toContain("% mine");

  // An author who gets the program later goes on with the same files.
  const before = outputOf("unzip", ["-Z1", "figure.zip", "*.tikz"], { cwd: folder }).trim().split("\n");
  outputOf(native, ["--tex", "main", "--prune"], { cwd: folder });
  expect(before.filter((name) => existsSync(join(folder, name)))).toHaveLength(2);
});

test("figures with no name from two zips stand in one paper", async ({ visitor, folder }) => {
  const inputs: string[] = [];
  for (const source of ["north -- south", "east -- west"]) {
    await visitor.paste(source);
    buildPaper(await visitor.saved("Save zip for Overleaf"), folder);
    inputs.push(/\\fewlinesinput.*/.exec(readFileSync(join(folder, "main.tex"), "utf8"))?.[0] ?? "");
  }
  writeFileSync(
    join(folder, "both.tex"),
    `\\documentclass{article}\\usepackage{fewlines}\\begin{document}${inputs.join("")}\\end{document}`,
  );
  expect(outputOf("pdflatex", ["-interaction=nonstopmode", "both"], { cwd: folder })).not.toContain("Warning");
  expect(outputOf("pdftotext", ["both.pdf", "-"], { cwd: folder })).toMatch(/north.*west/s);
});

test("what TeX cannot set is named as the figure leaves", async ({ visitor }) => {
  for (const button of ["Copy TikZ", "Save zip for Overleaf"]) {
    await visitor.paste(`a -- Ж % ${button}`);
    await visitor.drawn();
    await expect(visitor.messages).toBeEmpty();
    await visitor.press(button);
    await expect(visitor.status).toContainText("Mind the warning");
    await expect(visitor.messages).toContainText("pdflatex cannot set");
  }
});

test("options may be written as the flags that hints name", async ({ visitor, page }) => {
  const input = "a b 7\n";
  await visitor.drop("g.dot", input);
  await expect(visitor.status).toContainText("Not drawn");
  const wanted = outputOf(native, ["--from=edges", "--arrows", "--unit=2cm", "--color=none"], { input });
  for (const options of [
    "--from edges --arrows --unit=2cm --color none",
    "arrows, from=edges, unit=2cm, --color none",
  ]) {
    await page.getByLabel("Options", { exact: true }).fill(options);
    await expect(visitor.status).toBeEmpty();
    expect(await visitor.copied("Copy TikZ")).toBe(wanted);
  }
});

test("a foreign file and its options go into the zip as .few text", async ({ visitor, page, folder }) => {
  await visitor.drop("my }\\input{x}.csv", "from,to,km,toll\nnorth,south,17,free\n");
  await expect(visitor.editor).toContainText("north");
  await page.getByLabel("Options", { exact: true }).fill("edge-label=toll");
  const { warnings, text } = buildPaper(await visitor.saved("Save zip for Overleaf"), folder);
  expect(warnings).toEqual([]);
  expect(text).toContain("free");
  await visitor.screenshot("dropped");

  await visitor.press("Rewrite as .few");
  await expect(visitor.editor).toContainText("north -- south");
  await visitor.editor.press("ControlOrMeta+z");
  await expect(page.getByLabel("Options", { exact: true })).toHaveValue("edge-label=toll");
});

test("a link opens the same draft in another browser", async ({ visitor, page, browser }) => {
  await visitor.paste(automaton);
  await page.getByText("Options and other formats").click();
  await page.getByLabel("Options", { exact: true }).fill("source=left");
  const link = await visitor.copied("Copy link");
  expect(link).toMatch(/index\.html#[!-~]+$/);

  const other = new Visitor(await browser.newPage());
  await other.page.goto(link);
  await expect(other.counts).toContainText("3 vertices");
  expect(await other.source()).toBe(automaton);
  await expect(other.page.getByLabel("Options", { exact: true })).toHaveValue("source=left");
  await other.page.close();
});

test("a link of the first form opens, and leaves the old draft to undo", async ({ visitor, page }) => {
  await visitor.paste("mine -- too");
  await page.goto(`${address}#name=g.txt&format=dot&options=unit%3D5mm&source=digraph+%7B+a+-%3E+b+-%3E+c+%7D`);
  await expect(visitor.counts).toContainText("3 vertices");
  await visitor.editor.press("ControlOrMeta+z");
  expect(await visitor.source()).toBe("mine -- too");
});

test("a link and a draft of version 2 open whole", async ({ visitor, page }) => {
  const fragment = readFileSync(join(root, "tests/released/v2/link.txt"), "utf8").trim();
  const expectWhole = async () => {
    await expect(visitor.counts).toContainText("3 vertices");
    expect(await visitor.source()).toBe(new URLSearchParams(fragment).get("source"));
    await expect(page.getByLabel("Options", { exact: true })).toHaveValue("source=left, color=none");
  };
  await visitor.drawn();
  await page.evaluate((draft) => {
    sessionStorage.clear();
    localStorage.setItem("fewlines draft", draft);
  }, fragment);
  await page.reload();
  await expectWhole();
  await visitor.paste("mine -- too");
  await page.goto(`${address}#${fragment}`);
  await expectWhole();
});

test("markup from a link or a file stays text", async ({ visitor, page }) => {
  const markup = "</text><img src=x onerror=alert(1)><script>alert(2)</script>";
  const source = `graph "${markup}" { "${markup}" -- b }\ngraph { c }`;
  await page.goto(`${address}#${new URLSearchParams({ source }).toString()}`);
  await expect(visitor.counts).toContainText(markup);
  expect((await visitor.saved("Save SVG")).toString()).not.toContain("<script");

  await visitor.drop(`${markup}.few`, 'a [class="<img src=x>"]');
  await expect(visitor.messages).toContainText("<img src=x>");
  await visitor.drawn();
  await visitor.drop(markup, new Uint8Array([0x50, 0x4b, 3, 4, 0]));
  await expect(visitor.status).toContainText(`${markup} is not opened`);
  await expect(page.locator("img:not(.cm-widgetBuffer), script")).toHaveCount(2);
});

test("a dropped file of each format gives the picture that the program gives", async ({ visitor, page, folder }) => {
  const extensions = new Map([
    ...Object.entries({ adjacency: "adjlist", graph6: "g6", pajek: "net", planar_code: "pc", matrix: "txt" }),
    ...["csv", "dimacs", "dot", "edges", "few", "gexf", "gml", "graphml", "mtx", "sif", "tgf"].map(
      (name) => [name, name] as const,
    ),
  ]);
  const samples = filesIn("tests/fuzz/corpus").flatMap((file) => {
    const extension = extensions.get(basename(dirname(file)));
    return extension ? [{ name: `graph.${extension}`, content: readFileSync(file) }] : [];
  });
  samples.push({ name: "graph.s6", content: Buffer.from(":Fa@x^\n") });
  samples.push({ name: "wide.csv", content: Buffer.from("\ufefffrom,to\r\nä,b\r\n", "utf16le") });
  const shown = new Set<string>();
  for (const { name, content } of samples) {
    writeFileSync(join(folder, name), content);
    if (shown.has(name) || run(native, [name], { cwd: folder }).status !== 0) continue;
    // Text in place of the last file is not read in its format.
    await visitor.paste("graph { alone }");
    await expect(visitor.counts).toContainText("1 vertex, 0 edges");
    await visitor.drop(name, content);
    await expect(visitor.editor, name).not.toContainText("alone");
    expect((await visitor.saved("Save SVG")).toString(), name).toBe(
      outputOf(native, [name, "--format", "svg"], { cwd: folder }),
    );
    shown.add(name);
  }
  expect(shown.size).toBe(extensions.size + 2);

  const chooser = page.waitForEvent("filechooser");
  await visitor.press("Open a file");
  await (await chooser).setFiles({ name: "g.dot", mimeType: "text/plain", buffer: Buffer.from("graph { chosen }") });
  await expect(visitor.editor).toContainText("chosen");
});
