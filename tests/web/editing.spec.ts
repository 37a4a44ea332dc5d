import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

import { expect } from "@playwright/test";

import { root } from "../../src/packaging/project.js";
import { native, outputOf } from "../support/programs.js";
import { longRun, pageFile, test } from "./visitor.js";

test("the page is at most 2.5 MB gzipped", () => {
  expect(gzipSync(readFileSync(pageFile)).length).toBeLessThanOrEqual(2_500_000);
});

test("typing redraws the picture and its counts", async ({ visitor }) => {
  await visitor.screenshot("start");
  const before = await visitor.picture.screenshot();
  await visitor.type("a -- b -- c -- d -- a\na -- x");
  await expect(visitor.counts).toContainText("5 vertices, 5 edges, 4 segments (optimal), 0 bends");
  expect(await visitor.picture.screenshot()).not.toEqual(before);
  await expect(visitor.messages).toBeEmpty();
});

test("brackets close and lines indent, so a block is drawn from its first line on", async ({ visitor }) => {
  await visitor.type("graph [color=none] {\na -- {b, c'}\ngroup g {\nb");
  expect(await visitor.source()).toBe("graph [color=none] {\n  a -- {b, c'}\n  group g {\n    b\n  }\n}");
  await expect(visitor.counts).toContainText("3 vertices");
  await visitor.type("");
  await expect(visitor.counts).toBeEmpty();
  await expect(visitor.messages).toBeEmpty();
});

test("a slip is marked in its place, and the last picture stays", async ({ visitor, page }) => {
  await visitor.paste('a -- b\n"𝒢é" -- c [colr=red]');
  await expect(page.locator(".cm-lintRange-error")).toHaveText("colr");
  await expect(visitor.messages).toContainText("did you mean");
  await expect(visitor.status).toContainText("Not drawn");
  await expect(visitor.picture).toBeVisible();
  await visitor.screenshot("slip");

  await visitor.press("Copy TikZ");
  await expect(visitor.status).toContainText("Not copied: unknown attribute");
  await visitor.press("line 2");
  await page.keyboard.insertText("color");
  await expect(visitor.counts).toContainText("4 vertices");
  await expect(page.locator(".cm-lintRange-error")).toHaveCount(0);
});

test("words are coloured by their part in the statement", async ({ visitor, page }) => {
  await visitor.paste('graph {\nroot -- b [color=#ff0000, label={50\\% \n]}] % note\nrow: b, "x % y"\n}');
  const color = (text: string) =>
    page
      .locator(".cm-line")
      .getByText(text, { exact: true })
      .evaluate((word) => getComputedStyle(word).color);
  const colors = await Promise.all(["graph", "--", "color", "#ff0000", "]}", "% note", '"x % y"'].map(color));
  expect(new Set(colors).size).toBe(colors.length);
  expect(await color("row")).toBe(colors[0]);
  await expect(page.locator(".cm-line span").filter({ hasText: "root" })).toHaveCount(0);
});

test("each recipe is drawn, and choosing one can be undone", async ({ visitor, page }) => {
  await visitor.paste("mine -- too");
  const choice = page.getByLabel("Start from a recipe");
  const titles = (await choice.locator("option").allTextContents()).slice(1);
  expect(titles.length).toBeGreaterThan(8);
  for (const title of titles) {
    const before = await visitor.picture.getAttribute("src");
    await choice.selectOption({ label: title });
    await expect(visitor.picture).not.toHaveAttribute("src", before ?? "");
    await expect(visitor.messages).toBeEmpty();
    if (title === "Architecture") await visitor.screenshot("recipe");
    await visitor.editor.press("ControlOrMeta+z");
    expect(await visitor.source()).toBe("mine -- too");
    await expect(visitor.counts).toContainText("2 vertices");
  }
});

test("a keystroke cancels a long run, and so does Stop", async ({ visitor, page }) => {
  for (const cancel of [() => visitor.type("p -- q"), () => visitor.press("Stop")]) {
    await visitor.paste(longRun());
    await expect(visitor.status).toHaveText("Drawing…");
    const closed = Promise.race(page.workers().map((worker) => worker.waitForEvent("close")));
    await cancel();
    await closed;
    await expect(visitor.status).not.toHaveText("Drawing…");
    await expect(page.getByRole("button", { name: "Stop" })).toBeHidden();
  }
  await expect(visitor.status).toContainText("Stopped");
  await visitor.type("p -- q -- r");
  await expect(visitor.counts).toContainText("3 vertices");
});

