// What both editors must show. marks.ts explains the notation.
const raw = String.raw;

/** Sources that the program accepts. */
export const figures: Record<string, string> = {
  comments: `«comment % a -- b [c]»\na «comment # "b" $c$ {»\nb`,
  "comments among attributes": `a [«option fill»=«word red», «comment % ] no end»\n  «option initial»] «comment # done»`,
  links: "a «link --» b «link ->» c «link <-» d «link <->» e«link -->»f",
  "links from a word processor": "a «link –» b «link →» c «link ⟷» d «link —>» «text “e % f”»",
  sets: "{a, b} «link --» {c, d}; {tree x} «link --» {group y}",
  "quoted names": raw`«text "a -- b"» «link --» «text "50% \" # [x]"» «link --» «text "c\d"»`,
  text: raw`a [«option label»=«text "100% #1 ] $ { \" }"», «option initial»]`,
  math: raw`a [«option label»=«math $[0, 1] \% \# \$ "$», «option initial»]`,
  "math in math": raw`a [«option label»=«math $\text{if $x$ {is} \}}$», «option initial»]`,
  TeX: raw`a [«option label»=«tex {\textbf{a} \} 5\% #1 ] "}», «option initial»]`,
  "TeX with a comment that hides a brace": `a [«option label»=«tex {x % }»\n  «tex y}», «option initial»]`,
  "TeX that ends in a line break": raw`a [«option label»=«tex {x\\}», «option initial»]`,
  words: "a [«option fill»=«word blue!40»; «option text-width» = «word 2.5cm», «option at»=«word (1, -2.5)»]",
  "an option with a space": "a [«option text» «option width»=«word 2cm»]",
  "a colour": "a [«option fill»=«word #ff8800», «option color»= «word #00AA00»] «comment #ff8800»",
  "a value on a later line": `a [«option fill»= «comment # why»\n  «comment #ff8800»\n\n  «word red», «option initial»]`,
  fields: `a [«option fields»=<«tex {A}» [«option columns»=«word 2»]; «word b» | <«math $c > 0$»; «text "d"»>>, «option fill»=«word red»]`,
  figures: `«keyword graph» g [«option legend»] { a }\n«keyword GRAPH»{b} «keyword tree» «text "t 1"»\n{ r(a, *) }`,
  "a figure with options and no name": `«keyword tree» [«option source»=«word left», «option palette»=«tex {red, blue}»] { r(a) }`,
  "options that run on": `«keyword graph» [«option legend»,\n  «option grid»] { a «link --» b }`,
  wishes: `a «link --» b; «keyword around» a: b\n«keyword Line» : a, b [«option color»=«word red»]\n  «keyword row»:a,b`,
  "a wish about a keyword": `«keyword around» root: line, «text "x:"»\n«keyword around» «text "x:"»: root`,
  tikz: `a; «keyword tikz»: «tex {\\draw[red] (a) -- (0, 1);»\n  «tex \\node {b};}»; a «link --» b`,
  styles: `«keyword every vertex» [«option shape»=«word box»]; «keyword class» hot [«option fill»=«word red»]; a`,
  groups: `«keyword group» g [«option fill»=«word red»] { «keyword group» group { a } }\n«keyword group» h\n{ b }`,
  "fields and frames as ends": `«keyword group» g { a [«option fields»=<«word x»>] }; «keyword group» h { b }\n«keyword group» g «link ->» «keyword group» h; a.x «link --» «keyword group» «text "h"»\n«keyword row»: «keyword group» g, «keyword group» h`,
  steps: `«keyword step» { a }\n«keyword step» [«option label»=«text "a ] b"»] { b }; «keyword step» [«option label»=«tex {\\emph{]}}»] { c }`,
  "vertices named like keywords": `root «link --» group «link --» graph\ngroup; step\ntree «link ->» every «link ->» class\nspq\nline`,
  "such vertices with attributes": `step [«option label»=«text "] {"»]; «keyword group» g [«option fill»=«word red»] { a }\ngroup [«option initial»]\ntree [«option initial»]\nclass [«option initial»]`,
  "such a vertex at the end of an edge": `a «link --» tree [\n«option label»=«word x»]`,
  "names that start like keywords": `graphs [«option initial»]; stepé [\n«option initial»]; tree' [\n«option initial»]; classß [«option initial»]`,
  "names in any script": `«keyword graph» граф { 東京«link --»α' [«option label»=«word Köln»]; «keyword around» 東京: α'; «keyword group» समूह { x } }`,
  spq: `«keyword spq» d { «keyword S»(«keyword Q», «keyword p» («keyword S»(«keyword q», «keyword Q»), «keyword Q» [«option label»=«math $)$»])) }`,
  "spq with names": `«keyword spq» «text "n"» [«option legend»] «comment % Q»\n{ «comment % S(»\n  «keyword S»(Q «link --» aq, aq «link --»\n    q)\n  q [«option initial»]\n}`,
  "spq with one part": `«keyword spq» { «keyword Q» }\n«keyword spq» Q { q «link --» p }\n«keyword spq» { «text "a"» «link --» Q; Q }`,
  "S, P and Q in a tree": "«keyword tree» { S(P(Q), q) }",
};

