// Seeded diagrams in Mermaid's language, with the many ways to write one thing.

class Dice {
  constructor(private state: number) {}

  below(count: number): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.state / 2 ** 32) * count);
  }
  pick(choices: string[]): string {
    return choices[this.below(choices.length)] ?? "";
  }
  /** The text, once in so many times. */
  seldom(times: number, text: string): string {
    return this.below(times) === 0 ? text : "";
  }
  several(most: number, make: () => string): string[] {
    return Array.from({ length: 1 + this.below(most) }, make);
  }
}

const ways = ["TB", "BT", "LR", "RL"];
const words = ["yes", "no way", "50% off", "größer", "a, b", "x #gt; 1", "end", "one<br>two"];
const quoted = [...words, "f(x) --> [y]", "a | b; c", "`**bold** _text_`", "$$x^{2}$$", "{}"].map(
  (text) => `"${text}"`,
);
const css = ["fill:#f96", "stroke:red,stroke-width:4px", "color:#fff,stroke-dasharray: 5 5"];

/** Blocks open at most twice within each other. */
function body(dice: Dice, statement: (depth: number) => string, depth: number): string {
  const indent = dice.pick(["", "  ", "\t"]);
  return dice
    .several(
      depth === 0 ? 8 : 3,
      () => `${indent}${statement(depth)}\n${dice.seldom(9, "%% a --> z\n")}${dice.seldom(9, "\n")}`,
    )
    .join("");
}

