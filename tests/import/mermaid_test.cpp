// What Mermaid's diagrams look like here. mermaid.spec.ts compares their graphs with those of Mermaid's parser.
#include "api/fewlines.hpp"
#include "base/limits.hpp"
#include "import/read.hpp"

namespace fewlines {
namespace {

Read diagram(const std::string& text) { return {"diagram.mmd", text}; }
Read flowchart(const std::string& body) { return diagram("flowchart TD\n" + body); }

std::string setting_in(const Read& read, std::string_view name) {
  const std::vector<Setting>& settings = read.figures.at(0).settings;
  const auto found = std::ranges::find(settings, name, &Setting::name);
  return found == settings.end() ? "(none)" : found->value;
}

std::string many(int count, const std::string& pattern) {
  std::string text;
  for (int i = 0; i < count; ++i) text += replaced(pattern, "#", std::to_string(i));
  return text;
}

TEST_CASE("Mermaid is found by its content, and takes no file of another format") {
  for (const char* text :
       {"graph TD\na-->b", "graph LR; a-->b", "flowchart\n  a ==> b", "%% note\nflowchart LR\n a --> b",
        "---\ntitle: T\n---\ngraph TD\n a --> b", "graph TD\n a{x} --> b\n subgraph s\n b\n end", "graph\n a(x) --> b",
        "stateDiagram-v2\n a --> b", "stateDiagram\n a --> b : go", "%%{init: {}}%%\ngraph LR\n a --> b",
        "classDiagram\n a ..> b", "\xEF\xBB\xBFgraph TD\r\na --> b\r\n"}) {
    CAPTURE(text);
    CHECK(Read("<stdin>", text).edges() == "a->b");
    CHECK(Read("<stdin>", text).figures.at(0).has_own_look);
  }
  for (const char* text : {"graph TD { a -- b; node [shape=box] }", "graph LR\n{ rankdir=LR; a -- b }",
                           "graph\nG { a -- b }", "graph LR\n// a --> b\n{ a -- b }", "flowchart LR\nLR chart\n",
                           "pie chart\nchart bar\n", "timeline\njourney\n", "flowchart -> b", "flowchart\nb -> c"}) {
    CAPTURE(text);
    CHECK(!Read("<stdin>", text).figures.at(0).has_own_look);
  }
  CHECK(Read("<stdin>", "classDiagram\n a --> b").says("say --from mermaid or --from few"));
}

TEST_CASE("another kind of Mermaid diagram is an error that names it") {
  for (const std::string text : {"sequenceDiagram\n A->>B: hi", "gantt\n  title Plan\n  section One",
                                 "pie title Pets\n \"a\" : 1", "xychart-beta\n bar [1, 2]", "gitGraph:\n commit",
                                 "pie\n\"a\": 1", "timeline\n2020 : a", "mindmap\n  root((x))"}) {
    for (const char* name : {"<stdin>", "diagram.mmd"})
      CHECK(Read(name, text).says(fmt::format("Mermaid's '{}'", text.substr(0, text.find_first_of(" :\n")))));
  }
  CHECK(diagram("a --> b").says("no kind of diagram called 'a'"));
}

TEST_CASE("a flowchart keeps its shapes, links and directions") {
  const Read read = diagram(
      "flowchart RL\n a[x] --- b(x) -.-> c{x} ==> d[(x)] ~~~ e{{x}} <--> f[/x/] --o g(((x))) -- t --> h@{shape: tri}\n"
      "subgraph s [Title]\n direction BT\n a\n end");
  CHECK(read.messages.empty());
  CHECK(read.edges() == "a--b b->c c->d d--e e<>f f->g g->h");
  const std::array outlines{Outline::box,     Outline::rounded,       Outline::diamond,       Outline::cylinder,
                            Outline::hexagon, Outline::parallelogram, Outline::double_circle, Outline::triangle};
  for (int i = 0; i < size_of(outlines); ++i) CHECK(read.vertex(i).outline == outlines[i]);
  CHECK(read.edge(0).advance == Advance::as_written);
  CHECK(read.edge(1).stroke == Stroke::dashed);
  CHECK(read.edge(2).stroke == Stroke::bold);
  CHECK(read.edge(3).stroke == Stroke::invisible);
  CHECK(read.edge(5).head.tip == Tip::dot);
  CHECK(label(read.edge(6)).content == "t");
  CHECK(setting_in(read, "source") == "right");
  const Group& group = *read.figures[0].groups.begin();
  CHECK(group.source == PageSide::bottom);
  CHECK(label(group.appearance).content == "Title");
}

TEST_CASE("in Mermaid, a style goes before a class, and that before the default") {
  const Read read = flowchart(
      "style a fill:rgb(1, 2, 3)\n a:::warm --> b:::warm --> c\n classDef default fill:#00f,stroke:green\n"
      "classDef warm fill:red,font-weight:bold,stroke-dasharray: 5,5\n linkStyle 1 stroke:#f00,stroke-width:4px");
  CHECK(read.messages.empty());
  CHECK(read.vertex(0).fill == rgb(0x010203));
  CHECK(read.vertex(1).fill == rgb(0xFF0000));
  CHECK(read.vertex(2).fill == rgb(0x0000FF));
  CHECK(read.vertex(1).color == rgb(0x008000));
  CHECK(read.vertex(1).stroke == Stroke::dashed);
  CHECK(label(read.vertex(1)).content == "\\textbf{b}");
  CHECK(!read.edge(0).color);
  CHECK(read.edge(1).stroke == Stroke::bold);
}

TEST_CASE("what stands on a filled subgraph can be seen") {
  const Read read =
      flowchart("subgraph s\n a -->|x| b\n end\n classDef default fill:red\n style s fill:#222\n style a fill:none");
  CHECK(read.vertex(0).fill == rgb(0x222222));
  CHECK(read.vertex(1).fill == rgb(0xFF0000));
  CHECK(!is_dark(read.edge(0).color.value_or(rgb(0))));
  CHECK(!is_dark(read.edge(0).text_color.value_or(rgb(0))));
}

TEST_CASE("Mermaid's text stays text, apart from its formulas and its markup") {
  const auto shown = [](const std::string& text) { return label(flowchart("a[\"" + text + "\"]").vertex(0)); };
  for (const std::string text : {"\\input{x} 50% ~ ^ _", "List<String> & a<b and c>d", "$5 or $$", "**not bold**"}) {
    CHECK(shown(text).kind == Text::Kind::plain);
    CHECK(shown(text).content == text);
  }
  CHECK(shown("#36;#36;\\relax#36;#36;").kind == Text::Kind::plain);
  CHECK(shown("#quot;a#quot;<br/>b\\nc").content == "\"a\"\nb\nc");
  CHECK(shown("$$a<b$$").kind == Text::Kind::math);
  CHECK(shown("$$a<b\\gt c\\ltimes d$$").content == "a<b> c\\ltimes d");
  CHECK(shown("if $$\\nu_1$$").content.ends_with("$\\nu_1$"));
  CHECK(shown("`**a***b*`").content == "\\textbf{a}\\textit{b}");
  CHECK(shown("`snake_case_name`").content == "snake_case_name");
  CHECK(flowchart("a[\"$$}\\relax{$$\"]").says("is not complete"));
  // Two halves in different members make no formula.
  CHECK(diagram("classDiagram\n a : $$x\n a : y$$z").fields(0).rows[1][0].text.kind == Text::Kind::plain);
}

TEST_CASE("what Mermaid has and we lack gets one warning") {
  const Read read = diagram(
      "---\ntitle: 'Plan: B'\nconfig:\n  title: no\n---\nflowchart LR\n accTitle: Plan\n accDescr: Two steps.\n"
      " a>x] ---> b[fa:fa-car y]\n click a \"u\"\n style b rx:5\n class c d");
  CHECK(split(read.messages, '\n').size() == 4);
  for (const char* part : {"the configuration", "'odd'", "lengths", "icons", "click", "rx", "'c'", "'d'"})
    CHECK(read.says(part));
  CHECK(setting_in(read, "title") == "Plan: B");
  CHECK(setting_in(read, "alt") == "Plan. Two steps.");
}

TEST_CASE("a state diagram has dots, bars, descriptions, notes and regions") {
  const Read read = diagram(
      "stateDiagram-v2\n direction LR\n [*] --> a\n state f <<fork>>\n a --> f : go\n f --> [*]\n a : First\n a : "
      "more\n"
      " note left of a\n  one\n  two\n end note\n state C {\n x\n --\n y\n }\n f --> C");
  CHECK(read.messages.empty());
  CHECK(read.edges() == "root_start->a a->f f->root_end f->C");
  CHECK(read.vertex(0).outline == Outline::dot);
  CHECK(read.vertex(2).height->ems > read.vertex(2).width->ems);
  CHECK(read.vertex(3).outline == Outline::double_circle);
  CHECK(read.fields(1).rows.at(1).at(0).text.content == "more");
  CHECK(read.vertex(1).note->content == "one\ntwo");
  CHECK(read.vertex(1).label_side == LabelSide::left);
  CHECK(read.figures[0].groups.size() == 3);
}

TEST_CASE("a class diagram has compartments, tips and multiplicities") {
  const Read read = diagram(
      "classDiagram\n class A {\n +get(k) List~List~int~~\n ~int x\n }\n A \"1\" <|-- \"*\" B : is\n B ..* C\n C : "
      "f()$");
  CHECK(read.messages.empty());
  CHECK(read.fields(0).rows.at(1).at(0).text.content == "~int x");
  CHECK(read.fields(0).rows.at(2).at(0).text.content == "+get(k) : List<List<int>>");
  CHECK(read.fields(2).rows.at(1).at(0).text.content == "\\underline{f()}");
  const Figure& figure = read.figures[0];
  CHECK(tip_of(figure, forward(EdgeId(0))) == Tip::hollow);
  CHECK(end_label_of(figure, forward(EdgeId(0)))->content == "1");
  CHECK(end_label_of(figure, backward(EdgeId(0)))->content == "*");
  CHECK(read.edge(0).advance == Advance::as_written);
  CHECK(tip_of(figure, backward(EdgeId(1))) == Tip::diamond);
  CHECK(read.edge(1).stroke == Stroke::dashed);
}

TEST_CASE("an ER diagram has tables and crow's feet") {
  const std::vector<std::pair<std::string, std::vector<Tip>>> cardinalities{
      {"||,only one,1,one", {Tip::bar, Tip::bar}},
      {"o|,zero or one,one or zero", {Tip::bar, Tip::hollow_dot}},
      {"|{,one or more,one or many,many(1),1+", {Tip::crow, Tip::bar}},
      {"o{,zero or more,zero or many,many(0),0+,many", {Tip::crow, Tip::hollow_dot}}};
  for (const auto& [spellings, tips] : cardinalities) {
    for (const std::string_view spelling : split(spellings, ',')) {
      CAPTURE(spelling);
      const Read read = diagram(fmt::format("erDiagram\n A 1 to {} B : has", spelling));
      CHECK(tip_of(read.figures.at(0), backward(EdgeId(0))).list() == tips);
    }
  }
  const Read read = diagram("erDiagram\n A[Alias] { int id PK, FK\n decimal(9, 2) cost }\n A }o..|| B : \"is in\"");
  CHECK(read.fields(0).rows.at(0).at(0).column_span == 3);
  CHECK(read.fields(0).rows.at(1).at(2).text.content == "PK, FK");
  CHECK(read.fields(0).rows.at(2).at(0).text.content == "decimal(9, 2)");
  CHECK(label(read.vertex(1)).content == "(none)");
  CHECK(label(read.edge(0)).content == "is in");
  CHECK(setting_in(read, "forks") == "apart");
  CHECK(read.edge(0).stroke == Stroke::dashed);
}

TEST_CASE("a mistake in Mermaid is told at its place") {
  CHECK(flowchart("a --> b[f(x)]").says("2:8: error: this shape is not closed"));
  CHECK(flowchart("a -> b").says("2:3: error: expected a link"));
  CHECK(flowchart("a -->").says("error: expected a node"));
  CHECK(flowchart("a[\"x]\nb").says("2:4: error: this text has no closing"));
  CHECK(flowchart("subgraph s\na").says("2:1: error: this is never closed"));
  CHECK(flowchart("a\nend").says("3:1: error: this 'end' closes nothing"));
  CHECK(flowchart("a --> b\nlinkStyle 1 color:red").says("3:11: error: there is no link"));
  CHECK(diagram("stateDiagram\n a\n --").says("3:2: error: only a composite state"));
  CHECK(diagram("classDiagram\n class a {\n x").says("error: expected a closing }"));
  CHECK(diagram("erDiagram\n a { int }").says("2:10: error: expected the name"));
}

TEST_CASE("Mermaid past a limit is refused") {
  CHECK(flowchart(many(limits::group_nesting + 1, "subgraph s#\n")).says("groups within each other"));
  CHECK(flowchart(many(limits::groups + 1, "subgraph s#\nend\n")).says("groups in one figure"));
  CHECK(flowchart(many(1001, "a# & ") + "a --> " + many(1001, "b# & ") + "b").says("edges"));
  CHECK(flowchart("a[" + std::string(limits::label_bytes + 1, 'x') + "]").says("4000"));
  CHECK(flowchart("subgraph s\na\nend\n" + many(limits::arranged_vertices, "b# --> s\n")).says("links to groups"));
}

TEST_CASE("a subgraph keeps its frame where its own direction makes a loop") {
  const Result result =
      draw({.inputs = {{"graph RL\n subgraph s\n direction LR\n a --> b --> c\n end\n a --> x --> c\n"}},
            .format = Format::json});
  CHECK(result.messages.empty());
  CHECK(contains(result.output, "\"groups\""));
}

}  // namespace
}  // namespace fewlines
