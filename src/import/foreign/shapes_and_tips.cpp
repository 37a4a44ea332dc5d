#include "import/foreign/shapes_and_tips.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include "base/limits.hpp"
#include "base/text.hpp"
#include "import/foreign/colors.hpp"

namespace fewlines {
namespace {

template <class Value>
struct ForeignNames {
  Value value;
  std::string_view same;
  std::string_view similar = {};
};

constexpr ForeignNames<Outline> outline_names[]{
    {Outline::circle, "circle ellipse oval disc pill start1 start2 terminator onpagereference event", "egg mcircle"},
    {Outline::box, "box rect rectangle square record process small_entity big_entity", "msquare"},
    {Outline::rounded,
     "roundrectangle round_rectangle roundedrect mrecord activity bevelnode bevelnode2 bevelnode3 bevelnodewithshadow "
     "shinyplatenode shinyplatenode2 shinyplatenode3 shinyplatenodewithshadow",
     "delay display"},
    {Outline::ellipse, "attribute", "cloud"},
    {Outline::diamond, "diamond rhomb decision relationship gateway", "mdiamond"},
    {Outline::double_circle, "doublecircle", "doubleoctagon tripleoctagon"},
    {Outline::triangle, "triangle", "invtriangle triangle2"},
    {Outline::cylinder, "cylinder database", "directdata storeddata"},
    {Outline::parallelogram, "parallelogram data", "parallelogram2 manualinput"},
    {Outline::hexagon, "hexagon preparation", "pentagon septagon octagon"},
    {Outline::dot, "point"},
    {Outline::none, "none plain plaintext", "underline"}};

// The numbers are Cytoscape's.
constexpr ForeignNames<Tip> tip_names[]{{Tip::none, "none 0"},
                                        {Tip::arrow, "normal standard delta short vee open plain 2 3 5 6"},
                                        {Tip::hollow, "empty onormal white_delta 1 4", "invempty oinv"},
                                        {Tip::diamond, "diamond 8 9", "box"},
                                        {Tip::hollow_diamond, "odiamond ediamond white_diamond 7", "obox"},
                                        {Tip::bar, "tee t_shape dash crows_foot_one 13 14 15", "skewed_dash"},
                                        {Tip::dot, "dot circle 11 12"},
                                        {Tip::hollow_dot, "odot transparent_circle crows_foot_optional 10"},
                                        {Tip::crow, "crow crows_foot_many", "inv"}};

/// yEd's cardinalities, as Graphviz would write them.
constexpr std::array<std::array<std::string_view, 2>, 4> cardinalities{{{"crows_foot_one_mandatory", "teetee"},
                                                                        {"crows_foot_one_optional", "teeodot"},
                                                                        {"crows_foot_many_mandatory", "crowtee"},
                                                                        {"crows_foot_many_optional", "crowodot"}}};

/// The names of the primitive shapes in a name of Graphviz, each with its modifiers. Empty if it is no such name.
std::vector<std::string_view> parts_of_tip(std::string_view name) {
  constexpr std::string_view shapes = "invempty box crow icurve curve diamond dot inv none normal tee vee empty open";
  std::vector<std::string_view> parts;
  while (!name.empty()) {
    std::size_t length = 0;
    for (std::size_t modifiers = 0;
         modifiers <= std::min({name.find_first_not_of("olre"), name.size(), std::size_t{2}}) && length == 0;
         ++modifiers) {
      for (const std::string_view shape : split(shapes, ' ')) {
        if (length == 0 && name.substr(modifiers).starts_with(shape)) length = modifiers + shape.size();
      }
    }
    if (length == 0 || size_of(parts) == limits::tips) return {};
    parts.push_back(name.substr(0, length));
    name.remove_prefix(length);
  }
  return parts;
}

/// `words` are our names for the values.
template <class Value, std::size_t Count>
Value nearest_value(std::string_view name, const ForeignNames<Value> (&table)[Count], Value value,
                    std::string_view kind, std::string_view words, Span span, Reading& reading) {
  const std::string word = lower_case(trimmed(name));
  for (const ForeignNames<Value>& names : table) {
    if (is_among(word, names.same)) return names.value;
    if (is_among(word, names.similar)) value = names.value;
  }
  reading.warn(
      span, fmt::format("the {} {} is drawn as {}", kind, in_quotes(word), split(words, '|')[static_cast<int>(value)]));
  return value;
}

}  // namespace

std::optional<Outline> foreign_outline(std::string_view shape, Span span, Reading& reading) {
  if (trimmed(shape).empty()) return std::nullopt;
  // yEd names a shape after its palette, as in com.yworks.bpmn.Gateway.withShadow.
  if (const std::vector<std::string_view> parts = split(shape, '.');
      shape.starts_with("com.yworks.") && parts.size() > 3)
    shape = parts[3];
  return nearest_value(shape, outline_names, Outline::box, "shape", outline_words, span, reading);
}

Tips foreign_tip(std::string_view name, Span span, Reading& reading) {
  std::string word = lower_case(trimmed(name));
  if (word.empty()) return Tip::none;
  for (const auto& [of_yed, of_graphviz] : cardinalities) word = word == of_yed ? of_graphviz : word;
  std::vector<std::string_view> parts = parts_of_tip(word);
  if (parts.empty()) parts = {word};
  Tips tips;
  for (const std::string_view part : parts)
    tips.add(nearest_value(part, tip_names, Tip::arrow, "tip", tip_words, span, reading));
  return tips;
}

bool add_foreign_stroke(std::string_view style, std::optional<Stroke>& stroke) {
  const std::string word = lower_case(trimmed(style));
  const bool bold = word == "bold" || is_bold(stroke);
  const bool keeps_dashes = word == "bold";
  if (is_among(word, "invis invisible")) {
    stroke = Stroke::invisible;
  } else if (!is_among(word, "bold solid line dashed dashed_dotted dash dashdot dotted dot dots")) {
    return false;
  } else if (stroke == Stroke::invisible) {
    return true;
  } else if (word.starts_with("dash") ||
             (keeps_dashes && (stroke == Stroke::dashed || stroke == Stroke::bold_dashed))) {
    stroke = bold ? Stroke::bold_dashed : Stroke::dashed;
  } else if (word.starts_with("dot") || (keeps_dashes && (stroke == Stroke::dotted || stroke == Stroke::bold_dotted))) {
    stroke = bold ? Stroke::bold_dotted : Stroke::dotted;
  } else {
    stroke = bold ? std::optional(Stroke::bold) : std::nullopt;
  }
  return true;
}

void add_foreign_width(std::string_view width, std::optional<Stroke>& stroke) {
  if (parse_number(width) >= least_bold_width) add_foreign_stroke("bold", stroke);
}

void set_tips(Edge& edge, Tips at_source, Tips at_target) {
  edge.arrows = {at_source != Tip::none, at_target != Tip::none};
  // Our head is where a single arrow points.
  if (at_target == Tip::none) std::swap(at_source, at_target);
  if (at_source > Tip::arrow) edge.appearance.edit().tail.tip = at_source;
  if (at_target > Tip::arrow) edge.appearance.edit().head.tip = at_target;
}

std::optional<Color> known_color(std::string_view text, Span span, Reading& reading, std::string_view scheme) {
  std::optional<Color> color = foreign_color(text, scheme);
  if (!color && !trimmed(text).empty() && !is_transparent(text))
    reading.leave_out(span, "the colour " + in_quotes(text));
  return color;
}

}  // namespace fewlines
