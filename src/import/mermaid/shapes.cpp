#include "import/mermaid/shapes.hpp"

#include <algorithm>

#include "base/text.hpp"

namespace fewlines::mermaid {
namespace {

struct ShapeNames {
  NodeShape shape;
  std::string_view same;
  std::string_view similar = {};
};
using Sign = NodeShape::Sign;

constexpr ShapeNames shape_names[]{
    {{Outline::box}, "rect proc process rectangle square"},
    {{Outline::rounded}, "rounded event", "delay half-rounded-rectangle curv-trap curved-trapezoid display"},
    // A long label stretches a circle into a pill.
    {{Outline::circle}, "circle circ stadium terminal pill", "cross-circ summary crossed-circle"},
    {{Outline::ellipse}, "ellipse", "cloud bang"},
    {{Outline::double_circle}, "dbl-circ double-circle doublecircle"},
    {{Outline::cylinder}, "cyl db database cylinder", "h-cyl das horizontal-cylinder lin-cyl disk lined-cylinder"},
    {{Outline::diamond}, "diam decision diamond question"},
    {{Outline::hexagon}, "hex hexagon prepare", "notch-pent loop-limit notched-pentagon"},
    {{Outline::parallelogram},
     "lean-r lean-right in-out",
     "lean-l lean-left out-in sl-rect manual-input sloped-rectangle"},
    {{Outline::triangle}, "tri extract triangle", "flip-tri manual-file flipped-triangle"},
    {{Outline::none}, "text", "brace comment brace-l brace-r braces"},
    {{.sign = Sign::start}, "f-circ junction filled-circle sm-circ start small-circle"},
    {{.sign = Sign::stop}, "fr-circ stop framed-circle"},
    {{.sign = Sign::bar}, "fork join"}};

constexpr std::pair<std::string_view, std::string_view> bracketed_shapes[]{
    {"[]", "rect"},          {"()", "rounded"},      {"([])", "stadium"},       {"[[]]", "subroutine"},
    {"[()]", "cyl"},         {"(())", "circle"},     {"((()))", "dbl-circ"},    {"(--)", "ellipse"},
    {">]", "odd"},           {"{}", "diam"},         {"{{}}", "hex"},           {"[//]", "lean-right"},
    {"[\\\\]", "lean-left"}, {"[/\\]", "trapezoid"}, {"[\\/]", "inv-trapezoid"}};

}  // namespace

NodeShape shape_named(std::string_view name, std::string_view at, Diagram& diagram) {
  NodeShape nearest;
  for (const ShapeNames& names : shape_names) {
    if (is_among(name, names.same)) return names.shape;
    if (is_among(name, names.similar)) nearest = names.shape;
  }
  diagram.leave_out(at, "the shape " + in_quotes(name));
  return nearest;
}

NodeShape shape_between(std::string_view start, std::string_view end, Diagram& diagram) {
  const std::string brackets = std::string(start).append(end);
  const auto* found =
      std::ranges::find_if(bracketed_shapes, [&](const auto& shape) { return shape.first == brackets; });
  return shape_named(found->second, start, diagram);
}

}  // namespace fewlines::mermaid
