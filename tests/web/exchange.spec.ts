// What comes into the page, and what goes out of it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";

import { expect } from "@playwright/test";

import { root } from "../../src/packaging/project.js";
import { commandsOf, packagesFor } from "../../src/web/packages.js";
import { filesIn, native, outputOf, run } from "../support/programs.js";
import { address, longRun, test, Visitor } from "./visitor.js";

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
  await visitor.fileName.fill("Mo-1");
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

test("options may be written as the flags that hints name", async ({ visitor }) => {
  const input = "a b 7\n";
  await visitor.drop("g.dot", input);
  await expect(visitor.status).toContainText("Not drawn");
  const wanted = outputOf(native, ["--from=edges", "--arrows", "--unit=2cm", "--color=none"], { input });
  for (const options of [
    "--from edges --arrows --unit=2cm --color none",
    "arrows, from=edges, unit=2cm, --color none",
  ]) {
    await visitor.options.fill(options);
    await expect(visitor.status).toBeEmpty();
    expect(await visitor.copied("Copy TikZ")).toBe(wanted);
  }
});

test("a foreign file and its options go into the zip as .few text", async ({ visitor, folder }) => {
  await visitor.drop("my }\\input{x}.csv", "from,to,km,toll\nnorth,south,17,free\n");
  await expect(visitor.editor).toContainText("north");
  await visitor.options.fill("edge-label=toll");
  const { warnings, text } = buildPaper(await visitor.saved("Save zip for Overleaf"), folder);
  expect(warnings).toEqual([]);
  expect(text).toContain("free");
  await visitor.screenshot("dropped");

  await visitor.press("Rewrite as .few");
  await expect(visitor.editor).toContainText("north -- south");
  await visitor.editor.press("ControlOrMeta+z");
  await expect(visitor.options).toHaveValue("edge-label=toll");
});

