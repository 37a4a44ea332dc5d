import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { expect } from "@playwright/test";

import { address, pageFile, test, Visitor } from "./visitor.js";

/** With this effort, it takes minutes. */
function longRun() {
  const names = Array.from({ length: 24 }, (_, i) => `v${i}`);
  return `graph [effort=7] {\n${names.map((name, i) => `${name} -- {${names.slice(0, i).join(", ") || "x"}}`).join("\n")}\n}`;
}

async function offered(visitor: Visitor, text: string) {
  await visitor.paste(text);
  await visitor.editor.press("Control+Space");
  await expect(visitor.page.locator(".cm-completionLabel").first()).toBeVisible();
  const labels = await visitor.page.locator(".cm-completionLabel").allTextContents();
  await visitor.editor.press("Escape");
  return labels;
}

test("the page is at most 1.8 MB gzipped", () => {
  expect(gzipSync(readFileSync(pageFile)).length).toBeLessThanOrEqual(1_800_000);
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

test("completion offers what suits the place", async ({ visitor, page }) => {
  expect(await offered(visitor, "graph [")).toEqual(expect.arrayContaining(["layout", "font-size"]));
  expect(await offered(visitor, "graph g [unit=5mm, source=")).toEqual(["bottom", "left", "right", "top"]);
  expect(await offered(visitor, "graph { a -> b [he")).toEqual(expect.arrayContaining(["head", "head-label"]));
  expect(await offered(visitor, "graph { a -> b; a [")).not.toContain("head");
  expect(await offered(visitor, "group g [")).toEqual(expect.arrayContaining(["source", "side"]));
  expect(await offered(visitor, "a -> group g [head=")).toEqual(expect.arrayContaining(["hook", "hollow-dot"]));
  expect(await offered(visitor, "a [fields=<x [")).toContain("name");
  expect(await offered(visitor, "alpha -- beta\nbeta -- al")).toContain("alpha");

  await visitor.type("graph [layo");
  await expect(page.getByRole("option", { name: "layout" })).toBeVisible();
  await visitor.screenshot("completion");
  await expect(async () => {
    await page.getByRole("option", { name: "layout" }).click({ timeout: 1000 });
  }).toPass();
  await page.getByRole("option", { name: "directed" }).click();
  expect(await visitor.source()).toBe("graph [layout=directed]");
});

test("the engine knows every attribute that is offered", async ({ visitor }) => {
  for (const statement of ["a", "a -> b", "every vertex", "every edge", "class c", "group g", "line: a, b"]) {
    const keys = await offered(visitor, `${statement} [`);
    const block = statement === "group g" ? " { a }" : "";
    const lines = keys.map((key) => `${statement.replace("class c", `class "${key}"`)} [${key}]${block}`);
    // One run shows only so many errors.
    for (let first = 0; first < lines.length; first += 15) {
      await visitor.paste(["a -- b", ...lines.slice(first, first + 15), `x [end${first}]`].join("\n"));
      await expect(visitor.messages).toContainText(`unknown attribute 'end${first}'`);
      expect((await visitor.messages.innerText()).match(/unknown attribute|has no|takes/g), statement).toHaveLength(1);
    }
  }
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

test("what was typed outlives a reload, a recipe and another tab", async ({ visitor, page, context }) => {
  await visitor.paste("kept -- here");
  await page.getByLabel("Start from a recipe").selectOption({ label: "Flowchart" });
  await page.reload();
  await expect(visitor.editor).toContainText("diamond");
  await visitor.editor.press("ControlOrMeta+z");
  expect(await visitor.source()).toBe("kept -- here");

  const other = new Visitor(await context.newPage());
  await other.page.goto(address);
  await expect(other.editor).toHaveText("kept -- here");
  await other.paste("elsewhere");
  await page.reload();
  await expect(visitor.editor).toHaveText("kept -- here");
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
    ...["Start from a recipe", "Open a file", "Copy link", "The graph"],
    ...["Options and other formats", "The language in brief", "Copy TikZ"],
  ]);
  await page.keyboard.press("Enter");
  await expect(visitor.status).toContainText("Copied");
});

test("a narrow screen shows all without scrolling sideways", async ({ visitor, page }) => {
  await page.setViewportSize({ width: 340, height: 700 });
  await visitor.screenshot("narrow");
  await page.getByText("Options and other formats").click();
  await page.getByText("The language in brief").click();
  await visitor.paste(`a -- b [${"long".repeat(40)}]`);
  await expect(visitor.messages).toContainText("unknown attribute");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
  await visitor.screenshot("narrow-open");
});
