// State diagrams.
#include <fmt/core.h>

#include "base/text.hpp"
#include "import/mermaid/diagram.hpp"
#include "import/mermaid/texts.hpp"

namespace fewlines::mermaid {
namespace {

class StateReader {
 public:
  explicit StateReader(Diagram& diagram) : diagram_(diagram) {}

  void read(const Statement& statement) {
    if (diagram_.read_common(statement)) return;
    if (statement.part == Part::declaration && statement.tokens.size() == 1)
      return diagram_.expect_known(statement.tokens[0].text);
    if (statement.part == Part::close) return close(statement.text);
    if (statement.part == Part::divider) return divide(statement.text);
    if (statement.part == Part::note) return read_note(statement);
    const std::vector<NodeId> states = mention_all(statement);
    if (states.size() == 2) {
      const std::optional<std::string_view> event = statement.first(Part::text);
      return diagram_.add({.from = states[0],
                           .to = states[1],
                           .span = diagram_.span(statement.text),
                           .head = Tip::arrow,
                           .label = event ? diagram_.markdown(*event) : ""});
    }
    for (const std::string_view description : statement.all(Part::text))
      describe(diagram_.nodes[states[0]], description);
    if (const std::optional<std::string_view> type = statement.first(Part::type))
      diagram_.nodes[states[0]].shape.sign =
          lower_case(*type) == "choice" ? NodeShape::Sign::choice : NodeShape::Sign::bar;
    if (statement.first(Part::open)) {
      diagram_.open(states[0], statement.text);
      blocks_.push_back({states[0]});
    }
  }

 private:
  /// The body of a composite state.
  struct Block {
    NodeId state;
    std::vector<NodeId> mentions = {};  ///< before its first divider
    int regions = 0;
  };

  std::string name_of_terminal(bool is_start) const {
    const NodeId group = diagram_.open_group();
    return fmt::format("{}_{}", group ? diagram_.nodes[group].name : "root", is_start ? "start" : "end");
  }

  /// The whole diagram, each composite state and each region has a start and a stop of its own.
  NodeId terminal(bool is_start, std::string_view at) {
    NodeId& known = terminals_[{diagram_.open_group(), is_start}];
    if (known) return known;
    known = diagram_.new_node(name_of_terminal(is_start), at);
    diagram_.nodes[known].shape.sign = is_start ? NodeShape::Sign::start : NodeShape::Sign::stop;
    return known;
  }

  /// A state belongs to the last composite state that mentions it.
  NodeId mention(std::string_view name, bool is_first) {
    const NodeId state = name == "[*]" ? terminal(is_first, name) : diagram_.node(name, name);
    if (blocks_.empty()) return state;
    diagram_.put_in(state, diagram_.open_group());
    if (blocks_.back().regions == 0) blocks_.back().mentions.push_back(state);
    return state;
  }

  std::vector<NodeId> mention_all(const Statement& statement) {
    std::vector<NodeId> states;
    for (const Token& token : statement.tokens) {
      if (token.part == Part::name) states.push_back(mention(token.text, states.empty()));
      if (token.part == Part::style_class) diagram_.add_class(states.back(), token.text);
    }
    return states;
  }

  /// The first description replaces the name, and further ones stand under it.
  void describe(Node& state, std::string_view description) {
    std::string html = diagram_.markdown(description);
    if (html.empty()) return;
    if (!state.label) {
      state.label = std::move(html);
    } else if (state.rows.empty()) {
      state.rows = {{std::move(html)}};
    } else {
      add_line(state.rows[0][0], html);
    }
  }

  void read_note(const Statement& statement) {
    const std::optional<std::string_view> side = statement.first(Part::side);
    if (!side) return diagram_.leave_out(statement.text, "notes of no state");
    Node& state = diagram_.nodes[mention_all(statement)[0]];
    add_line(state.note, diagram_.markdown(*statement.first(Part::text)));
    const LabelSide wanted = lower_case(*side) == "left" ? LabelSide::left : LabelSide::right;
    if (state.note_side.value_or(wanted) != wanted) diagram_.leave_out(*side, "the side of a second note");
    state.note_side = state.note_side.value_or(wanted);
  }

  void open_region(Block& block, std::string_view at) {
    const NodeId region =
        diagram_.new_node(fmt::format("{}:region{}", diagram_.nodes[block.state].name, ++block.regions), at);
    diagram_.nodes[region].label = "";
    diagram_.nodes[region].style.pattern = Stroke::dashed;
    diagram_.put_in(region, block.state);
    diagram_.open(region, at);
  }

  /// Each concurrent region is a group of its own.
  void divide(std::string_view at) {
    if (blocks_.empty())
      throw InputError(diagram_.span(at), "only a composite state can be divided", "write state a { ... -- ... }");
    Block& block = blocks_.back();
    if (block.regions == 0) {
      open_region(block, at);
      for (const NodeId state : block.mentions) {
        if (diagram_.nodes[state].parent == block.state) diagram_.put_in(state, diagram_.open_group());
      }
      for (const bool is_start : {true, false}) {
        if (const NodeId own = std::exchange(terminals_[{block.state, is_start}], {}))
          diagram_.nodes[own].name = name_of_terminal(is_start);
      }
    }
    diagram_.close(at);
    open_region(block, at);
  }

  void close(std::string_view at) {
    diagram_.close(at);
    if (blocks_.back().regions > 0) diagram_.close(at);
    blocks_.pop_back();
  }

  Diagram& diagram_;
  std::vector<Block> blocks_;
  std::map<std::pair<NodeId, bool>, NodeId> terminals_;
};

}  // namespace

void read_states(std::string_view text, std::size_t start, Diagram& diagram) {
  StateReader reader(diagram);
  for_each_statement(Kind::states, text, start, [&](const Statement& statement) { reader.read(statement); });
  diagram.finish("}");
}

}  // namespace fewlines::mermaid
