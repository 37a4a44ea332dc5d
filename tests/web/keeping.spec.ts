// No work is lost: between visits, between tabs, and among saved files.
import { readFileSync } from "node:fs";
import { join } from "node:path";

import { type BrowserContext, chromium, expect } from "@playwright/test";
import { unzipSync } from "fflate";

import { root } from "../../src/packaging/project.js";
import { chromiumOptions } from "../support/chromium.js";
import { address, test as base, Visitor } from "./visitor.js";

/** A browser with a profile on disk. */
class Browser {
  private context: BrowserContext | undefined;

  constructor(private readonly profile: string) {}

  async newTab() {
    this.context ??= await chromium.launchPersistentContext(this.profile, { ...chromiumOptions(), offline: true });
    const visitor = new Visitor(await this.context.newPage());
    await visitor.page.goto(address);
    await visitor.drawn();
    return visitor;
  }

  async quit() {
    await this.context?.close();
    this.context = undefined;
  }

  async restart() {
    await this.quit();
    return this.newTab();
  }
}

const test = base.extend<{ own: Browser }>({
  own: async ({ folder }, use) => {
    const browser = new Browser(folder);
    await use(browser);
    await browser.quit();
  },
});

const lastChanges: Record<string, (visitor: Visitor) => Promise<unknown>> = {
  "deleting all and undoing": async ({ editor }) => {
    for (const key of ["ControlOrMeta+a", "Delete", "ControlOrMeta+z"]) await editor.press(key);
    await expect(editor).toHaveText("mine -- too");
  },
  "making a comment": async ({ editor }) => {
    await editor.press("ControlOrMeta+/");
    await expect(editor).toHaveText("% mine -- too");
  },
  "giving options and a name": async (visitor) => {
    await visitor.setOptions("unit=5mm");
    await visitor.page.getByLabel("Read as").selectOption("few");
    await visitor.fileName.fill("chosen");
  },
  "choosing a recipe": (visitor) => visitor.chooseRecipe("Flowchart"),
  "dropping a file": (visitor) => visitor.drop("roads.csv", "north,south\n"),
  "following a link": async ({ page, editor }) => {
    await page.goto(`${address}#options=arrows&source=linked+--+here`);
    await expect(editor).toHaveText("linked -- here");
  },
};

for (const [name, change] of Object.entries(lastChanges)) {
  test(`the next visit has what was on screen after ${name}`, async ({ own }) => {
    const onScreen = async (visitor: Visitor) => [
      await visitor.source(),
      await visitor.options.inputValue(),
      await visitor.page.locator("#format option:checked").textContent(),
      await visitor.fileName.inputValue(),
    ];
    const visitor = await own.newTab();
    await visitor.paste("mine -- too");
    await change(visitor);
    const before = await onScreen(visitor);
    expect(await onScreen(await own.restart())).toEqual(before);
  });
}

test("the drafts of two tabs outlive a restart, and can be opened", async ({ own }) => {
  const first = await own.newTab();
  await first.paste("first -- tab");
  await first.setOptions("unit=5mm");
  const second = await own.newTab();
  await second.editor.press("End");
  await second.page.keyboard.type(" -- varied");
  const third = await own.newTab();
  await third.paste("third -- one");
  await first.page.reload();
  await expect(first.editor).toHaveText("first -- tab");

  const next = await own.restart();
  await expect(next.editor).toHaveText("third -- one");
  expect(await next.earlierDrafts()).toEqual(["first -- tab -- varied", "first -- tab"]);
  await next.setOptions("");
  await next.press("Earlier drafts");
  await next.screenshot("drafts");
  await next.page.getByText("first -- tab", { exact: true }).click();
  await expect(next.editor).toHaveText("first -- tab");
  await expect(next.options).toHaveValue("unit=5mm");
  expect(await next.earlierDrafts()).toContain("third -- one");
});

test("a draft is listed once it is replaced or deleted, and its single keys are not", async ({ own }) => {
  const visitor = await own.newTab();
  const { keyboard } = visitor.page;
  await visitor.type("before -- the -- recipe");
  await visitor.chooseRecipe("Flowchart");
  await visitor.editor.press("ControlOrMeta+Home");
  await keyboard.press("%");
  await visitor.page.reload();
  await visitor.type("deleted -- at -- once");
  await visitor.type("erased -- key -- by -- key");
  for (let i = 0; i < 30; i++) await keyboard.press("Backspace");
  await keyboard.type("<img src=x> -- like -- a -- file");
  await visitor.drop("g.few", "<img src=x> -- like -- a -- fil");

  expect(await (await own.restart()).earlierDrafts()).toEqual([
    "<img src=x> -- like -- a -- file",
    "erased -- key -- by -- key",
    "deleted -- at -- once",
    expect.stringMatching(/^%graph euclid/),
    "before -- the -- recipe",
  ]);
});

