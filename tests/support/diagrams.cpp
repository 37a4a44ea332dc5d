#include "support/diagrams.hpp"

#include <fmt/core.h>

#include <array>
#include <numeric>

#include "base/text.hpp"
#include "support/graphs.hpp"

namespace fewlines::testing {
namespace {

class DiagramWriter {
 public:
  DiagramWriter(Random& random, DiagramMix mix)
      : random_(random),
        mix_(mix),
        count_(2 + random.below(mix.most_vertices - 1)),
        edges_(shuffled(random_connected(count_, random.below(5), 6, random.one_in(3), random), random)) {}

  std::string write() {
    const std::string layout = mix_.positions              ? "fixed"
                               : mix_.trees || mix_.layers ? "directed"
                                                           : any("segments|directed|directed|bends|cover");
    text_ = fmt::format("{} [effort=1, layout={}{}] {{\n", mix_.trees ? "tree" : "graph", layout, options());
    if (random_.one_in(4)) edges_.pop_back();
    if (mix_.trees) write_tree();
    if (random_.one_in(3)) text_ += fmt::format("every vertex [shape={}]\n", any("box|rounded|dot|ellipse"));
    if (mix_.straight_percent > 50) text_ += "every edge [route=straight]\n";
    write_vertices();
    for (const auto& [from, to] : edges_) {
      const std::string source = end_at(from);
      const std::string target = end_at(to);
      text_ += fmt::format("{} {} {} [{}]\n", source, any("->|->|->|--|<-"), target, edge_attributes());
    }
    if (mix_.layers) write_layers();
    if (mix_.groups) write_groups();
    if (mix_.ends && groups_ > 0) write_frame_ends();
    for (int i = mix_.lineups ? random_.below(3) : 0; i > 0; --i) write_lineup();
    for (int i = mix_.steps ? random_.below(4) : 0; i > 0; --i) write_step();
    return text_ + "}\n";
  }

 private:
  std::string any(std::string_view words, char between = '|') {
    return std::string(random_.pick(split(words, between)));
  }
  std::string label() { return any("x|\"two words\"|$\\frac{a}{b}$|\"0..*\"|\"a rather longer label\""); }
  std::vector<int> some_order(int count) {
    std::vector<int> numbers(count);
    std::iota(numbers.begin(), numbers.end(), 0);
    random_.shuffle(numbers);
    return numbers;
  }

  bool has_fields(int vertex) const { return mix_.ends && (vertex + count_) % 3 > 0; }
  std::string end_at(int vertex) { return std::to_string(vertex) + (has_fields(vertex) ? any("|.a|.b|.c") : ""); }
  std::string any_group() { return fmt::format("group g{}", 1 + random_.below(groups_)); }

  void write_frame_ends() {
    for (int i = random_.below(4); i > 0; --i) {
      std::vector ends{any_group(), random_.one_in(3) ? any_group() : end_at(random_.below(count_))};
      random_.shuffle(ends);
      const std::string link = any("->|->|--");
      if (ends[0] != ends[1]) text_ += fmt::format("{} {} {} [{}]\n", ends[0], link, ends[1], edge_attributes());
    }
    for (int i = random_.below(3); i > 0; --i) {
      text_ += any_group();
      text_ += fmt::format(" [{}] {{}}\n",
                           any("source=left|source=top|source=right|side=left|side=below|side={above, right}"));
    }
    if (outer_groups_.size() < 2 || random_.one_in(2)) return;
    random_.shuffle(outer_groups_);
    text_ += fmt::format("{}: {}\n", any("row|column"), joined(outer_groups_, ", "));
  }

  std::string options() {
    std::string text;
    for (const std::string_view choices :
         {"source=left|source=bottom", "rotate=90|mirror", "color=none|crossings=hop", "grid|width=5cm"})
      text += random_.one_in(4) ? ", " + any(choices) : "";
    if (mix_.sizes) text += any("|, width=4cm|, width=5cm, fold|, height=4cm, fold|, width=3cm, height=9cm, fold");
    return text;
  }

  /// The vertices stand in the order of their numbers, and few other edges stay.
  void write_tree() {
    int depth = 1;
    text_ += "0(1";
    for (int vertex = 2; vertex < count_; ++vertex) {
      const bool descends = random_.one_in(2);
      for (; !descends && depth > 1 && random_.one_in(2); --depth) text_ += ")";
      text_ += fmt::format("{}{}", descends ? any("(|(|(|(, ") : ", ", vertex);
      depth += descends ? 1 : 0;
    }
    text_ += std::string(depth, ')') + "\n";
    edges_.resize(std::min(size_of(edges_), random_.below(3)));
  }

