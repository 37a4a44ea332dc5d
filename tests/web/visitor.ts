// The page as a visitor sees it, opened from a file with no network.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

import { expect, type Page } from "@playwright/test";

import { root } from "../../src/scripts/project.js";
import { test as base } from "../support/programs.js";

export const pageFile = join(root, "build/page/index.html");
export const address = pathToFileURL(pageFile).href;

export class Visitor {
  readonly editor;
  readonly counts;
  readonly messages;
  readonly status;
  readonly picture;

  constructor(readonly page: Page) {
    this.editor = page.getByRole("textbox", { name: "The graph" });
    this.counts = page.locator("#counts");
    this.messages = page.locator("#messages");
    this.status = page.getByRole("status");
    this.picture = page.getByRole("img", { name: "The drawing of the graph" });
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

  async saved(button: string) {
    const download = this.page.waitForEvent("download");
    await this.press(button);
    return readFileSync(await (await download).path());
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
  }

  async screenshot(name: string) {
    await this.page.screenshot({ path: join(root, "build/screenshots", `${name}.png`), fullPage: true });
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
