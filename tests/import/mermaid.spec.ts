// Our reader against Mermaid's own parser.
import { expect, test } from "@playwright/test";

import { diagramOf } from "./mermaid_diagrams.js";
import { graphByFewlines, graphByMermaid } from "./mermaid_graphs.js";

const counts = { flowchart: 200, states: 100, classes: 100, entities: 100 };

for (const [kind, count] of Object.entries(counts) as [keyof typeof counts, number][]) {
  test(`${count} diagrams of ${kind} have the vertices, edges and groups that Mermaid finds`, async () => {
    let groups = 0;
    for (let seed = 1; seed <= count; ++seed) {
      const text = diagramOf(kind, seed);
      const wanted = await graphByMermaid(text);
      expect(graphByFewlines(text), text).toEqual(wanted);
      groups += wanted.groups.length;
    }
    expect(groups).toBeGreaterThan(count / 5);
  });
}