  void write_layers() {
    for (int set = random_.below(4); set > 0 && count_ > 5; --set) {
      const std::vector<int> v = some_order(count_);
      text_ += fmt::format("{{{}, {}}} -> {{{}, {}{}}} [{}]\n", v[0], v[1], v[2], v[3],
                           random_.one_in(2) ? fmt::format(", {}", v[4]) : "", any("||stroke=dashed|head=hollow"));
    }
    for (const auto& [from, to] : edges_) {
      if (random_.one_in(6)) text_ += fmt::format("{} -> {} [{}]\n", to, from, any("|label=x|advance=false"));
      if (random_.one_in(8)) text_ += fmt::format("{} [shape=diamond]\n", from);
    }
  }

  void write_vertices() {
    constexpr int side = 5;
    const std::vector<int> places = some_order(side * side);
    for (int vertex = 0; vertex < count_; ++vertex) {
      std::string list =
          mix_.positions ? fmt::format("at=({}, {}) ", places[vertex] % side, places[vertex] / side) : "";
      if (has_fields(vertex))
        list +=
            ", fields=" + any("<a | b | c>/<a; b; c>/<title; <a | b | c>>/<\"\" [name=a] | b | \"\" [name=c]>", '/');
      if (mix_.marks && random_.one_in(5)) list += ", note=" + label();
      if (mix_.marks && random_.one_in(8)) list += ", " + any("initial|shape=diamond|label=\"a wide one\"");
      if (mix_.sizes && random_.one_in(6)) list += ", " + any("width=15mm|height=3em|width=2cm, height=2mm|width=same");
      text_ += fmt::format("{} [{}]\n", vertex, list.substr(list.starts_with(',') ? 1 : 0));
    }
  }

  std::string edge_attributes() {
    std::vector<std::string> list;
    if (mix_.marks && random_.one_in(5)) list.push_back(any("head=|tail=") + any(tip_words));
    if (mix_.ends && random_.one_in(10)) list.push_back(any("head={crow, hollow-dot}|tail={bar, bar}"));
    if (mix_.marks && random_.one_in(6)) list.push_back(any("label=|head-label=|tail-label=") + label());
    if (mix_.lineups && random_.one_in(12)) list.push_back(any("from=|to=") + any(side_words));
    if (mix_.straight_percent > 0)
      list.emplace_back(random_.below(100) < mix_.straight_percent ? "route=straight" : "route=orthogonal");
    return joined(list, ", ");
  }

  void write_groups() {
    int depth = 0;
    for (const int vertex : some_order(mix_.positions ? std::min(count_, 2) : count_)) {
      if (depth < 3 && random_.one_in(mix_.trees ? 8 : 3)) {
        if (depth == 0) outer_groups_.push_back(fmt::format("group g{}", groups_ + 1));
        text_ += fmt::format("group g{} [{}] {{\n", ++groups_,
                             random_.one_in(2)
                                 ? "label=" + label()
                                 : any(mix_.sizes ? "|width=3cm|height=25mm" : "|stroke=invisible|fill=yellow"));
        ++depth;
      }
      text_ += fmt::format("{}\n", vertex);
      for (; depth > 0 && random_.one_in(3); --depth) text_ += "}\n";
    }
    for (; depth > 0; --depth) text_ += "}\n";
  }

  void write_lineup() {
    if (!edges_.empty() && random_.one_in(4)) {
      const auto [from, to] = random_.pick(edges_);
      text_ += fmt::format("line: {}, {} [color={}]\n", from, to, any("none|red"));
      return;
    }
    const std::vector<int> vertices = some_order(count_);
    text_ += fmt::format("{}: {}, {}", any("row|column"), vertices[0], vertices[1]);
    text_ +=
        (count_ > 2 && random_.one_in(3) ? fmt::format(", {}", vertices[2]) : "") + any("\n|\n| [ordered=false]\n");
  }

  void write_step() {
    text_ +=
        fmt::format("step [label={}] {{\n{} [{}={}]\n", label(), random_.below(count_), any("note|label"), label());
    text_ += fmt::format("{} [{}]\n", random_.below(count_), any("fill=yellow|shape=double|stroke=bold|initial"));
    if (!edges_.empty()) {
      const auto [from, to] = random_.pick(edges_);
      text_ += fmt::format("{} -> {} [stroke=bold, label={}]\n", from, to, label());
    }
    if (!mix_.positions && random_.one_in(2))
      text_ += fmt::format("{} -> new{}\n", random_.below(count_), text_.size());
    text_ += "}\n";
  }

  Random& random_;
  DiagramMix mix_;
  int count_;
  Pairs edges_;
  std::string text_;
  int groups_ = 0;
  std::vector<std::string> outer_groups_;
};

}  // namespace

std::string random_diagram(Random& random, DiagramMix mix) { return DiagramWriter(random, mix).write(); }

}  // namespace fewlines::testing
