// Sets blocks of code so that they fit the page.

/** How many characters of 1 pt would fill a line. See the page and the typewriter font in preamble.tex. */
const lineCapacity = 845;
const usualSize = 9;
const leastSize = 7.5;
/** A block of up to this many lines stays on one page. */
const mostUnbroken = 20;

/** Breaks a line at its spaces where it can, and marks each break. */
function wrap(line: string, width: number): string[] {
  const lines: string[] = [];
  let rest = Array.from(line);
  while (rest.length > width) {
    const space = rest.lastIndexOf(" ", width);
    const cut = space > width / 2 ? space : width;
    lines.push(rest.slice(0, cut).join(""));
    rest = Array.from(`    ↪ ${rest.slice(cut).join("").trimStart()}`);
  }
  return [...lines, rest.join("")];
}

/** Long lines first make the type smaller, and are broken only when it is at its smallest. */
export function listing(code: string, environment: "Code" | "ExampleCode"): string {
  const lines = code.split("\n");
  const longest = Math.max(...lines.map((line) => Array.from(line).length));
  const size = Math.max(leastSize, Math.min(usualSize, Math.floor((10 * lineCapacity) / longest) / 10));
  const wrapped = lines.flatMap((line) => wrap(line, Math.floor(lineCapacity / size)));
  const options = `fontsize=\\codesize{${size}}${wrapped.length <= mostUnbroken ? ", samepage" : ""}`;
  return [`\\begin{${environment}}[${options}]`, ...wrapped, `\\end{${environment}}`].join("\n");
}
