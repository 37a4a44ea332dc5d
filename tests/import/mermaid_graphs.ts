// The vertices, edges and groups of a diagram, as Mermaid's own parser and as fewlines see them.
import mermaid from "mermaid";

import { native, outputOf } from "../support/programs.js";

interface Graph {
  vertices: string[];
  edges: string[];
  /** Each name with all the vertices within. */
  groups: string[];
}

/** The two sides number differently what the author has not named. */
function tidy(name: string): string {
  return name.replace(/^(subGraph|note|interface)\d+$/, "($1)");
}

function graphOf(vertices: string[], edges: string[][], groups: [string, string[]][]): Graph {
  return {
    vertices: vertices.map(tidy).sort(),
    edges: edges.map((ends) => ends.map(tidy).join(" to ")).sort(),
    groups: groups.map(([name, members]) => `${tidy(name)}: ${members.map(tidy).sort().join(", ")}`).sort(),
  };
}

interface Item {
  id: string;
  parent?: string;
}
interface Model {
  vertices?: Item[];
  edges?: { start: string; end: string }[];
  subgraphs?: { id: string; name?: string; nodes?: string[]; members?: string[] }[];
  states?: Item[];
  regions?: Item[];
  transitions?: { from: string; to: string }[];
  classes?: Item[];
  namespaces?: Item[];
  notes?: (Item & { class?: string })[];
  interfaces?: Item[];
  relations?: { start: Item; end: Item }[];
  entities?: { name: string }[];
  relationships?: { from: { name: string }; to: { name: string } }[];
}

function itemsOf(model: Model): Item[] {
  if (model.states) return [...model.states, ...(model.regions ?? [])];
  if (model.namespaces) {
    const classes = model.classes ?? [];
    // A note stands beside its class, and is a vertex only if it has none.
    const notes = (model.notes ?? []).filter((note) => !classes.some(({ id }) => id === note.class));
    return [...classes, ...model.namespaces, ...notes, ...(model.interfaces ?? [])];
  }
  const subgraphs = (model.subgraphs ?? []).map(({ id, name, nodes, members }) => ({
    id: name ?? id,
    inside: nodes ?? members ?? [],
  }));
  const ids = [...(model.vertices ?? []), ...subgraphs]
    .map(({ id }) => id)
    .concat((model.entities ?? []).map(({ name }) => name));
  return [...new Set(ids)].map((id) => ({ id, parent: subgraphs.find(({ inside }) => inside.includes(id))?.id }));
}

/** Throws if Mermaid refuses the text. */
export async function graphByMermaid(text: string): Promise<Graph> {
  const { model } = (await mermaid.prepare(text)).parse as unknown as { model: Model };
  const items = itemsOf(model);
  const children = (id: string) => items.filter(({ parent }) => parent === id);
  // Mermaid draws a group with no members as a node.
  const within = (id: string): string[] =>
    children(id).length === 0 ? [id] : children(id).flatMap((child) => within(child.id));
  const isGroup = ({ id }: Item) => children(id).length > 0;
  const edges = [
    ...(model.edges ?? []).map(({ start, end }) => [start, end]),
    ...(model.transitions ?? []).map(({ from, to }) => [from, to]),
    ...(model.relations ?? []).map(({ start, end }) => [start.id, end.id]),
    ...(model.relationships ?? []).map(({ from, to }) => [from.name, to.name]),
  ];
  return graphOf(
    items.filter((item) => !isGroup(item)).map(({ id }) => id),
    edges,
    items.filter(isGroup).map(({ id }) => [id, within(id)]),
  );
}

interface Report {
  vertices: { id: string; x: number; y: number }[];
  edges: { source: string; target: string }[];
  groups?: { name: string; x: number; y: number; w: number; h: number }[];
}

/** From the drawing, so a member is what stands in the frame. */
export function graphByFewlines(text: string): Graph {
  const report = outputOf(native, ["--format", "json", "--effort", "1", "--from", "mermaid"], { input: text });
  const { vertices, edges, groups = [] } = (JSON.parse(report) as { figures: [Report] }).figures[0];
  return graphOf(
    vertices.map(({ id }) => id),
    edges.map(({ source, target }) => [source, target]),
    groups.map(({ name, x, y, w, h }) => [
      name,
      vertices.filter((at) => at.x > x && at.x < x + w && at.y > y && at.y < y + h).map(({ id }) => id),
    ]),
  );
}
