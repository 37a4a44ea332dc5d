// A diagram in Mermaid's own terms, whatever its kind. Only at its end is it known which names are those of groups.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "import/foreign/reading.hpp"
#include "import/mermaid/statements.hpp"
#include "import/mermaid/styles.hpp"

namespace fewlines::mermaid {

using NodeId = Id<struct NodeTag>;

/// An outline, or one of the small signs of a state diagram.
struct NodeShape {
  enum class Sign { none, start, stop, choice, bar };
  Outline outline = Outline::box;
  Sign sign = Sign::none;
};

/// A vertex or a group. Its texts are HTML, as `html_of` gives it.
struct Node {
  std::string name;
  Span span;
  NodeShape shape = {};
  std::optional<std::string> label = {};
  std::vector<std::vector<std::string>> rows = {};  ///< of a table under the label
  std::string note = {};
  std::optional<LabelSide> note_side = {};
  Style style = {};
  NodeId parent = {};
  bool is_group = false;
  std::optional<PageSide> source = {};
};

struct Link {
  NodeId from;
  NodeId to;
  Span span;
  Tips tail = {};
  Tips head = {};
  Style style = {};
  std::string label = {};
  std::string tail_label = {};
  std::string head_label = {};
};

class Diagram {
 public:
  Diagram(std::string_view whole_text, NodeShape usual_shape, Reading& of_file)
      : reading(of_file), text_(whole_text), usual_shape_(usual_shape) {}

  /// Of a view into the file.
  Span span(std::string_view part) const;
  void leave_out(std::string_view part, std::string_view what) { reading.leave_out(span(part), what); }
  /// Of a text as it is written in the file.
  std::string html(std::string_view written) const;
  /// Likewise, where a text is always Markdown.
  std::string markdown(std::string_view written) const;

  NodeId find(std::string_view name) const;
  /// The node of that name, made if need be. `at` is a view into the file. Throws LimitError, as do the next two.
  NodeId node(std::string_view name, std::string_view at);
  /// One that the author has not named. Primes set it apart from any namesake so far.
  NodeId new_node(std::string name, std::string_view at);
  void add(Link link);

  /// Unless the group lies within the node.
  void put_in(NodeId member, NodeId group);
  /// Throws LimitError.
  void make_group(NodeId group, std::string_view at);
  /// Makes it a group, to which `direction` and `close` then refer. Throws LimitError.
  void open(NodeId group, std::string_view at);
  NodeId open_group() const { return open_.empty() ? NodeId() : open_.back(); }
  /// Throws InputError if no group is open.
  NodeId close(std::string_view at);

  /// The class need not be defined yet.
  void add_class(NodeId styled, std::string_view style_class);
  /// For a statement that names a node but, as in Mermaid, does not make it.
  void expect_known(std::string_view name) { own_styles_.push_back({{name}}); }
  /// Takes a statement that means the same in all kinds of diagram. False if it is none.
  bool read_common(const Statement& statement);
  void read_heading(const Statement& heading);
  /// Hands out the styles. Throws InputError if a group is still open.
  void finish(std::string_view closing_word);

  Reading& reading;
  IdVector<NodeId, Node> nodes;
  IdVector<EdgeId, Link> links;
  std::map<std::string_view, EdgeId> named_links;
  std::optional<PageSide> source;
  bool keeps_links_apart = false;  ///< no two share a trunk
  std::string title;               ///< HTML
  std::vector<std::string_view> descriptions;

 private:
  struct Styling {
    std::vector<std::string_view> names;
    std::vector<std::string_view> classes = {};
    Style own = {};
    NodeId node = {};  ///< in place of names
  };
  void read_front_matter(std::string_view yaml);
  void apply(const Styling& styling);

  std::string_view text_;
  NodeShape usual_shape_;
  std::map<std::string, NodeId, std::less<>> named_;
  std::vector<NodeId> open_;
  int groups_ = 0;
  std::map<std::string_view, Style> classes_;
  std::vector<Styling> class_uses_;
  std::vector<Styling> own_styles_;
};

/// One for each kind. They take the statements from `start` on, and throw InputError.
void read_flowchart(std::string_view text, std::size_t start, Diagram& diagram);
void read_states(std::string_view text, std::size_t start, Diagram& diagram);
void read_classes(std::string_view text, std::size_t start, Diagram& diagram);
void read_entities(std::string_view text, std::size_t start, Diagram& diagram);

/// Throws LimitError.
void add_figure(const Diagram& diagram, Span span, Reading& reading);

}  // namespace fewlines::mermaid
