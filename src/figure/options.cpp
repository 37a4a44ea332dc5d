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
OptionSpec choice(std::string_view name, Field Options::*field, std::string_view words, std::string_view help,
                  Needs needs = {}) {
  return {
      name,
      words,
      words.substr(0, words.find('|')),
      help,
      [=](Options& options, std::string_view value) { options.*field = static_cast<Enum>(choice_among(words, value)); },
      std::move(needs)};
}

OptionSpec toggle(std::string_view name, bool Options::*field, std::string_view help, Needs needs) {
  return {name,
          "",
          "false",
          help,
          [=](Options& options, std::string_view value) { options.*field = is_on(value); },
          std::move(needs)};
}

}  // namespace

const std::vector<OptionSpec>& option_table() {
  using Value = std::string_view;
  using enum Need;
  static const std::vector<OptionSpec> specs{
      choice<Layout>("layout", &Options::layout, layout_words,
                     "what to minimise, or which way to draw; the default suits the kind of figure", {one_layout}),
      choice<View>("view", &Options::view, "drawing|spq|network|compare|steps",
                   "the drawing, its SPQ tree, its flow network, three layouts side by side, or all its steps"),
      {"step",
       "N",
       "",
       "show the figure at this step, where 0 is before the first; the default is the last",
       set_step,
       {steps}},
      {"effort", "N", "3", "how hard to search, from 0 to 7; each step does about four times the work",
       [](Options& o, Value v) { o.effort = choice_among("0|1|2|3|4|5|6|7", v); }},
      {"corner-cost",
       "NUMBER",
       "1",
       "the cost of a turn at a vertex of degree 2, where an edge bend costs 1",
       [](Options& o, Value v) { o.corner_cost = static_cast<int>(std::lround(100 * number_between(v, 0, 10))); },
       {drawing, counts, grid_places}},
      {"crossings",
       "plain|gap|hop|forbid",
       "plain",
       "how crossings look; forbid makes a graph that is not planar an error",
       [](Options& o, Value v) {
         o.crossings = static_cast<CrossingStyle>(choice_among("plain|gap|hop|forbid", v));
         o.crossings_are_given = o.crossings != CrossingStyle::forbid;
       },
       {drawing}},
      choice<BoxStyle>("boxes", &Options::boxes, "compact|stretch",
                       "a vertex with over four edges keeps its shape, or grows into a bar for fewer segments",
                       {drawing, free_layout, grid_places}),
      toggle("align", &Options::align, "line up as many vertices as possible across each face", {drawing, grid_places}),
      {"source",
       side_words,
       "top",
       "where a directed or upward drawing starts",
       [](Options& o, Value v) {
         o.source = static_cast<PageSide>(choice_among(side_words, v));
         o.source_is_given = true;
       },
       {drawing, direction}},
      {"forks",
       "joined|apart",
       "",
       "whether alike edges share a trunk; if unset, they do where that looks better",
       [](Options& o, Value v) { o.forks = static_cast<Forks>(choice_among("joined|apart", v)); },
       {drawing, flow, orthogonal_edge}},
      toggle("tight", &Options::tight, "let the drawing close its gaps on paper, as the other layouts do",
             {drawing, fixed}),
      {"edition",
       "2|3",
       "2",
       "which rules finish the drawing on paper; --freeze writes the latest, so that the picture lasts",
       [](Options& o, Value v) { o.edition = 2 + choice_among("2|3", v); },
       {drawing, fixed}},
      {"rotate",
       rotation_words,
       "0",
       "turn the drawing counter-clockwise; if given, no turn is added to make it fit",
       [](Options& o, Value v) {
         o.rotate = choice_among(rotation_words, v);
         o.rotation_is_given = true;
       },
       {drawing}},
      toggle("mirror", &Options::mirror, "swap left and right, before any rotation", {drawing}),
      {"unit", "LENGTH", "9mm", "the grid step, before labels stretch it; the default gives way to fit a page",
       [](Options& o, Value v) {
         o.unit = length_between(v, "0.1mm", "100cm");
         o.unit_is_given = true;
       }},
      {"width", "LENGTH", "", "the most that the picture may span",
       [](Options& o, Value v) { o.width = length_between(v, "5mm", "500cm"); }},
      {"height", "LENGTH", "", "the most that the picture may rise",
       [](Options& o, Value v) { o.height = length_between(v, "5mm", "500cm"); }},
      toggle("fold", &Options::fold, "add turns to fit the width and height, before any label shrinks",
             {one_layout, plain_view, search, grid_places}),
      {"font-size", "LENGTH", "9pt", "the size of labels; vertices and lines scale with it",
       [](Options& o, Value v) {
         o.font_size = length_between(v, "5pt", "25pt");
         o.font_size_is_given = true;
       }},
      choice<Coloring>("color", &Options::color, "cover|segments|none",
                       "colour the covering lines, every segment, or nothing", {plain_view}),
      {"palette",
       "PALETTE",
       "color",
       "color, print (black lines that differ in weight and dash), or a list of colours",
       set_palette,
       {colors}},
      choice<VertexStyle>("vertices", &Options::vertices, "circles|dots",
                          "circles with labels inside, or dots with labels beside", {drawing}),
      choice<NameStyle>("names", &Options::names, "text|math|none",
                        "how a vertex with no label shows its name; math sets v1 as $v_1$"),
      choice<BendStyle>("bends", &Options::bends, "rounded|square", "the look of edge bends",
                        {drawing, orthogonal_edge}),
      choice<SizeStyle>("sizes", &Options::sizes, "even|own",
                        "vertices of one shape in a line or a level get one size, or each is as small as it can be",
                        {drawing}),
      toggle("legend", &Options::legend, "list the coloured lines under the drawing", {drawing, colors}),
      toggle("grid", &Options::grid, "draw the grid", {drawing}),
      toggle("guides", &Options::guides, "draw faint guides between vertices that line up across a face",
             {drawing, orthogonal_edge}),
      toggle("overlay", &Options::overlay, "in beamer, bring in one step a slide, or else one coloured line",
             {drawing, plain_view, colors}),
      {"flow",
       "true|false",
       "true",
       "whether to show the flow, or the bare network",
       [](Options& o, Value v) { o.flow = is_on(v); },
       {network}},
      toggle("supplies", &Options::supplies, "show the supply of each vertex in place of its label", {network}),
      {"title", "TEXT", "", "text above the figure", {}, {}, &Options::title},
      {"alt", "TEXT", "", "describes the figure to those who cannot see it, in SVG and in a tagged PDF",
       [](Options& o, Value v) { o.alt = v; }},
      {"baseline", "NAME", "", "the vertex that sits on the line of text, or center for the middle of a formula",
       [](Options& o, Value v) { o.baseline = a_name(v); }},
      {"prefix", "NAME", "", "put before every TikZ node name", set_prefix},
      {"edge-label",
       "KEY",
       "",
       "the column or attribute to show at each edge, or none",
       [](Options& o, Value v) { o.reading.edge_label = a_name(v); },
       {foreign}},
      {"vertex-label",
       "KEY",
       "",
       "the attribute to show in each vertex",
       [](Options& o, Value v) { o.reading.vertex_label = a_name(v); },
       {foreign}},
      {"math-labels",
       "",
       "false",
       "read $...$ in names and labels as mathematics",
       [](Options& o, Value v) { o.reading.math_labels = is_on(v); },
       {foreign}},
      {"arrows",
       "",
       "",
       "make each edge an arrow; with =false, none",
       [](Options& o, Value v) { o.reading.arrows = is_on(v); },
       {foreign}},
      {"header",
       "",
       "",
       "the first row names the columns; with =false, it is data",
       [](Options& o, Value v) { o.reading.header = is_on(v); },
       {table}},
      {"row-names",
       "",
       "",
       "the first column names or numbers the rows; with =false, it is data",
       [](Options& o, Value v) { o.reading.row_names = is_on(v); },
       {table}},
  };
  return specs;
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

const OptionSpec* find_option(std::string_view written) {
  const auto spec = std::ranges::find(option_table(), option_name(written), &OptionSpec::name);
  return spec == option_table().end() ? nullptr : &*spec;
}

bool switches_off(const Setting& setting) {
  return find_option(setting.name)->default_value == "false" && !is_on(trimmed(setting.value));
}

void apply_setting(const Setting& setting, Options& options) {
  const std::string name = option_name(setting.name);
  const OptionSpec* spec = find_option(name);
  if (spec == nullptr) {
    std::vector<std::string_view> names;
    for (const OptionSpec& known : option_table()) names.push_back(known.name);
    const bool about_size = name == "scale" || name == "size";
    throw InputError(setting.name_span, "unknown option " + in_quotes(setting.name),
                     about_size ? "unit, width, height and font-size set the size" : suggestion(name, names));
  }
  try {
    if (spec->set) spec->set(options, trimmed(setting.value));
    if (spec->text != nullptr) options.*spec->text = Text{setting.kind, setting.value, setting.value_span};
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