test("the keyboard reaches every control, and leaves the editor", async ({ visitor, page }) => {
  const reached: string[] = [];
  while (reached.at(-1) !== "Copy TikZ" && reached.length < 20) {
    await page.keyboard.press("Tab");
    reached.push(
      await page.evaluate(() => document.activeElement?.ariaLabel ?? document.activeElement?.textContent ?? ""),
    );
  }
  expect(reached).toEqual([
    ...["Start from a recipe", "Open a file", "Earlier drafts", "Save source", "The graph"],
    ...["Options, macros and other formats", "The language in brief", "Copy TikZ"],
  ]);
  await page.keyboard.press("Enter");
  await expect(visitor.status).toContainText("Copied");
});

test("a narrow screen shows all without scrolling sideways", async ({ visitor, page }) => {
  await page.setViewportSize({ width: 340, height: 700 });
  await visitor.screenshot("narrow");
  await page.getByText("Options, macros and other formats").click();
  await page.getByText("The language in brief").click();
  await visitor.paste(`a -- b [${"long".repeat(40)}]`);
  await expect(visitor.messages).toContainText("unknown attribute");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  await visitor.screenshot("narrow-open");
});

test("on a phone, the picture and Stop stay in view, and no help covers the menu", async ({ visitor, page }) => {
  // The second height is what a keyboard leaves.
  for (const height of [720, 400]) {
    await page.setViewportSize({ width: 360, height });
    await visitor.type("a -- b\nb [");
    const options = page.locator(".cm-tooltip-autocomplete li");
    await expect(options.first()).toBeVisible();
    // For a moment after it opens, a menu takes no key at all.
    await page.waitForTimeout(150);
    await page.keyboard.press("ArrowDown");
    await expect(options.first()).toHaveAttribute("aria-selected", "true");
    await expect(options.first()).toContainText("how the lines of a label are set");
    await expect(page.locator(".cm-tooltip")).toHaveCount(1);
    for (const uncovered of [options.nth(1), visitor.picture]) await uncovered.click({ trial: true });
    await expect(visitor.picture).toBeInViewport({ ratio: 1 });
    await visitor.screenshot(`phone-menu-${height}`, false);

    await visitor.paste(longRun());
    const stop = page.getByRole("button", { name: "Stop" });
    await expect(stop).toBeInViewport({ ratio: 1 });
    await page.getByText("The language in brief").scrollIntoViewIfNeeded();
    await expect(stop).toBeInViewport({ ratio: 1 });
    await expect(visitor.picture).toBeInViewport({ ratio: 1 });
    await visitor.screenshot(`phone-busy-${height}`, false);
    await stop.click();
  }
});

for (const file of ["README.md", "docs/browser.md", "docs/tutorial.md"]) {
  test(`the examples of ${file} can be typed key by key`, async ({ visitor }) => {
    const examples = Array.from(readFileSync(join(root, file), "utf8").matchAll(/^```few\n(.*?)^```/gms), (m) => m[1]);
    expect(examples.length).toBeGreaterThan(0);
    const unindented = (text: string) => text.replace(/^ +/gm, "");
    for (const example of examples) {
      await visitor.type(example ?? "");
      expect(unindented(await visitor.source())).toBe(unindented(example ?? ""));
      expect(await visitor.copied("Copy TikZ")).toBe(outputOf(native, [], { input: example }));
    }
  });
}

test("brackets are not closed in mathematics, quotes or comments", async ({ visitor }) => {
  // What is typed, and what the editor adds at the end.
  for (const [typed, added] of [
    ["a [label=$[0, 1)$", "]"],
    ["a [label=$(0, 1]$", "]"],
    ["a [label=$\\{x^{2}$", "]"],
    ['a [label="1) first ]"', "]"],
    ['a [label="say \\"(\\" {"', "]"],
    ["a [label={f( \\{ $[0, 1)$", "}]"],
    ['"(" -- “[” -- {b', "}"],
    ["a % :-( [", ""],
    ["a [label=$x$]", ""],
    ['a [label="x"]; b [label={\\emph{y}}]', ""],
    ["graph {\n  group g {\n    a [fill=red,\n    initial\n    ]\n  }\n}", ""],
  ] as const) {
    await visitor.type(typed);
    expect((await visitor.source()).replace(/^ +/gm, "")).toBe(typed.replace(/^ +/gm, "") + added);
  }
});