test("a link opens the same draft in another browser", async ({ visitor, page, browser }) => {
  await visitor.paste(automaton);
  await page.getByText("Options, macros and other formats").click();
  await visitor.options.fill("source=left");
  const link = await visitor.copied("Copy link");
  expect(link).toMatch(/index\.html#[!-~]+$/);

  const other = new Visitor(await browser.newPage());
  await other.page.goto(link);
  await expect(other.counts).toContainText("3 vertices");
  expect(await other.source()).toBe(automaton);
  await expect(other.options).toHaveValue("source=left");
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
    await expect(visitor.options).toHaveValue("source=left, color=none");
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
    ...["csv", "dimacs", "dot", "edges", "few", "gexf", "gml", "graphml", "metis", "mtx", "sif", "tgf"].map(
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

test("a table in another encoding is shown as text, with its header, columns and warnings", async ({
  visitor,
  folder,
}) => {
  const text = "from;to;km;toll\r\nKöln;Liège;17;free\r\nLiège;Genève;5;paid\r\n";
  const wide = Buffer.from(`\ufeff${text}`, "utf16le");
  const encodings = [wide, Buffer.from(wide).swap16(), wide.subarray(2), Buffer.from(text, "latin1")];
  for (const content of encodings) {
    await visitor.paste("other -- text");
    await visitor.drop("roads.csv", content);
    expect(await visitor.source()).toBe(text.replaceAll("\r", ""));
    await visitor.setOptions("edge-label=toll");
    writeFileSync(join(folder, "roads.csv"), content);
    expect(await visitor.copied("Copy TikZ")).toBe(
      outputOf(native, ["roads.csv", "--edge-label=toll"], { cwd: folder }),
    );
  }
  await expect(visitor.messages).toContainText("line 2 warning: this file is not UTF-8, so it is read as Windows-1252");

  await visitor.drop("g.few", Buffer.from('a -- "\x80 5" [colr=red] % mine\r\r\nb', "latin1"));
  expect(await visitor.source()).toBe('a -- "€ 5" [colr=red] % mine\nb');
  await expect(visitor.messages).toContainText("unknown attribute");
  await visitor.drop("mixed.csv", Buffer.concat([Buffer.from("ä,b\n"), Buffer.from("ö,c\n", "latin1")]));
  await expect(visitor.status).toContainText("mixed.csv is not opened: line 2 is not UTF-8");
});

test("buttons show that they work, run side by side, and can be stopped", async ({ visitor, page }) => {
  await visitor.paste(longRun());
  const slow = ["Copy TikZ", "Save SVG", "Save zip for Overleaf"];
  for (const button of [...slow, ...slow]) await visitor.press(button);
  // Neither a key nor a quicker button cancels them.
  await visitor.paste("p -- q");
  await expect(visitor.counts).toContainText("2 vertices");
  const { name } = await visitor.savedFile("Save SVG");
  const lines = visitor.status.locator("div");
  await expect(lines).toHaveText(["Making the TikZ…", "Making the SVG…", "Making the zip…", `Saved ${name}.`]);
  await expect(page.locator("button[aria-busy=true]")).toHaveText(slow);
  await visitor.screenshot("busy");

  await visitor.press("Stop");
  await expect(lines.filter({ hasText: "it was stopped" })).toHaveCount(3);
  await expect(page.locator("button[aria-busy=true]")).toHaveCount(0);
  await expect(page.getByRole("button", { name: "Stop" })).toBeHidden();
  await expect(visitor.counts).toContainText("2 vertices");
  await expect.poll(() => page.workers().length).toBe(1);
});

test("the size is that of the picture in TeX, with a remark if it is over a column", async ({ visitor, folder }) => {
  const chain = (length: number) => Array.from({ length }, (_, i) => `v${i}`).join(" -> ");
  for (const [length, remark] of [
    [3, /mm$/],
    [8, /wider than a column of a two-column paper; the option width=85mm/],
    [14, /wider than a column, and than the text of an LNCS page; the option width=122mm/],
  ] as const) {
    await visitor.paste(`graph [layout=directed, source=left, unit=13mm] { ${chain(length)}; v0 -> w }`);
    const document = String.raw`\documentclass{article}\usepackage{tikz}\begin{document}\sbox0{${await visitor.copied("Copy TikZ")}}
      \typeout{size \the\wd0 \space\the\ht0}\end{document}`;
    writeFileSync(join(folder, "size.tex"), document);
    const inTex = /size ([\d.]+)pt ([\d.]+)pt/.exec(outputOf("pdflatex", ["size"], { cwd: folder })) ?? [];
    const shown = /(\d+)\s×\s(\d+)\smm/.exec(await visitor.counts.innerText()) ?? [];
    for (const i of [1, 2]) expect(Math.abs(Number(shown[i]) - (Number(inTex[i]) * 25.4) / 72.27)).toBeLessThan(1);
    await expect(visitor.counts).toHaveText(remark);
  }
  await visitor.screenshot("wide");
  await visitor.setOptions("width=85mm");
  await expect(visitor.counts).toHaveText(/; (\d|[1-7]\d|8[0-5])\s×\s\d+\smm$/);
});

test("the packages that labels need are named, and suffice", async ({ visitor, folder }) => {
  const plain = String.raw`a [label=$\alpha$]; b [label="\bm"] % \ding`;
  await visitor.paste(plain);
  await visitor.copied("Copy TikZ");
  await expect(visitor.status).toContainText("\\usepackage{tikz}.");
  await expect(visitor.counts).not.toContainText("usepackage");

  await visitor.paste(String.raw`c [fill=#ffeeee, label=$\mathbb{R} \text{ or } \mathscr{F}$]; ${plain}`);
  await expect(visitor.counts).toContainText("The labels need \\usepackage{amsmath,amssymb,mathrsfs}.");
  const picture = await visitor.copied("Copy TikZ");
  const loading = /\\usepackage\{.*\}/.exec(await visitor.status.innerText())?.[0] ?? "";
  writeFileSync(
    join(folder, "own.tex"),
    `\\documentclass{article}${loading}\\begin{document}${picture}\\end{document}`,
  );
  outputOf("pdflatex", ["-interaction=nonstopmode", "-draftmode", "own"], { cwd: folder });
  expect(buildPaper(await visitor.saved("Save zip for Overleaf"), folder).text).toContain("or");
});

test("LaTeX lacks each command for which a package is named, and the usual packages have theirs", ({ folder }) => {
  const defined = (packages: string, commands: string[]) => {
    const questions = commands
      .map((name) => `\\ifdefined\\${name}\\typeout{has ${name} \\meaning\\${name}}\\fi`)
      .join("\n");
    writeFileSync(
      join(folder, "ask.tex"),
      `\\documentclass{article}\\usepackage{${packages}}\\begin{document}\n${questions}\n\\end{document}`,
    );
    // For some symbols, LaTeX has a command that only complains.
    return Array.from(
      outputOf("pdflatex", ["ask"], { cwd: folder }).matchAll(/^has (\w+) (?!.*not@base)/gm),
      (found) => found[1],
    );
  };
  expect(defined("tikz", Object.values(commandsOf).join(" ").split(/\s+/))).toEqual([]);
  for (const name of ["amsmath", "amssymb", "mathtools", "mathrsfs", "bm", "braket", "cancel", "pifont", "url"]) {
    const commands = commandsOf[name]?.split(/\s+/) ?? [];
    expect(defined(name, commands), name).toEqual(commands);
  }
  expect(packagesFor(String.raw`\begin{pmatrix} a \\bm \end{pmatrix} \textbf{x}`)).toEqual(["amsmath"]);
});