function flowchart(dice: Dice): string {
  const names = ["a", "b", "C", "d1", "e_f", "g-h", "i.j", "7", "End", "äpfel", "classic", "top"];
  const brackets = "[ ]|( )|([ ])|[[ ]]|[( )]|(( ))|((( )))|> ]|{ }|{{ }}|[/ /]|[\\ \\]|[/ \\]|[\\ /]".split("|");
  const text = () => dice.pick(dice.below(2) === 0 ? words : quoted);
  const shape = () =>
    dice.below(5) === 0
      ? `@{ shape: ${dice.pick(["cyl", "diam", "doc"])}, label: ${dice.pick(quoted)} }`
      : dice.pick(brackets).replace(" ", text) + dice.seldom(5, ":::warm");
  const node = () => dice.pick(names) + dice.seldom(3, shape());
  const nodes = () => node() + dice.seldom(5, ` & ${node()}`);
  let links = 0;
  const link = () => {
    const [start = "", end = ""] = dice.pick(["-- -->", "-- ---", "== ==>", "-. .->", "<-- -->", "-- --x"]).split(" ");
    if (dice.below(4) === 0) return ` ${start} ${text()} ${end} `;
    const whole = dice.pick("--> --> --> --- -.-> -.- ==> === ~~~ --o --x <--> o--o x--x ---> -..->".split(" "));
    if (dice.below(3) === 0 && !/[ox]/.test(whole)) return whole;
    return ` ${dice.seldom(8, `link${links++}@`)}${whole}${dice.seldom(3, `|${text()}|`)} `;
  };
  const groups: string[] = [];
  const statement = (depth: number): string => {
    const kind = dice.below(10);
    if (kind < 2 && depth < 2) {
      const name = `S${links++}`;
      const heading = dice.pick([
        name,
        `${name} [${text()}]`,
        `${name}[${text()}]`,
        `${name} and more`,
        `"${name} too"`,
      ]);
      const direction = dice.seldom(4, `direction ${dice.pick(ways)}\n`);
      const inside = body(dice, statement, depth + 1);
      if (!/and more|too"/.test(heading)) groups.push(name);
      return `subgraph ${heading}\n${direction}${inside}end`;
    }
    if (kind === 2 && groups.length > 0) return `${dice.pick(names)} --> ${dice.pick(groups)}`;
    if (kind === 3) return `style ${dice.pick(names)} ${dice.pick(css)}`;
    if (kind === 4) return nodes();
    return nodes() + dice.several(2, () => link() + nodes()).join("") + dice.pick(["", "", ";", `; ${node()}`]);
  };
  const heading = `${dice.pick(["flowchart", "graph"])} ${dice.pick([...ways, "TD"])}`;
  return `${heading}\n${dice.pick(names)}\n${body(dice, statement, 0)}classDef warm ${dice.pick(css)}\n`;
}

function states(dice: Dice): string {
  const names = ["Idle", "Busy", "s1", "s_2", "a.b", "Ünal", "stated", "notes", "K"];
  const composites: string[] = [];
  let count = 0;
  const state = () => dice.pick([...names, "[*]", "[*]"]) + dice.seldom(9, ":::warm");
  const statement = (depth: number): string => {
    const kind = dice.below(12);
    if (kind < 2 && depth < 2) {
      const name = `G${count++}`;
      const regions = dice.several(
        dice.below(3) === 0 ? 3 : 1,
        () => `r${count++}\n${body(dice, statement, depth + 1)}`,
      );
      composites.push(name);
      return `state ${dice.seldom(3, '"Long name" as ')}${name} {\n${regions.join("--\n")}}`;
    }
    if (kind === 2 && composites.length > 0) return `${dice.pick(composites)} --> ${dice.pick(names)}`;
    if (kind === 3) return `${dice.pick(names)} : ${dice.pick(words)}`;
    if (kind === 4) return `state ${dice.pick(quoted)} as ${dice.pick(names)}`;
    if (kind === 5) return `state p${count} <<${dice.pick(["fork", "join", "choice"])}>>\np${count++} --> ${state()}`;
    if (kind === 6)
      return `note ${dice.pick(["left", "right"])} of ${dice.pick(names)}${dice.pick([" : short", "\nx --> y\nend note"])}`;
    return (
      state() + dice.pick([" --> ", "-->"]) + state() + dice.seldom(2, `${dice.pick([":", " : "])}${dice.pick(words)}`)
    );
  };
  const direction = dice.seldom(3, `direction ${dice.pick(ways)}\n`);
  return `stateDiagram${dice.seldom(2, "-v2")}\n${direction}${body(dice, statement, 0)}classDef warm ${dice.pick(css)}\n`;
}

function classes(dice: Dice): string {
  const names = ["Shape", "order", "A1", "B_2", "C-D", "`Two words`", "Ähre", "classy", "Notes"];
  const members = ["+int size", "-List~int~ items", "#draw(a, b) bool", "+make()$", "~run()*", "RED"];
  let count = 0;
  const declaration = () => {
    const inside = ` {\n${dice.seldom(3, "<<interface>>\n")}${dice.several(3, () => dice.pick(members)).join("\n")}\n}`;
    return `class ${dice.pick(names)}${dice.pick(["", "", "~T~", '["Its label"]'])}${dice.pick(["", ":::warm", inside, inside])}`;
  };
  const statement = (depth: number): string => {
    const kind = dice.below(10);
    if (kind === 0 && depth < 2)
      return `namespace N${count++}${dice.seldom(3, ".inner")} {\n${body(dice, statement, depth + 1)}}`;
    if (kind < 3 || depth > 0) return declaration();
    if (kind === 3) return `${dice.pick(names)} : ${dice.pick(members)}`;
    if (kind === 4) return `note ${dice.seldom(2, `for ${dice.pick(names)} `)}"a --> b"`;
    const amount = () => dice.seldom(4, `${dice.pick(['"1"', '"0..*"'])} `);
    const tail = dice.pick(["", "", "", "<|", "*", "o", "<", "()"]);
    const head = dice.pick(["", "", "", "|>", "*", "o", ">", "()"]);
    const label = dice.seldom(3, ` : ${dice.pick(["owns", "is part of"])}`);
    return `${dice.pick(names)} ${amount()}${tail}${dice.pick(["--", ".."])}${head} ${amount()}${dice.pick(names)}${label}`;
  };
  return `classDiagram\n${declaration()}\n${body(dice, statement, 0)}classDef warm ${dice.pick(css)}\n`;
}

function entities(dice: Dice): string {
  const names = ["CAR", "LINE-ITEM", "person", "T_1", '"Two words"', "Größe", "topic", "manyfold"];
  const attributes = [
    "int id PK",
    'string(9) name "what it is called"',
    "int owner PK, FK",
    "string[] parts",
    "date *day",
  ];
  const amounts = ["only one", "zero or more", "one or many", "zero or one", "1+", "many(0)", "1"];
  let count = 0;
  const statement = (depth: number): string => {
    const kind = dice.below(9);
    if (kind === 0 && depth < 2)
      return `subgraph S${count++}${dice.seldom(2, " [Title]")}\n${body(dice, statement, depth + 1)}end`;
    if (kind === 1) return dice.pick(names) + dice.pick(["", ":::warm", '["An alias"]']);
    if (kind < 4) return `${dice.pick(names)} {\n${dice.several(3, () => dice.pick(attributes)).join("\n")}\n}`;
    const link =
      kind === 4
        ? `${dice.pick(amounts)} ${dice.pick(["to", "optionally to"])} ${dice.pick(amounts)}`
        : dice.pick(["|o", "||", "}o", "}|"]) + dice.pick(["--", ".."]) + dice.pick(["o|", "||", "o{", "|{"]);
    return `${dice.pick(names)} ${link} ${dice.pick(names)} : ${dice.pick(["has", '"is made of"', '""'])}`;
  };
  return `erDiagram\n${dice.pick(names)}\n${body(dice, statement, 0)}classDef warm ${dice.pick(css)}\n`;
}

export const kinds = { flowchart, states, classes, entities };

export function diagramOf(kind: keyof typeof kinds, seed: number): string {
  const dice = new Dice(Math.imul(seed, 2654435761) >>> 0);
  const preamble = dice.seldom(5, "---\ntitle: A title\n---\n") + dice.seldom(9, '%%{init: {"theme": "base"}}%%\n');
  return preamble + kinds[kind](dice);
}