/** Sources as they are while someone types. */
export const drafts: Record<string, string> = {
  "an unknown option": "a [«option größe»=«word 3»]",
  "an open quote": `a [«option label»="]\nb «link --» c`,
  "an open dollar": `a [«option label»=$]\nb «link --» c`,
  "an open bracket": `«keyword graph» { a [«option initial» }\n«keyword graph» { b }`,
};

const after = "A -- b [c=d] and root: r.";

/** Parts of LaTeX documents. */
export const environments: Record<string, string> = {
  "one line": raw`a -- b \begin{fewlines} «keyword row»: a, b \end{fewlines} ${after}`,
  "options after \\begin": raw`  \begin{fewlinesexample}[«option width»=«word 0.5»«tex \linewidth», «comment % why»
    «option legend»] «keyword graph» {
    a «link --» b }
  \end{fewlinesexample}
${after}`,
  "text before \\end": `\\begin{fewlines}\na «link --» b\nb «link --» c \\end{fewlines} ${after}`,
  "two environments": `\\begin{fewlines}\na «link --» b\n\\end{fewlines}\n${after}\n\\begin{fewlines}\nb «link ->» c\n\\end{fewlines}`,
  "an open quote": `\\begin{fewlines}\na [«option label»="\n\\end{fewlines}\n${after} "`,
  "an open dollar": `\\begin{fewlines}\na [«option label»=$\n\\end{fewlines}\n${after}`,
  "open braces": `\\begin{fewlines}\n«keyword graph» { a [«option label»=«tex {{{x»\n\\end{fewlines}\n${after}`,
  "an open brace on the line of \\end": `\\begin{fewlines} a [«option label»=«tex {x» \\end{fewlines} ${after}`,
  "an open expression": `\\begin{fewlines}\n«keyword spq» { «keyword S»(«keyword Q»,\n\\end{fewlines}\nQ ${after}`,
  "a missing value": `\\begin{fewlines}\na [«option fill»=\n\\end{fewlines}\n${after}`,
  "\\end in a comment": `\\begin{fewlines}\na «comment % b» \\end{fewlines}\n${after}`,
  "a \\begin that is commented out": `% \\begin{fewlines}\n${after}`,
  "a verbatim example": `\\begin{verbatim}\n\\begin{fewlines}\na -- b\n\\end{fewlines}\n\\end{verbatim}`,
  "another environment": `\\begin{fewlinesother}\n${after}\n\\end{fewlinesother}`,
  "in a list": `\\begin{itemize}\\item\n\\begin{fewlines}\na «link --» b\n\\end{fewlines}\n\\end{itemize}`,
  "in a group": `{\\small\n\\begin{fewlines}\na «link --» b\n\\end{fewlines}\n}`,
  "in a formula": `\\[ G =\n\\begin{fewlines}[«option baseline»=«word center»]\na «link --» b\n\\end{fewlines}\n\\]`,
};

export function inEnvironment(figure: string): string {
  return `\\begin{fewlines}\n${figure}\n\\end{fewlines}\n${after}`;
}

export function inDocument(body: string): string {
  return `\\documentclass{article}\n\\begin{document}\n\\section{One}\n${body}\n\\end{document}`;
}
