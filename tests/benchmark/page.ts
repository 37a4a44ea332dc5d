// Times the page in Chromium, from a keystroke to the new picture, on shuffled figures of 20 vertices.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";

import { chromium } from "@playwright/test";

import { chromiumOptions } from "../support/chromium.js";
import { address, pageFile } from "../web/visitor.js";

type Edge = [number, number];

const vertices = 20;
const figuresOfEachKind = 15;

let seed = 1;
/** The generator of Park and Miller. */
function below(bound: number): number {
  seed = (seed * 48271) % 2147483647;
  return seed % bound;
}

function shuffled<Item>(items: Item[]): Item[] {
  const rest = [...items];
  return items.flatMap(() => rest.splice(below(rest.length), 1));
}

const all = Array.from({ length: vertices }, (_, i) => i);
/** Each vertex hangs on one of the `reach` before it. */
const tree = (reach: number): Edge[] => all.slice(1).map((i) => [i - 1 - below(Math.min(i, reach)), i]);
const chords = (count: number, reach: number): Edge[] =>
  Array.from({ length: count }, () => {
    const from = below(vertices - 2);
    return [from, from + 2 + below(Math.min(reach, vertices - 2 - from))];
  });
const mesh = (): Edge[] =>
  all.flatMap((i): Edge[] => [
    ...(i % 5 < 4 ? [[i, i + 1] as Edge] : []),
    ...(i < 15 && (i % 5 === 0 || below(3) > 0) ? [[i, i + 5] as Edge] : []),
  ]);

function text(options: string, link: string, edges: Edge[], groups: number[][] = []): string {
  const names = shuffled(all).map((number) => `v${number}`);
  const lines = shuffled(edges).map((ends) => ends.map((end) => names[end]).join(` ${link} `));
  const frames = groups.map((members, i) => `group g${i} { ${members.map((member) => names[member]).join("; ")} }`);
  return `graph [${options}] {\n${[...lines, ...frames].join("\n")}\n}\n`;
}

const kinds: Record<string, () => string> = {
  "planar, of degree up to 4": () => text("", "--", mesh()),
  "directed tree": () => text("layout=directed", "->", tree(6)),
  "flowchart or automaton": () =>
    text("layout=directed", "->", [...tree(3), ...chords(4, 5), ...chords(2, 5).map(([a, b]): Edge => [b, a])]),
  "with three groups": () =>
    text("", "--", [...tree(3), ...chords(5, 5)], [all.slice(0, 5), all.slice(6, 11), all.slice(13, 18)]),
  "random, with 32 edges": () => text("", "--", [...tree(vertices), ...chords(13, vertices)]),
};

const browser = await chromium.launch(chromiumOptions());
const page = await browser.newPage();
await page.goto(address);
const settled = () =>
  page.waitForFunction(
    () => document.querySelector("#picture:not([hidden])") && document.querySelector("#paper[aria-busy=false]"),
  );
await settled();

console.log(`The page is ${gzipSync(readFileSync(pageFile)).length} bytes gzipped.\n`);
console.log("| figure | median, ms | slowest, ms |\n| --- | ---: | ---: |");
for (const [kind, make] of Object.entries(kinds)) {
  const times: number[] = [];
  for (let i = 0; i < figuresOfEachKind; i++) {
    await page.locator(".cm-content").press("ControlOrMeta+a");
    await page.keyboard.insertText(make());
    await settled();
    await page.waitForTimeout(100);
    const measure = await page.evaluateHandle(() => ({
      time: new Promise<number>((resolve) => {
        let pressed = 0;
        addEventListener("keydown", (event) => (pressed = event.timeStamp), { once: true, capture: true });
        document.getElementById("picture")?.addEventListener("load", () => {
          resolve(performance.now() - pressed);
        });
      }),
    }));
    await page.keyboard.press("Space");
    times.push(await measure.evaluate(({ time }) => time));
  }
  times.sort((a, b) => a - b);
  const cells = [times[times.length >> 1], times.at(-1)].map((time = NaN) => time.toFixed(0));
  console.log(`| ${[kind, ...cells].join(" | ")} |`);
}
await browser.close();