test("the list is short, and a draft can be forgotten", async ({ visitor, page }) => {
  for (let i = 1; i <= 25; i++) await visitor.paste(`draft -- n${i}`);
  expect(await visitor.earlierDrafts()).toEqual(Array.from({ length: 20 }, (_, i) => `draft -- n${24 - i}`));
  await visitor.press("Earlier drafts");
  await page.getByRole("button", { name: "Forget" }).first().click();
  await page.reload();
  expect((await visitor.earlierDrafts())[0]).toBe("draft -- n23");
});

test("the draft of a released page opens after a restart, and is then listed", async ({ own }) => {
  const fragment = readFileSync(join(root, "tests/released/v2/link.txt"), "utf8").trim();
  const source = new URLSearchParams(fragment).get("source") ?? "";
  await (
    await own.newTab()
  ).page.evaluate((draft) => {
    localStorage.setItem("fewlines draft", draft);
  }, fragment);
  const next = await own.restart();
  expect(await next.source()).toBe(source);
  await expect(next.options).toHaveValue("source=left, color=none");
  await next.chooseRecipe("Flowchart");
  expect(await (await own.restart()).earlierDrafts()).toEqual([source.trim()]);
});

test("a full storage is told, costs no earlier draft, and holds back a closing tab", async ({ own }) => {
  const visitor = await own.newTab();
  const { page } = visitor;
  const bulky = `bulky -- one % ${"x".repeat(5000)}`;
  await visitor.paste(bulky);
  await visitor.paste("small -- one");
  await page.evaluate(() => {
    for (let size = 1 << 22; size >= 1; size >>= 1) {
      try {
        localStorage.setItem(`other ${size}`, "x".repeat(size));
      } catch {
        // Then a smaller one may fit.
      }
    }
  });
  await expect(page.getByRole("alert")).toBeHidden();
  const late = `late -- one % ${"y".repeat(1000)}`;
  await visitor.paste(late);
  await expect(page.getByRole("alert")).toContainText("Press Save source");
  await visitor.screenshot("storage-full");
  expect(await visitor.earlierDrafts()).toEqual(["small -- one", bulky.slice(0, 200)]);

  const asked = page.waitForEvent("dialog");
  await page.close({ runBeforeUnload: true });
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();

  await visitor.press("Earlier drafts");
  await page.getByRole("button", { name: "Forget" }).last().click();
  await expect(page.locator("#unkept")).toBeHidden();
  expect(await (await own.restart()).source()).toBe(late);
});

test("with no storage, the page says so, draws, and saves the source", async ({ page }) => {
  await page.addInitScript(() => {
    for (const place of ["localStorage", "sessionStorage"]) {
      Object.defineProperty(window, place, {
        get: () => {
          throw new DOMException("refused", "SecurityError");
        },
      });
    }
  });
  await page.goto(address);
  const visitor = new Visitor(page);
  await visitor.paste("a -- b -- c");
  await expect(visitor.counts).toContainText("3 vertices");
  await expect(page.getByRole("alert")).toBeVisible();
  expect(await visitor.earlierDrafts()).toEqual([]);
  expect((await visitor.saved("Save source")).toString()).toBe("a -- b -- c");
});

test("the source is saved as it stands, under a name with which it opens again", async ({ visitor }) => {
  for (const [source, name] of [
    ["graph mine { a -- é } % a comment\n", /^mine-\w{4}\.few$/],
    ["graph { a -- [unfinished", /^figure-\w{4}\.few$/],
    ["digraph G { node [shape=box]; a -> b }", /^G-\w{4}\.txt$/],
  ] as const) {
    await visitor.paste(source);
    const saved = await visitor.savedFile("Save source");
    expect([saved.name, saved.content.toString()]).toEqual([expect.stringMatching(name), source]);
  }
  await visitor.drop("figure.txt", await visitor.saved("Save source"));
  await expect(visitor.counts).toContainText("2 vertices");

  await visitor.drop("roads.csv", "north,south\n");
  await visitor.setOptions("arrows");
  expect((await visitor.savedFile("Save source")).name).toMatch(/^roads-\w{4}\.csv$/);
  await expect(visitor.status).toContainText("It lacks Options");
});