test("a brace that is missing can be typed above another", async ({ visitor, page }) => {
  await visitor.paste("graph {\n  group g { a\n}");
  await page.keyboard.press("ArrowUp");
  await page.keyboard.press("End");
  await page.keyboard.type("}");
  expect(await visitor.source()).toMatch(/^graph \{\n {2}group g \{ a\}\n *\}$/);
});

test("a syntax error marks a word, like any other error", async ({ visitor, page }) => {
  for (const [source, marked] of [
    ["a -- b\nc - d", "-"],
    ["a -- b --\n", "--"],
    ["graph {\n  a -- last\n\n", "last"],
    ['a [label="open]', '"open]'],
    ["a -- b }", "}"],
  ] as const) {
    await visitor.paste(source);
    await expect(page.locator(".cm-lintRange-error")).toHaveText(marked);
  }
  await visitor.screenshot("syntax-error");
});

test("options with no block ask for its brace", async ({ visitor }) => {
  for (const source of ["graph [layout=directed]", "tree [unit=5mm]\nr(a, b)", "Graph [color=none, fold]\na -> b"]) {
    await visitor.paste(source);
    await visitor.drawn();
    await expect(visitor.messages).toContainText("expected {");
  }
  await visitor.paste("graph [shape=box]\ntree [color=red]\ngraph -- tree");
  await expect(visitor.counts).toContainText("2 vertices, 1 edge");
});

test("errors of an earlier text go away while the next is drawn", async ({ visitor, page }) => {
  await visitor.paste("a [colr=red]");
  await expect(visitor.messages).toContainText("colr");
  await visitor.press("Save SVG");
  await expect(visitor.status).toContainText("not saved");
  await visitor.paste(longRun());
  await expect(visitor.status).toHaveText("Drawing…");
  await expect(visitor.messages).toBeEmpty();
  await expect(page.locator(".cm-lintRange, .cm-lintPoint")).toHaveCount(0);
});

test("a picture of 10,000 vertices reaches the browser in small parts, and is whole", async ({ visitor, page }) => {
  const sizes = await page.evaluateHandle(() => {
    const seen: number[] = [];
    const addressOf = URL.createObjectURL.bind(URL);
    URL.createObjectURL = (blob: Blob) => {
      if (blob.type === "image/svg+xml") seen.push(blob.size);
      return addressOf(blob);
    };
    return seen;
  });
  const at = (i: number) => `v${i} [at=(${i % 100}, ${Math.floor(i / 100)}), fill=${i < 5000 ? "red" : "blue"}]`;
  await visitor.drop(
    "large.few",
    `graph [layout=fixed] {\n${Array.from({ length: 10_000 }, (_, i) => at(i)).join("\n")}\n}`,
  );
  await expect(visitor.counts).toContainText("10000 vertices", { timeout: 120_000 });
  await expect(visitor.status).toContainText("shown in pixels");
  expect(Math.max(...(await sizes.jsonValue()))).toBeLessThan(100_000);
  await visitor.screenshot("large");

  const colors = await visitor.picture.evaluate(async (picture: HTMLImageElement) => {
    await picture.decode();
    const context = new OffscreenCanvas(1, 10).getContext("2d");
    if (!context) return [];
    context.imageSmoothingQuality = "high";
    context.drawImage(picture, 0, 0, 1, 10);
    return Array.from({ length: 10 }, (_, y) => {
      const [red = 0, , blue = 0] = context.getImageData(0, y, 1, 1).data;
      return red > blue + 5 ? "red" : blue > red + 5 ? "blue" : "blank";
    });
  });
  expect(colors).toEqual([...Array<string>(5).fill("blue"), ...Array<string>(5).fill("red")]);

  await visitor.paste("a -- b");
  await expect(visitor.counts).toContainText("2 vertices");
  await expect(visitor.status).toBeEmpty();
});
