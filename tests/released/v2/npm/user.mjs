// Written against version 2 of npm's draw, and never to be changed.
import { draw } from "fewlines";

const svg = await draw("a -- b -- c -- a", { format: "svg", defaults: "unit=6mm", overrides: "layout=cover" });
console.log(svg.ok, svg.output.includes("<svg"), svg.messages === "");
console.log(svg.figures[0].counts.find(({ name }) => name === "cover").lowerBound);

const dot = { content: new TextEncoder().encode("digraph d { x -> y }"), name: "d.txt", format: "dot" };
const two = await draw([dot, "graph g { p }"], { format: "standalone", separate: true, preamble: "% mine" });
for (const { input, name, output } of two.figures) console.log(input, name, output.includes("% mine"));

const report = await draw("graph one { a } graph two { b }", { format: "json", page: true, figure: 2 });
console.log(JSON.parse(report.output).figures[0].page.vertices[0].id);
console.log((await draw("a -- b", { format: "few", freeze: true })).output.includes("layout=fixed"));
console.log((await draw("a -- {b, c, d}", { format: "few", embedding: true })).output.includes("around a"));

const [{ severity, input, place }] = (await draw({ content: "a [colr=red]", name: "x.few", firstLine: 3 })).diagnostics;
console.log(severity, input, place.line, place.column, place.endLine, place.endColumn);
