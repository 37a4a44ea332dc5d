// The figure options. One table serves the language, the command line, the LaTeX package and the manual.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "base/diagnostic.hpp"
#include "engine/problem/goal.hpp"
#include "figure/color.hpp"
#include "figure/needs.hpp"
#include "figure/text.hpp"

namespace fewlines {

// Enumerators stand in the order of their words in the table.
enum class View { drawing, spq, network, compare, steps };
enum class CrossingStyle { plain, gap, hop, forbid };
enum class Coloring { cover, segments, none };
enum class VertexStyle { circles, dots };
enum class NameStyle { text, math, none };
enum class BendStyle { rounded, square };
enum class SizeStyle { even, own };

inline constexpr int latest_edition = 3;
inline constexpr double points_per_mm = 72.27 / 25.4;

inline constexpr std::string_view layout_words = "segments|bends|cover|upward|directed|fixed";
/// For a PageSide and for a Heading.
inline constexpr std::string_view side_words = "top|right|bottom|left";

/// How the file of another program is read. What is unset, its content decides.
struct ReadOptions {
  std::string edge_label = {};  ///< the column or attribute to show
  std::string vertex_label = {};
  bool math_labels = false;
  std::optional<bool> arrows = {};
  std::optional<bool> header = {};
  std::optional<bool> row_names = {};
};
inline constexpr std::string_view read_option_names = "edge-label vertex-label math-labels arrows header row-names";

/// Lengths are in TeX points.
struct Options {
  std::optional<Layout> layout;  ///< unset: by the kind of figure
  View view = View::drawing;
  int effort = 3;
  int corner_cost = 100;  ///< per cent of the cost of an edge bend
  CrossingStyle crossings = CrossingStyle::plain;
  bool crossings_are_given = false;
  bool align = false;
  PageSide source = PageSide::top;
  bool source_is_given = false;
  int rotate = 0;  ///< counter-clockwise quarter turns
  bool mirror = false;
  bool rotation_is_given = false;
  BoxStyle boxes = BoxStyle::compact;
  std::optional<Forks> forks;  ///< unset: by the kind of figure
  bool tight = false;
  int edition = 2;          ///< of a frozen figure
  std::optional<int> step;  ///< unset: the last

  double unit = 9 * points_per_mm;
  bool unit_is_given = false;
  std::optional<double> width;
  std::optional<double> height;
  bool fold = false;
  double font_size = 9;
  bool font_size_is_given = false;
  Coloring color = Coloring::cover;
  bool print_palette = false;
  std::vector<Color> palette;  ///< empty: the built-in one
  VertexStyle vertices = VertexStyle::circles;
  NameStyle names = NameStyle::text;
  BendStyle bends = BendStyle::rounded;
  std::optional<SizeStyle> sizes;
  bool legend = false;
  bool grid = false;
  bool guides = false;
  bool overlay = false;
  bool flow = true;
  bool supplies = false;
  std::optional<std::string> baseline;  ///< a vertex, or else "center"
  std::string prefix;
  std::optional<Text> title;
  std::string alt;
  ReadOptions reading;
  /// In ems, and set only to make a figure fit: the longest line of a label beside something, and of one in a vertex.
  std::optional<double> outer_line;
  std::optional<double> inner_line;
  bool saves_room = false;  ///< likewise: no room is spent on wider boxes, on mirror images or on the sides of labels

  /// Whether alike things are finished alike on paper. Version 2 froze a fixed figure as an author would write it.
  bool shows_structure() const { return layout != Layout::fixed || edition == latest_edition; }
  bool has_even_sizes() const { return sizes ? sizes == SizeStyle::even : shows_structure(); }
  /// Whether it was frozen in format version 2, and so keeps the picture that it had then.
  bool has_old_finish() const { return layout == Layout::fixed && tight && edition < latest_edition; }
};

/// The options that concern the engine.
Goal goal_of(const Options& options);

struct OptionSpec {
  std::string_view name;
  std::string_view values;  ///< words with | between them, a placeholder in capitals, or empty for a switch
  std::string_view default_value;
  std::string_view help;
  std::function<void(Options&, std::string_view)> set;  ///< throws InputError, with no place, for a bad value
  Needs needs = {};
  std::optional<Text> Options::*text = nullptr;  ///< in place of `set`, for a value that may be TeX
};

const std::vector<OptionSpec>& option_table();

/// One `name=value` as the author wrote it. A switch has an empty value.
struct Setting {
  std::string name;
  std::string value;
  Span name_span = {};
  Span value_span = {};
  Text::Kind kind = Text::Kind::plain;  ///< of the value
};

/// As the table spells it. Names ignore letter case, and a space or `_` in them is a `-`.
std::string option_name(std::string_view written);
/// Null if there is none.
const OptionSpec* find_option(std::string_view written);
/// Whether a valid setting turns off what is off anyway.
bool switches_off(const Setting& setting);
/// Throws InputError.
void apply_setting(const Setting& setting, Options& options);

/// In points. The bounds are lengths as an author writes them. Throws InputError, with no place.
double length_between(std::string_view value, std::string_view least, std::string_view most);

std::string_view name_of(Layout layout);
/// The position of `value` among `words`, which have | between them. Throws InputError, with no place.
int choice_among(std::string_view words, std::string_view value);

}  // namespace fewlines