test("Ctrl+Z brings the author's text back, wherever the focus is", async ({ visitor, page }) => {
  const mine = "mine -- too % a comment";
  const changes = [
    () => visitor.chooseRecipe("Flowchart"),
    async () => {
      await page.getByLabel("Start from a recipe").focus();
      for (let i = 0; i < 3; i++) await page.keyboard.press("ArrowDown");
    },
    async () => {
      const chooser = page.waitForEvent("filechooser");
      await visitor.press("Open a file");
      await (await chooser).setFiles({ name: "g.dot", mimeType: "text/plain", buffer: Buffer.from("graph { a }") });
    },
    async () => {
      await visitor.setOptions("");
      await visitor.drop("g.few", "dropped");
    },
    () => visitor.press("Rewrite as .few"),
  ];
  await visitor.paste(mine);
  for (const change of changes) {
    await change();
    await expect(visitor.editor).not.toContainText("comment");
    const changed = await visitor.source();
    await page.keyboard.press("ControlOrMeta+z");
    expect(await visitor.source()).toBe(mine);
    await page.keyboard.press("ControlOrMeta+Shift+Z");
    expect(await visitor.source()).toBe(changed);
    await page.keyboard.press("ControlOrMeta+z");
  }
});

/** Checks that the name is the one shown, and that it is safe. */
async function zipNames(visitor: Visitor) {
  const shown = (await visitor.fileName.inputValue()) || (await visitor.fileName.getAttribute("placeholder"));
  const { name, content } = await visitor.savedFile("Save zip for Overleaf");
  expect(name).toBe(`${shown ?? ""}.zip`);
  expect(name).toMatch(/^[a-zA-Z0-9][\w-]*\.zip$/);
  const own = Object.keys(unzipSync(content)).filter((file) => /\.(few|tikz)$/.test(file));
  expect(own).toEqual([expect.anything(), expect.anything()]);
  return own;
}

test("different figures get different files", async ({ visitor, page }) => {
  const names: string[] = [];
  for (const file of ["one", "two"]) {
    await visitor.drop(`${file}.dot`, `digraph G { ${file} -> b }`);
    await visitor.press("Rewrite as .few");
    await expect(visitor.editor).not.toContainText("digraph");
    names.push(...(await zipNames(visitor)));
  }
  for (const [file, text] of Object.entries({ "图1.csv": "a,b", "表1.csv": "c,d", "图1.few": "e", "表1.few": "f" })) {
    await visitor.drop(file, text);
    names.push(...(await zipNames(visitor)));
  }

  // A file that is opened to be changed keeps its name, until its figure gets another.
  await visitor.drop("kept.few", "graph old {\na -- b\n}");
  await visitor.editor.press("End");
  await page.keyboard.type(" c");
  expect(await zipNames(visitor)).toContain("kept.few");
  names.push(...(await zipNames(visitor)));
  await visitor.editor.press("Home");
  for (let i = 0; i < "graph old".length; i++) await page.keyboard.press("ArrowRight");
  await page.keyboard.type("er");
  await expect(visitor.fileName).toHaveAttribute("placeholder", /^older-/);
  names.push(...(await zipNames(visitor)));
  expect(new Set(names).size).toBe(names.length);
});

test("the author can name the files, and sees what becomes of an unsafe name", async ({ visitor }) => {
  await visitor.paste("a -- b");
  const results: string[] = [];
  for (const typed of ["fig_2.few", "my fig", "../}\\input{x}%", "图1", "表1"]) {
    await visitor.fileName.fill(typed);
    await visitor.fileName.blur();
    results.push(await visitor.fileName.inputValue());
    expect(await zipNames(visitor)).toContain(`${results.at(-1) ?? ""}.few`);
  }
  expect(results.slice(0, 2)).toEqual(["fig_2", "my-fig"]);
  expect(new Set(results).size).toBe(results.length);

  await visitor.fileName.fill("stays");
  await visitor.editor.press("c");
  expect((await visitor.savedFile("Save SVG")).name).toBe("stays.svg");
  await visitor.chooseRecipe("Flowchart");
  await expect(visitor.fileName).toHaveValue("");
});
