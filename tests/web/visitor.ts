// The page as a visitor sees it, opened from a file with no network.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { expect, type Page } from "@playwright/test";

import { root } from "../../src/packaging/project.js";
import { test as base } from "../support/programs.js";

export const pageFile = join(root, "build/page/index.html");
export const address = pathToFileURL(pageFile).href;

/** A figure that takes minutes. */
export function longRun() {
  const names = Array.from({ length: 24 }, (_, i) => `v${i}`);
  return `graph [effort=7] {\n${names.map((name, i) => `${name} -- {${names.slice(0, i).join(", ") || "x"}}`).join("\n")}\n}`;
}

export class Visitor {
  readonly editor;
  readonly counts;
  readonly messages;
  readonly status;
  readonly picture;
  readonly options;
  readonly fileName;

  constructor(readonly page: Page) {
    this.editor = page.getByRole("textbox", { name: "The graph" });
    this.counts = page.locator("#counts");
    this.messages = page.locator("#messages");
    this.status = page.getByRole("status");
    this.picture = page.getByRole("img", { name: "The drawing of the graph" });
    this.options = page.getByLabel("Options", { exact: true });
    this.fileName = page.getByLabel("File name");
  }

  async type(text: string) {
    await this.editor.press("ControlOrMeta+a");
    await this.editor.press("Delete");
    await this.page.keyboard.type(text);
  }

  async paste(text: string) {
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.insertText(text);
  }

  async source() {
    return (await this.page.locator(".cm-line").allTextContents()).join("\n");
  }

  press(button: string) {
    return this.page.getByRole("button", { name: button }).click();
  }

  /** A drawing that ends later would replace the status. */
  async drawn() {
    await expect(this.page.locator("#paper")).toHaveAttribute("aria-busy", "false");
  }

  async copied(button: string) {
    await this.drawn();
    await this.press(button);
    await expect(this.status).toContainText("Copied");
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async savedFile(button: string) {
    const waiting = this.page.waitForEvent("download");
    await this.press(button);
    const download = await waiting;
    return { name: download.suggestedFilename(), content: readFileSync(await download.path()) };
  }

  async saved(button: string) {
    return (await this.savedFile(button)).content;
  }

  async chooseRecipe(label: string) {
    const choice = this.page.getByLabel("Start from a recipe");
    await choice.focus();
    await choice.selectOption({ label });
  }

  async setOptions(options: string) {
    if (!(await this.options.isVisible())) await this.page.getByText("Options, macros and other formats").click();
    await this.options.fill(options);
  }

  /** The start of each, the newest first. */
  async earlierDrafts() {
    await this.press("Earlier drafts");
    const texts = await this.page.getByRole("dialog").locator("code").allTextContents();
    await this.press("Close");
    return texts;
  }

  /** Onto the editor, which would otherwise take it for text to insert. */
  async drop(name: string, content: Uint8Array | string) {
    const dataTransfer = await this.page.evaluateHandle(
      ({ name, bytes }) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([new Uint8Array(bytes)], name));
        return transfer;
      },
      { name, bytes: [...Buffer.from(content)] },
    );
    await this.editor.dispatchEvent("drop", { dataTransfer });
    await expect(this.page.locator("#open")).toHaveAttribute("aria-busy", "false");
  }

  async screenshot(name: string, fullPage = true) {
    await this.page.screenshot({ path: join(root, "build/screenshots", `${name}.png`), fullPage });
  }
}

/** Each test also fails on a request, a dialog, an exception or a complaint in the console. */
export const test = base.extend<{ visitor: Visitor }>({
  visitor: async ({ page, context }, use) => {
    const troubles: string[] = [];
    context.on("request", (request) => {
      if (!/^(blob|data):/.test(request.url()) && !request.url().startsWith(address)) troubles.push(request.url());
    });
    page.on("pageerror", ({ message }) => troubles.push(message));
    page.on("console", (message) => message.type() === "error" && troubles.push(message.text()));
    page.on("dialog", (dialog) => {
      troubles.push(dialog.message());
      void dialog.dismiss();
    });
    await context.grantPermissions(["clipboard-read", "clipboard-write"]);
    await context.setOffline(true);
    await page.goto(address);
    const visitor = new Visitor(page);
    await expect(visitor.picture).toBeVisible();
    await use(visitor);
    expect(troubles).toEqual([]);
  },
});
