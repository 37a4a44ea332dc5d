// What a foreign file says is shown, or a warning names it.
#include <regex>

#include "api/fewlines.hpp"
#include "base/random.hpp"
#include "base/unicode.hpp"
#include "cli/workspace.hpp"
#include "import/foreign/color_tables.hpp"
#include "import/foreign/colors.hpp"
#include "import/foreign/entities.hpp"
#include "import/read.hpp"
#include "text/tex_text.hpp"
#include "text/typeset.hpp"

namespace fewlines {
namespace {

Read dot(const std::string& statements, const ReadOptions& options = {}) {
  return {"g.dot", "digraph {" + statements + "}", "", options};
}

std::string converted(const std::string& text, const std::string& name, Format format) {
  const Result result = draw({.inputs = {{text, name}}, .format = format, .page = true});
  INFO(result.messages);
  REQUIRE(result.ok);
  return result.output;
}

/// What SVG would show.
std::string shown(const Text& text) {
  std::vector<std::string> lines;
  for (const TextLine& line : typeset({{text}, 9}).lines) lines.push_back(line.box.reading);
  return joined(lines, "\n");
}

TEST_CASE("dollar signs in a foreign label are mathematics only on request") {
  const std::string labels =
      R"(a [label="$\sigma_1$"]; "$v_1$"; a -> b [label="cost $\nu$\n5%"]; c [label="$5 or $6"])";
  CHECK(dot(labels).says("--math-labels"));
  CHECK(label(dot(labels).vertex(0)).kind == Text::Kind::plain);
  const Read math = dot(labels, {.math_labels = true});
  CHECK(label(math.vertex(0)).content == "\\sigma_1");
  CHECK(label(math.vertex(0)).kind == Text::Kind::math);
  CHECK(label(math.vertex(1)).content == "v_1");
  CHECK(shown(label(math.edge(0))) == "cost ν\n5%");
  CHECK(label(math.vertex(3)).kind == Text::Kind::plain);
  CHECK(label(Read("g.csv", "$x_1$,b", "", {.math_labels = true}).vertex(0)).content == "x_1");
  CHECK(dot("a [label=\"$x}$\"]", {.math_labels = true}).says("is not complete"));
}

TEST_CASE("edge-label shows the weights of every format, and a note says so") {
  const auto [name, text] = GENERATE(
      table<std::string, std::string>({{"g.csv", "source,target,Weight\na,b,2.5"},
                                       {"g.txt", "a b 2.500000e+00"},
                                       {"g.txt", "a b {'weight': 2.5}"},
                                       {"g.csv", ",a,b\na,0,2.5\nb,2.5,0"},
                                       {"g.dot", "graph { a -- b [weight=2.5] }"},
                                       {"g.gml", "graph [ node [id 1] edge [source 1 target 1 weight 2.5] ]"},
                                       {"g.graphml",
                                        "<graphml><key id='d' attr.name='weight'/><graph><node id='a'/><edge "
                                        "source='a' target='a'><data key='d'>2.5</data></edge></graph></graphml>"},
                                       {"g.gexf",
                                        "<gexf><graph><nodes><node id='a'/></nodes><edges><edge source='a' target='a' "
                                        "weight='2.5'/></edges></graph></gexf>"},
                                       {"g.net", "*Vertices 2\n*Edges\n1 2 2.5"},
                                       {"g.txt", "p sp 2 1\na 1 2 2.5"},
                                       {"g.mtx", "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 2.5"}}));
  INFO(text);
  CHECK(contains(lower_case(Read(name, text).remarks), "--edge-label=weight shows it"));
  CHECK(!Read(name, text).edge(0).label);
  CHECK(label(Read(name, text, "", {.edge_label = "weight"}).edge(0)).content == "2.5");
  CHECK(Read(name, text, "", {.edge_label = "none"}).remarks.empty());
  CHECK(Read(name, text, "", {.edge_label = "wieght"}).says("error: edge-label: no edge has 'wieght'"));
}

TEST_CASE("vertex-label shows an attribute, and the options are no part of the figure that is written") {
  CHECK(label(dot("0 [name=Ann]", {.vertex_label = "name"}).vertex(0)).content == "Ann");
  CHECK(label(Read("g.gml", "graph [ node [id 1 age 30] ]", "", {.vertex_label = "age"}).vertex(0)).content == "30");
  const Result result =
      draw({.inputs = {{"a b 3", "g.edges"}}, .format = Format::few, .overrides = "edge-label=weight"});
  CHECK(result.output == "graph {\n  a -- b [label=\"3\"]\n}\n");
}

TEST_CASE("tips are those of Graphviz, yEd and Cytoscape") {
  const auto [name, tip] = GENERATE(table<std::string, Tip>({{"empty", Tip::hollow},
                                                             {"odiamond", Tip::hollow_diamond},
                                                             {"tee", Tip::bar},
                                                             {"crow", Tip::crow},
                                                             {"diamond", Tip::diamond},
                                                             {"dot", Tip::dot}}));
  const Read read = dot(
      fmt::format("a -> b [arrowhead={0}]; a -> b [dir=back, arrowtail={0}]; a -> b [dir=both, arrowtail={0}]", name));
  CHECK(tip_of(read.figures.at(0), reversed(forward(EdgeId(0)))) == tip);
  CHECK(tip_of(read.figures.at(0), forward(EdgeId(1))) == tip);
  CHECK(tip_of(read.figures.at(0), forward(EdgeId(2))) == tip);
  CHECK(tip_of(read.figures.at(0), reversed(forward(EdgeId(2)))) == Tip::arrow);
  CHECK(read.messages.empty());
  CHECK(dot("a -> b [arrowhead=obox]").says("the tip 'obox' is drawn as hollow-diamond"));

  const auto gml = [](const std::string& creator, const std::string& graphics) {
    return Read(
        "g.gml",
        fmt::format(
            "Creator \"{}\" graph [ directed 1 node [id 1] node [id 2] edge [source 1 target 2 graphics [{}]] ]",
            creator, graphics));
  };
  CHECK(gml("yFiles", "fill \"#000000\"").edges() == "1--2");
  CHECK(gml("other", "fill \"#000000\"").edges() == "1->2");
  CHECK(gml("yFiles", "targetArrow \"white_delta\"").edge(0).head.tip == Tip::hollow);
  CHECK(gml("Cytoscape", "source_arrow 0 target_arrow 0").edges() == "1--2");
  CHECK(gml("Cytoscape", "source_arrow 0 target_arrow 3").edges() == "1->2");
  CHECK(gml("Cytoscape", "source_arrow 0 target_arrow 15").edge(0).head.tip == Tip::bar);
}

TEST_CASE("HTML labels keep their scripts and styles, and their text stays text") {
  const Read read =
      dot(R"(a [label=<x<SUB>1</SUB><BR/><B>\N</B> <I>50% \undefined</I>>]; b [label=<<FONT COLOR="red">y</FONT>>]
                           c [shape=record, label=<<B>p</B>|q>])");
  CHECK(label(read.vertex(0)).content ==
        R"(x\textsubscript{1}\\\textbf{a}\ \mbox{}\textit{50\symbol{37}\ \textbackslash{}undefined})");
  CHECK(shown(label(read.vertex(0))) == "x₁\na 50% \\undefined");
  CHECK(label(read.vertex(1)).content == "y");
  CHECK(read.vertex(1).text_color == rgb(0xFF0000));
  CHECK(read.fields(2).rows.at(0).at(0).text.content == "\\textbf{p}");
}

TEST_CASE("records and tables are fields, aligned as written") {
  const std::string record = R"(a [shape=record, label="{<in> A|x\ly\l|{p|q\r}}"])";
  const Field column = dot(record).fields(0);
  REQUIRE(column.rows.size() == 3);
  CHECK(column.rows[0][0].text.content == "A");
  CHECK(column.rows[1][0].text.content == "x\ny");
  CHECK(column.rows[1][0].align == TextAlign::left);
  CHECK(column.rows[2][0].rows.at(0).at(1).align == TextAlign::right);
  CHECK(dot("rankdir=LR;" + record).fields(0).rows.size() == 1);
  CHECK(dot(R"(a [shape=record, label="{x"])").says("braces of this record"));
  CHECK(dot("a [shape=record, label=\"" + std::string(60, '{') + "\"]").says("too many fields within each other"));

  const Read read =
      dot(R"(t [shape=plain, label=<<TABLE CELLBORDER="0"><TR><TD COLSPAN="2" BGCOLOR="red">h</TD></TR><HR/>
                           <TR><TD ALIGN="LEFT">l</TD><VR/><TD>r</TD></TR></TABLE>>])");
  const Field& table = read.fields(0);
  CHECK(read.vertex(0).outline == Outline::box);
  CHECK(table.rows.at(0).at(0).column_span == 2);
  CHECK(table.rows[0][0].fill == rgb(0xFF0000));
  CHECK(table.rows.at(1).at(0).align == TextAlign::left);
  CHECK(table.rows[1].at(1).rules == std::array{true, false, false, true});
}

TEST_CASE("entities are characters in every kind of label, and pdflatex sets them all", "[tex]") {
  const Read read = dot(
      R"(a [label="&rArr;", xlabel="&oplus;"]; b [label=<&thetasym;>]; c [shape=record, label="&lArr;|x"]; a -> b [headlabel="&sum;"])");
  CHECK(label(read.vertex(0)).content == "⇒");
  CHECK(read.vertex(0).note->content == "⊕");
  CHECK(label(read.vertex(1)).content == "ϑ");
  CHECK(read.fields(2).rows[0][0].text.content == "⇐");
  CHECK(read.edge(0).head.label->content == "∑");

  const testing::Workspace here;
  const std::string known =
      here.run({"python3", "-c", "import html.entities as e\nfor n, c in e.name2codepoint.items(): print(n, c)"}).out;
  std::string statements;
  for (const std::string_view line : split(trimmed(known), '\n')) {
    const std::vector<std::string_view> words = split(line, ' ');
    CHECK(without_entities(fmt::format("&{};", words.at(0))) == without_entities(fmt::format("&#{};", words.at(1))));
    statements += fmt::format("n{0} [label=\"a&{0};b\"]\n", words[0]);
  }
  CHECK(std::ranges::count(statements, '\n') == 252);
  const testing::RunResult run = here.fewlines({"--from", "dot", "-o", "all.pdf"}, "graph {" + statements + "}");
  CHECK(run.err == "");  // NOLINT(readability-container-size-empty): this shows the text
}

TEST_CASE("every named colour and every scheme is what Graphviz makes of it") {
  std::vector<std::string> names{"/svg/green", "0.5 1 1"};
  for (int level = 0; level <= 100; ++level) names.push_back(fmt::format("grey{}", level));
  for (const std::string_view entry : split(trimmed(named_colors), ' ')) {
    const std::string_view name = entry.substr(0, entry.find('#'));
    for (std::size_t shade = 0; 6 * shade + name.size() + 1 < entry.size(); ++shade)
      names.push_back(std::string(name) + (shade > 0 ? std::to_string(shade) : ""));
  }
  for (const auto& [picks, entries] : brewer_schemes) {
    for (const std::string_view entry : split(trimmed(entries), ' ')) {
      for (const std::string_view pick : split(picks, ' ')) {
        for (int i = 1; i <= size_of(pick); ++i)
          names.push_back(fmt::format("/{}{}/{}", entry.substr(0, entry.find('#')), pick.size(), i));
      }
    }
  }
  std::string graph = "graph { node [style=filled, shape=box, label=\"\"]\n";
  for (int i = 0; i < size_of(names); ++i) graph += fmt::format("{} [fillcolor=\"{}\"]\n", i, names[i]);
  const std::string drawn = testing::Workspace().run({"dot", "-Kosage", "-Txdot"}, graph + "}").out;
  const std::regex filling(R"(\n\t(\d+)\s+\[_draw_="c 7 -#000000 C 7 -(#\w{6}))");
  int checked = 0;
  for (std::sregex_iterator match(drawn.begin(), drawn.end(), filling); match != std::sregex_iterator();
       ++match, ++checked) {
    const std::string& name = names.at(std::stoul((*match)[1]));
    if (foreign_color(name) != parse_color((*match)[2].str())) FAIL(name);
  }
  CHECK(checked == size_of(names));
  CHECK(checked > 2000);
  CHECK(foreign_color("Light Grey") == rgb(0xD3D3D3));
  CHECK(foreign_color("#fc0") == rgb(0xFFCC00));
  CHECK(!foreign_color("red9"));
  CHECK(!foreign_color("3"));
}

TEST_CASE("transparency and combined styles are as Graphviz draws them") {
  const Read read = dot(
      R"(a [color=transparent]; b [style=filled, fillcolor=none, color=teal]; c [style=filled, color="#0000FF00", fillcolor=red]
    d [style=filled, colorscheme=blues9, fillcolor=9]; a -> b [style="dashed,bold"]; a -> b [penwidth=3, style=dotted]; a -> b [color=none, label=x])");
  CHECK(read.vertex(0).outline == Outline::none);
  CHECK(!read.vertex(1).fill);
  CHECK(read.vertex(1).color == rgb(0x008080));
  CHECK(read.vertex(2).stroke == Stroke::none);
  CHECK(read.vertex(3).fill == rgb(0x08306B));
  CHECK(read.edge(0).stroke == Stroke::bold_dashed);
  CHECK(read.edge(1).stroke == Stroke::bold_dotted);
  CHECK(read.edge(2).stroke == Stroke::none);
  CHECK(read.messages.empty());
  CHECK(testing::holds(converted("a -- b [stroke=bold-dashed]", "g.few", Format::svg), "stroke-dasharray"));
  CHECK(testing::holds(converted("a -- b [stroke=none, label=seen]", "g.few", Format::svg), "seen"));
}

TEST_CASE("one warning lists what is left out") {
  CHECK(dot("a [image=\"a.png\", fontsize=30, width=2, color=nosuch]")
            .says("the drawing leaves out fontsize, image, the colour 'nosuch'\n"));
  CHECK(dot("a [shape=star]").says("the shape 'star' is drawn as box"));
}

TEST_CASE("groups and labels are found however they are declared") {
  CHECK(dot("subgraph s { cluster=true; a; b }").figures.at(0).groups.size() == 1);
  const Read gml("g.gml", "graph [ node [id 1 label \"box\" isGroup 1] node [id 2 gid 1] node [id 3] ]");
  CHECK(gml.order() == 2);
  CHECK(gml.figures.at(0).vertices[VertexId(0)].group == GroupId(0));
  CHECK(label(Read("g.graphml", "<graphml><graph><node id='a'><data key='label'>A</data></node></graph></graphml>")
                  .vertex(0))
            .content == "A");
  CHECK(label(Read("g.graphml",
                   "<graphml><graph><key id='d' attr.name='label'/><node id='a'><data "
                   "key='d'>A</data></node></graph></graphml>")
                  .vertex(0))
            .content == "A");
}

TEST_CASE("plain text is the same text after it was written as TeX") {
  const std::u32string signs = U"ab1 \n%<>&#_^~\\{}$\"'`!?:;[]*|-,→≤αðę«…⊄♥";
  Random random(1);
  for (int round = 0; round < 300; ++round) {
    std::string text = "x";
    for (int i = 0; i < 8; ++i) text += to_utf8(signs[random.below(size_of(signs))]);
    MissingCharacters ignored;
    const std::string tex = to_tex({Text::Kind::plain, text}, ignored);
    INFO(tex);
    // Spaces take room, but are not read at the ends of a line, nor twice.
    const auto spaceless = [](const std::string& words) { return replaced(words, " ", ""); };
    REQUIRE(spaceless(shown({Text::Kind::tex, tex})) == spaceless(replaced(text, "♥", "♡")));
  }
}

TEST_CASE("a foreign figure gives the same picture by way of .few text") {
  const std::string text = GENERATE(
      R"(graph { a [label="50% (n<30)
x"] })",
      R"(digraph { a [shape=Mrecord, label="{A|x\ly\l|{p|}}"]; a -> b [arrowhead=tee, style="bold,dotted"] })",
      R"(graph { t [shape=none, label=<<TABLE BORDER="0"><TR><TD ROWSPAN="2" BORDER="1" SIDES="r" BGCOLOR="navy">a</TD><TD>x<SUP>2</SUP></TD></TR><TR><TD>b</TD></TR></TABLE>>] })");
  const std::regex words(">[^<]+<");
  const auto texts_of = [&](const std::string& svg) {
    std::string all;
    for (std::sregex_iterator match(svg.begin(), svg.end(), words); match != std::sregex_iterator(); ++match)
      all += match->str();
    return all;
  };
  const std::string few = converted(text, "g.dot", Format::few);
  CHECK(texts_of(converted(few, "g.few", Format::svg)) == texts_of(converted(text, "g.dot", Format::svg)));
  CHECK(converted(few, "g.few", Format::few) == few);
}

}  // namespace
}  // namespace fewlines
