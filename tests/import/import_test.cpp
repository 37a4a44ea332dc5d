#include "import/read.hpp"

namespace fewlines {
namespace {

using namespace std::string_literals;

std::string as_utf16(std::string_view ascii) {
  std::string bytes = "\xFF\xFE";
  for (const char c : ascii) bytes += {c, '\0'};
  return bytes;
}

TEST_CASE("every format is read by extension and by content, however it was saved") {
  const std::vector<std::pair<std::string, std::string>> files{
      {"g.few", "0 -- 1\n1 -- 2\n"},
      {"g.GV", "// path\ngraph {\n0 -- 1\n1 -- 2\n}\n"},
      {"g.graphml",
       "<graphml>\n<graph>\n<node id='0'/><node id='1'/><node id='2'/>\n"
       "<edge source='0' target='1'/><edge source='1' target='2'/></graph></graphml>\n"},
      {"g.gml",
       "graph [\nnode [ id 0 ] node [ id 1 ] node [ id 2 ]\nedge [ source 0 target 1 ] edge [ source 1 target 2 ] ]\n"},
      {"g.g6", ">>graph6<<Bg\n"},
      {"g.s6", ":Bd\n"},
      {"g.csv", "source,target\n0,1\n1,2\n"},
      {"g.edges", "0 1\n1 2\n"},
      {"g.csv", "0,1,0\n1,0,1\n0,1,0\n"},
      {"g.adjlist", "0: 1\n1: 0, 2\n2: 1\n"},
      {"g.tgf", "1 0\n2 1\n3 2\n#\n1 2\n2 3\n"},
      {"g.sif", "0 pp 1\n1 pp 2\n"},
      {"g.net", "*Vertices 3\n1 \"0\"\n2 \"1\"\n3 \"2\"\n*Edges\n1 2\n2 3\n"},
      {"g.gexf",
       "<gexf>\n<graph><nodes><node id='0'/><node id='1'/><node id='2'/></nodes>\n"
       "<edges><edge source='0' target='1'/><edge source='1' target='2'/></edges></graph></gexf>\n"}};
  for (const auto& [name, text] : files) {
    for (const std::string& saved : {text, "\uFEFF" + text, as_utf16(text), replaced(text, "\n", "\r\n"),
                                     replaced(text, "\n", "\r"), std::string(trimmed(text)), "\n" + text + "\n\n"}) {
      CAPTURE(name, saved);
      CHECK(Read(name, saved).edges() == "0--1 1--2");
      CHECK(Read("<stdin>", saved).edges() == "0--1 1--2");
      CHECK(Read(name, saved).messages.empty());
    }
  }
}

TEST_CASE("a slip in .few text is not mistaken for another format") {
  CHECK(Read("in", "graph g { a -- b [colr=red] }").says("did you mean 'color'"));
  CHECK(Read("in", "a - b\nb - c\n").says("in:1:3: error"));
  CHECK(Read("in", "around a b, c\naround b a, c\n").says("a colon follows"));
  CHECK(Read("in", "face a, b, c\nface a, c, d\n").says("a colon follows"));
  CHECK(Read("in", "lime: a, b\nouter: a, b\n").says("unknown statement"));
  CHECK(Read("in", "graph { a -- b [fill=red] }").says("an edge has no 'fill'"));
  CHECK(Read("in", "graph {\n a -- b; c\n line: a, c\n}").figures.empty());
  CHECK(Read("in", "1 -- 2\n#\n2 -- [\n").says("expected a vertex"));
  CHECK(Read("in", "a => b\nb => c\n").says("in:1:3: error"));
  CHECK(Read("in", "Dhc\n").says("--from graph6"));
  CHECK(Read("in", "graph { rankdir=LR; a -- b }").edges() == "a--b");
  CHECK(Read("in", "% nothing\n").says("there is no graph"));
  CHECK(Read("in.gv", "\x1F\x8B\x08").says("compressed"));
}

TEST_CASE("DOT keeps edges in written order, with their direction") {
  CHECK(Read("g.dot", "digraph { c -> a; a -> {b c} [dir=both]; b -> c [arrowhead=none] }").edges() ==
        "c->a a<>c a<>b b--c");
  CHECK(Read("g.dot", "strict graph { a -- b; b -- a }").edges() == "a--b");
  CHECK(Read("g.dot", "DiGraph {\u00A0“a b” → c –> d }").edges() == "a b->c c->d");
  CHECK(Read("g.dot", "graph { a–b; \"x–y\" — b }").edges() == "a--b x–y--b");
  const Read two("g.dot", "graph G { a -- b } digraph G { c -> d }");
  CHECK(two.edges(1) == "c->d");
  CHECK(two.figures[1].name == "G-2");
}

TEST_CASE("DOT labels and looks are translated") {
  const Read read("g.dot", R"(digraph {
    a [label="\N:\n100% &lt; $x", shape=box, style="filled,dashed", fillcolor=lightblue]
    b [texlbl="$\beta$", color="#FF000080"]; c_1 [texmode=math]; d [label=""]; e
    f [shape=record, label="<p> one|{two|}"]; g [label=<<b>x</b><br/>y &amp; z>]; h [label=<i>]
    a -> b [label="\E", style=dotted, color=black] })");
  CHECK(label(read.vertex(0)).content == "a:\n100% < $x");
  CHECK(label(read.vertex(0)).kind == Text::Kind::plain);
  CHECK(read.vertex(0).outline == Outline::box);
  CHECK(read.vertex(0).stroke == Stroke::dashed);
  CHECK(read.vertex(0).fill == rgb(0xADD8E6));
  CHECK(label(read.vertex(1)).content == "$\\beta$");
  CHECK(label(read.vertex(1)).kind == Text::Kind::tex);
  CHECK(read.vertex(1).color == rgb(0xFF8080));
  CHECK(label(read.vertex(2)).kind == Text::Kind::math);
  CHECK(label(read.vertex(3)).content.empty());
  CHECK(!read.vertex(4).label);
  CHECK(read.fields(5).rows.at(0).at(0).text.content == "one");
  CHECK(label(read.vertex(6)).content == R"(\textbf{x}\\y \&\ z)");
  CHECK(label(read.edge(0)).content == "a->b");
  CHECK(!read.edge(0).color);
  CHECK(read.messages.empty());
}

TEST_CASE("white on a coloured background stays visible") {
  CHECK(!Read("g.dot", "graph { bgcolor=black; a -- b [color=white] }").edge(0).color);
  CHECK(Read("g.dot", "graph { a -- b [color=white] }").edge(0).color == rgb(0xFFFFFF));
}

TEST_CASE("a bad DOT file is an error at its place, and does not spoil the next") {
  const std::vector<std::pair<std::string, std::string>> cases{
      {"graph {\n a -- b\n c -> d }", "3:4: error: unexpected '->'"},
      {"digraph {\n a -> ", "2:6: error: the file ends"},
      {"graph { a [label=\"x] }", "1:18: error: this string is never closed"},
      {"graph { a } /* b", "1:13: error: this comment"},
      {"graph { a } }", "1:13: error: unexpected '}'"},
      {"graph { a @ b }", "1:11: error: this character"},
      {"graph { a [texlbl=\"{x\"] }", "is not complete"},
      {"graph " + std::string(200, '{'), "too many nested subgraphs"}};
  for (const auto& [text, message] : cases) {
    CHECK(Read("g.dot", text).says(message));
    CHECK(Read("g.dot", "graph { x -- y }").edges() == "x--y");
  }
  std::string set;
  for (int i = 0; i < 2000; ++i) set += fmt::format(" v{}", i);
  CHECK(Read("g.dot", fmt::format("graph {{ {{{0}}} -- {{{0}}} }}", set)).says("too many edges"));
  CHECK(Read("g.dot", fmt::format("graph {{ subgraph s {{{}}} subgraph s {{}} -- subgraph s {{}} }}", set))
            .says("too many edges"));
}

TEST_CASE("GraphML labels, groups and errors") {
  const Read read("g.graphml", R"(<graphml>
    <key id="d0" for="node" attr.name="Label"/><key id="r" attr.name="r"/><key id="g" attr.name="g"/>
    <key id="b" attr.name="b"/><key id="d1" for="edge" attr.name="label"><default>e</default></key>
    <graph edgedefault="directed">
      <edge source="a" target="b"/>
      <node id="a"><data key="d0">A &amp; B</data><data key="r">255</data><data key="g">0</data><data key="b">1</data></node>
      <node id="group"><graph><node id="b"><data key="d6"><y:ShapeNode><y:Fill color="#FFCC00"/>
        <y:NodeLabel>yEd<y:LabelModel/></y:NodeLabel><y:Shape type="diamond"/></y:ShapeNode></data></node></graph></node>
      <edge source="a" target="b" directed="false"/>
      <edge source="a" target="b"><data key="d9"><y:Arrows source="standard" target="none"/></data></edge>
    </graph></graphml>)");
  CHECK(read.edges() == "a->b a--b a<-b");
  CHECK(read.figures[0].vertices.size() == 2);
  CHECK(label(read.vertex(0)).content == "A & B");
  CHECK(read.vertex(0).fill == rgb(0xFF0001));
  CHECK(label(read.vertex(1)).content == "yEd");
  CHECK(read.vertex(1).outline == Outline::diamond);
  CHECK(label(read.edge(0)).content == "e");
  CHECK(read.figures[0].vertices[VertexId(1)].group == GroupId(0));
  CHECK(Read("g.graphml", "<graphml><graph>\n<edge source='a' target='b'/></graph></graphml>")
            .says("2:2: error: no node"));
  CHECK(Read("g.graphml", "<graphml><graph>\n<node id='a'/>").says("cut off"));
  CHECK(Read("g.xml", "<svg/>").says("not GraphML"));
  CHECK(Read("g.graphml", "<gexf/>").says("--from gexf"));
}

TEST_CASE("GML names vertices by their labels where those differ") {
  const std::string edge = "edge [ source 1 target 2 label \"x\" ] ]";
  const Read named(
      "g.gml", "Creator \"me\" graph [ directed 1 node [id 1 label \"&auml;\"] Node [id 2 label \"&#955;\"]" + edge);
  CHECK(named.edges() == "ä->λ");
  CHECK(label(named.edge(0)).content == "x");
  const Read same("g.gml", "graph [ node [id 1 label \"Q\"] node [id 2 label “Q”]" + edge);
  CHECK(same.edges() == "1--2");
  CHECK(label(same.vertex(1)).content == "Q");
  CHECK(Read("g.gml", "graph [ node [id 1]\n" + edge).says("2:17: error: no node has the id '2'"));
  CHECK(Read("g.gml", "graph [\n node [ id 1 ]").says("1:1: error: this list is never closed"));
}

TEST_CASE("graph6, sparse6 and digraph6 give a figure for each line") {
  const Read read("g.g6", "DQc\n:Fa@x^\n&DI?AO?\n");
  CHECK(read.edges(0) == "0--2 1--3 0--4 3--4");
  CHECK(read.edges(1) == "0--1 0--2 1--2 5--6");
  CHECK(read.edges(2) == "0->2 0->4 3->1 3->4");
  CHECK(Read("g.g6", "~??~" + std::string(326, '?')).figures.at(0).vertices.size() == 63);
  CHECK(Read("g.g6", "DQc\nDQ").says("2:1: error: a graph of order 5 takes 2 characters"));
  CHECK(Read("g.g6", ":~~~~~~~~").says("too many vertices"));
}

TEST_CASE("planar_code keeps its embedding") {
  const std::string k4 = "\4\2\3\4\0\1\4\3\0\1\2\4\0\1\3\2\0"s;
  const Read read("in", ">>planar_code<<" + k4 + k4);
  REQUIRE(read.figures.size() == 2);
  const Graph graph = graph_of(read.figures[1]);
  std::vector<int> around_second;
  for (const DartId dart : read.figures[1].wishes.at(1).darts) around_second.push_back(graph.target(dart).index + 1);
  CHECK(around_second == std::vector{1, 4, 3});

  CHECK(Read("in", ">>planar_code le<<\0\2\0\2\0\0\0\1\0\0\0"s).edges() == "1--2");
  CHECK(Read("g.pc", "\0\0\2\0\2\0\0\0\1\0\0"s).edges() == "1--2");
  CHECK(Read("g.pc", k4 + k4.substr(0, 9)).says("graph 2 is cut off"));
  CHECK(Read("g.pc", "\2\2\0\0"s).says("at only one end"));

  // A triangle with one side doubled is plane only if the two edges meet their ends in opposite orders.
  const Figure doubled = Read("g.pc", "\3\2\2\3\0\1\1\3\0\1\2\0"s).figures.at(0);
  CHECK(doubled.wishes[0].darts[0] == reversed(doubled.wishes[1].darts[1]));
}

TEST_CASE("edge lists as people write them") {
  for (const char* text :
       {"a,b\nb,c", "a;b;1,5\nb;c;2,5", "a\tb\n\nb\tc\t\n", "  a   b\nb\u00A0c # last", "sep=|\na|b\nb|c",
        "My graph,,\n,,\nWeight,To,From\n1,b,a\n2,c,b", "\"a\", \"b\"\n“b”,c", "a b {}\nb c {'weight': 2, 'x': 1}",
        "% konect\na - b\nb – c", ",a,b\n,b,c", "source,target\na,b\nsource,target\nb,c"}) {
    CAPTURE(text);
    CHECK(Read("g.csv", text).edges() == "a--b b--c");
    CHECK(Read("g.csv", text).messages.empty());
  }
  const Read gephi("g.csv", "Source,Target,Type,Label\n\"x, \"\"y\"\"\",New York,Directed,road\n");
  CHECK(gephi.edges() == "x, \"y\"->New York");
  CHECK(label(gephi.edge(0)).content == "road");
}

TEST_CASE("weights with decimal commas do not make a list comma-separated") {
  CHECK(Read("in", "1 2 0,5\n2 3 1,5\n3 1 2,5\n").edges() == "1--2 2--3 3--1");
  CHECK(Read("g.csv", "Gate 1,2\nGate 2,3\nGate 3,1\n").edges() == "Gate 1--2 Gate 2--3 Gate 3--1");
}

TEST_CASE("a doubtful edge list names the doubt") {
  const Read titled("g.edges", "Roads from here to there\n1 2\n2 3\n");
  CHECK(titled.edges() == "1--2 2--3");
  CHECK(titled.says("1:1: warning: this row is taken for a title"));
  CHECK(Read("g.csv", "left,right\n1,2\n2,3").edges() == "1--2 2--3");
  CHECK(Read("g.csv", "Ann,Bo\nCy,Di\nDi,Ed").says("may be a header"));
  CHECK(Read("g.edges", "a b\nNew York b\nb c", "edges").says("2:1: error: this row has 3 words"));
  CHECK(Read("g.csv", "a,b\n#N/A,b").says("2:1: warning: rows that start with #"));
  CHECK(Read("g.csv", "1,2\n2.0,1").says("'2' and '2.0' are read as two vertices"));
  CHECK(Read("g.csv", "a,b\nb,c\nc,\"d").says("3:3: error: this quotation mark is never closed"));
}

}  // namespace
}  // namespace fewlines
