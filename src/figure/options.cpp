#include "figure/options.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <map>

#include "base/id.hpp"
#include "base/limits.hpp"
#include "base/text.hpp"

namespace fewlines {
namespace {

constexpr std::string_view rotation_words = "0|90|180|270";

[[noreturn]] void reject(std::string_view value, std::string_view expected, std::string hint = {}) {
  throw InputError({}, fmt::format("{} is not {}", in_quotes(value), expected), std::move(hint));
}

double number_between(std::string_view value, double least, double most) {
  const auto number = parse_number(value);
  if (!number || *number < least || *number > most) {
    reject(value, fmt::format("a number from {} to {}", decimal(least), decimal(most)));
  }
  return *number;
}

}  // namespace

double length_between(std::string_view value, std::string_view least, std::string_view most) {
  const auto in_points = [](std::string_view text) {
    static const std::map<std::string, double> units{{"pt", 1},     {"bp", 72.27 / 72},    {"pc", 12},
                                                     {"in", 72.27}, {"mm", points_per_mm}, {"cm", 10 * points_per_mm}};
    const std::size_t digits = std::max<std::size_t>(text.size(), 2) - 2;
    const auto unit = units.find(lower_case(text.substr(digits)));
    const auto number = parse_number(trimmed(text.substr(0, digits)));
    if (unit == units.end() || !number)
      reject(text, "a length", "write a number and mm, cm, in, pt, bp or pc, as in 8mm");
    return *number * unit->second;
  };
  const double length = in_points(value);
  if (length < in_points(least) || length > in_points(most)) {
    reject(value, fmt::format("a length from {} to {}", least, most));
  }
  return length;
}

namespace {

void set_palette(Options& options, std::string_view value) {
  const std::string word = lower_case(value);
  options.print_palette = word == "print";
  options.palette.clear();
  if (word == "print" || word == "color") return;
  const std::vector<std::string_view> entries = split(value, ',');
  for (const std::string_view entry : entries) {
    const std::string name = replaced(entry, "\"", "");
    const auto color = entries.size() > 1 ? parse_tex_color(name) : parse_color(name);
    if (!color && entries.size() > 1) reject(entry, "a colour", color_hint(entry));
    if (!color) reject(value, "a palette", suggestion(value, {"color", "print", "{red, blue, ...}"}));
    options.palette.push_back(*color);
  }
}

void set_prefix(Options& options, std::string_view value) {
  const auto safe = [](char c) { return is_alphanumeric(c) || c == '-' || c == '_'; };
  if (value.size() > 64 || !std::ranges::all_of(value, safe)) {
    reject(value, "a prefix for TikZ names", "use up to 64 letters, digits, - and _");
  }
  options.prefix = value;
}

void set_step(Options& options, std::string_view value) {
  const auto number = parse_number(value);
  if (!number || *number < 0 || *number > limits::steps || *number != std::floor(*number))
    reject(value, fmt::format("a whole number from 0 to {}", limits::steps));
  options.step = static_cast<int>(*number);
}

std::string a_name(std::string_view value) {
  if (value.empty()) reject(value, "a name");
  return std::string(value);
}

bool is_on(std::string_view value) { return value.empty() || choice_among("true|false|yes|no|on|off", value) % 2 == 0; }

template <class Enum, class Field>
OptionSpec choice(std::string_view name, Field Options::*field, std::string_view words, std::string_view help) {
  return {name, words, words.substr(0, words.find('|')), help, [=](Options& options, std::string_view value) {
            options.*field = static_cast<Enum>(choice_among(words, value));
          }};
}

OptionSpec toggle(std::string_view name, bool Options::*field, std::string_view help) {
  return {name, "", "false", help, [=](Options& options, std::string_view value) { options.*field = is_on(value); }};
}

}  // namespace

const std::vector<OptionSpec>& option_table() {
  using Value = std::string_view;
  static const std::vector<OptionSpec> table{
      choice<Layout>("layout", &Options::layout, layout_words,
                     "what to minimise, or which way to draw; the default suits the kind of figure"),
      choice<View>("view", &Options::view, "drawing|spq|network|compare|steps",
                   "the drawing, its SPQ tree, its flow network, three layouts side by side, or all its steps"),
      {"step", "N", "", "show the figure at this step, where 0 is before the first; the default is the last", set_step},
      {"effort", "N", "3", "how hard to search, from 0 to 7; each step does about four times the work",
       [](Options& o, Value v) { o.effort = choice_among("0|1|2|3|4|5|6|7", v); }},
      {"corner-cost", "NUMBER", "1", "the cost of a turn at a vertex of degree 2, where an edge bend costs 1",
       [](Options& o, Value v) { o.corner_cost = static_cast<int>(std::lround(100 * number_between(v, 0, 10))); }},
      {"crossings", "plain|gap|hop|forbid", "plain",
       "how crossings look; forbid makes a graph that is not planar an error",
       [](Options& o, Value v) {
         o.crossings = static_cast<CrossingStyle>(choice_among("plain|gap|hop|forbid", v));
         o.crossings_are_given = o.crossings != CrossingStyle::forbid;
       }},
      choice<BoxStyle>("boxes", &Options::boxes, "compact|stretch",
                       "a vertex with over four edges keeps its shape, or grows into a bar for fewer segments"),
      toggle("align", &Options::align, "line up as many vertices as possible across each face"),
      {"source", side_words, "top", "where a directed or upward drawing starts",
       [](Options& o, Value v) {
         o.source = static_cast<PageSide>(choice_among(side_words, v));
         o.source_is_given = true;
       }},
      {"forks", "joined|apart", "",
       "whether alike edges in a directed figure share a trunk; if unset, they do where that looks better",
       [](Options& o, Value v) { o.forks = static_cast<Forks>(choice_among("joined|apart", v)); }},
      toggle("tight", &Options::tight, "let a fixed drawing close its gaps on paper, as the other layouts do"),
      {"edition", "2|3", "2",
       "which rules finish a fixed drawing on paper; --freeze writes the latest, so that the picture lasts",
       [](Options& o, Value v) { o.edition = 2 + choice_among("2|3", v); }},
      {"rotate", rotation_words, "0", "turn the drawing counter-clockwise; if given, no turn is added to make it fit",
       [](Options& o, Value v) {
         o.rotate = choice_among(rotation_words, v);
         o.rotation_is_given = true;
       }},
      toggle("mirror", &Options::mirror, "swap left and right, before any rotation"),
      {"unit", "LENGTH", "9mm", "the grid step, before labels stretch it; the default gives way to fit a page",
       [](Options& o, Value v) {
         o.unit = length_between(v, "0.1mm", "100cm");
         o.unit_is_given = true;
       }},
      {"width", "LENGTH", "", "the most that the picture may span",
       [](Options& o, Value v) { o.width = length_between(v, "5mm", "500cm"); }},
      {"height", "LENGTH", "", "the most that the picture may rise",
       [](Options& o, Value v) { o.height = length_between(v, "5mm", "500cm"); }},
      toggle("fold", &Options::fold, "add turns to fit the width and height, before any label shrinks"),
      {"font-size", "LENGTH", "9pt", "the size of labels; vertices and lines scale with it",
       [](Options& o, Value v) {
         o.font_size = length_between(v, "5pt", "25pt");
         o.font_size_is_given = true;
       }},
      choice<Coloring>("color", &Options::color, "cover|segments|none",
                       "colour the covering lines, every segment, or nothing"),
      {"palette", "PALETTE", "color", "color, print (black lines that differ in weight and dash), or a list of colours",
       set_palette},
      choice<VertexStyle>("vertices", &Options::vertices, "circles|dots",
                          "circles with labels inside, or dots with labels beside"),
      choice<NameStyle>("names", &Options::names, "text|math|none",
                        "how a vertex with no label shows its name; math sets v1 as $v_1$"),
      choice<BendStyle>("bends", &Options::bends, "rounded|square", "the look of edge bends"),
      choice<SizeStyle>("sizes", &Options::sizes, "even|own",
                        "vertices of one shape in a line or a level get one size, or each is as small as it can be"),
      toggle("legend", &Options::legend, "list the coloured lines under the drawing"),
      toggle("grid", &Options::grid, "draw the grid"),
      toggle("guides", &Options::guides, "draw faint guides between vertices that line up across a face"),
      toggle("overlay", &Options::overlay, "in beamer, bring in one step a slide, or else one coloured line"),
      {"flow", "true|false", "true", "whether view=network shows the flow, or the bare network",
       [](Options& o, Value v) { o.flow = is_on(v); }},
      toggle("supplies", &Options::supplies, "in view=network, show the supply of each vertex in place of its label"),
      {"baseline", "NAME", "", "the vertex that sits on the line of text, or center for the middle of a formula",
       [](Options& o, Value v) { o.baseline = a_name(v); }},
      {"prefix", "NAME", "", "put before every TikZ node name", set_prefix},
      {"edge-label", "KEY", "", "the column or attribute of a foreign file to show at each edge, or none",
       [](Options& o, Value v) { o.reading.edge_label = a_name(v); }},
      {"vertex-label", "KEY", "", "the attribute of a foreign file to show in each vertex",
       [](Options& o, Value v) { o.reading.vertex_label = a_name(v); }},
      {"math-labels", "", "false", "read $...$ in the names and labels of a foreign file as mathematics",
       [](Options& o, Value v) { o.reading.math_labels = is_on(v); }},
      {"arrows", "", "", "make each edge of a foreign file an arrow; with =false, none",
       [](Options& o, Value v) { o.reading.arrows = is_on(v); }},
      {"header", "", "", "the first row of a table names its columns; with =false, it is data",
       [](Options& o, Value v) { o.reading.header = is_on(v); }},
      {"row-names", "", "", "the first column of a table names or numbers its rows; with =false, it is data",
       [](Options& o, Value v) { o.reading.row_names = is_on(v); }},
  };
  return table;
}

Goal goal_of(const Options& options) {
  return {.layout = options.layout,
          .may_direct = options.view != View::network,
          .effort = options.effort,
          .corner_cost = options.corner_cost,
          .may_cross = options.crossings != CrossingStyle::forbid,
          .align = options.align,
          .source = options.source,
          .source_is_given = options.source_is_given,
          .rotate = options.rotate,
          .mirror = options.mirror,
          .boxes = options.boxes,
          .forks = options.forks,
          .tight = options.tight,
          .has_old_finish = options.has_old_finish()};
}

std::string option_name(std::string_view written) {
  return replaced(replaced(replaced(lower_case(written), " ", "-"), "_", "-"), "colour", "color");
}

void apply_setting(const Setting& setting, Options& options) {
  const std::string name = option_name(setting.name);
  const auto spec = std::ranges::find(option_table(), name, &OptionSpec::name);
  if (spec == option_table().end()) {
    std::vector<std::string_view> names;
    for (const OptionSpec& known : option_table()) names.push_back(known.name);
    const bool about_size = name == "scale" || name == "size";
    throw InputError(setting.name_span, "unknown option " + in_quotes(setting.name),
                     about_size ? "unit, width, height and font-size set the size" : suggestion(name, names));
  }
  try {
    spec->set(options, trimmed(setting.value));
  } catch (const InputError& error) {
    const Diagnostic& cause = error.errors().front();
    throw InputError(setting.value_span.known() ? setting.value_span : setting.name_span,
                     fmt::format("{}: {}", name, setting.value.empty() ? "this option needs a value" : cause.message),
                     cause.hint);
  }
}

std::string_view name_of(Layout layout) { return split(layout_words, '|')[static_cast<int>(layout)]; }

int choice_among(std::string_view words, std::string_view value) {
  const std::vector<std::string_view> known = split(words, '|');
  const auto found = std::ranges::find(known, lower_case(value));
  if (found == known.end()) throw InputError({}, "unknown value " + in_quotes(value), suggestion(value, known));
  return static_cast<int>(found - known.begin());
}

}  // namespace fewlines
