// Labels in a browser: the page's macros, and the glyphs of an SVG.
import { expect } from "@playwright/test";
import { strFromU8, unzipSync } from "fflate";

import { filesIn, native, outputOf } from "../support/programs.js";
import { test, Visitor } from "./visitor.js";

const macros = String.raw`\newcommand{\R}{\mathbb{R}}`;

test("a macro is warned of until it is defined, and then goes into the SVG, the link and the zip", async ({
  visitor,
  page,
  browser,
}) => {
  await visitor.paste(String.raw`graph [alt="A <real> plane"] { a [label=$\R^2$] }`);
  await expect(visitor.messages).toContainText(String.raw`cannot set \R,`);
  await expect(page.locator("#picture")).toHaveAttribute("alt", "A <real> plane");
  await visitor.setOptions("");
  await page.locator("#macros").fill(macros);
  await expect(visitor.messages).toBeEmpty();
  await visitor.screenshot("macros");
  expect((await visitor.saved("Save SVG")).toString()).toContain(">ℝ²<");
  const zip = unzipSync(await visitor.saved("Save zip for Overleaf"));
  expect(strFromU8(zip["main.tex"] ?? new Uint8Array())).toContain(`${macros}\n\\usepackage{fewlines}`);

  const other = new Visitor(await browser.newPage());
  await other.page.goto(await visitor.copied("Copy link"));
  await expect(other.page.locator("#macros")).toHaveValue(macros);
  await other.page.close();
});

test("no example needs a font, and each label lies within its outline", async ({ page }) => {
  await page.setContent(outputOf(native, [...filesIn("examples", ".few"), "--format", "svg"]));
  const found = await page.evaluate(() => {
    const inside: string[] = [];
    const astray: string[] = [];
    for (const text of document.querySelectorAll("text")) {
      if (text.getAttribute("fill-opacity") !== "0") astray.push(text.textContent);
      let shape = text.previousElementSibling;
      while (shape?.matches("text, g")) shape = shape.previousElementSibling;
      const ink = text.nextElementSibling?.getBoundingClientRect();
      const room = shape?.matches("rect, circle, [stroke-linejoin]") ? shape.getBoundingClientRect() : undefined;
      if (!ink || !room) continue;
      const holds = (x: number, y: number) => x >= room.left && x <= room.right && y >= room.top && y <= room.bottom;
      if (!holds(ink.x + ink.width / 2, ink.y + ink.height / 2)) continue;
      (holds(ink.left, ink.top) && holds(ink.right, ink.bottom) ? inside : astray).push(text.textContent);
    }
    return { inside: inside.length, astray };
  });
  expect(found.astray).toEqual([]);
  expect(found.inside).toBeGreaterThan(100);
});
