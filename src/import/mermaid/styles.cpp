#include "import/mermaid/styles.hpp"

#include <algorithm>
#include <cmath>

#include "base/text.hpp"
#include "import/foreign/colors.hpp"
#include "import/foreign/shapes_and_tips.hpp"

namespace fewlines::mermaid {
namespace {

/// A comma parts two declarations only if a property follows it. Others stand in rgb(1,2,3) or between dashes.
std::vector<std::string_view> declarations_of(std::string_view css) {
  std::vector<std::string_view> declarations;
  for (const std::string_view piece : split(css, ',')) {
    if (contains(piece, ":") || declarations.empty()) {
      declarations.push_back(piece);
    } else {
      declarations.back() = {declarations.back().data(), piece.data() + piece.size()};
    }
  }
  return declarations;
}

double leading_number(std::string_view text) {
  return parse_number(text.substr(0, text.find_first_not_of("0123456789."))).value_or(0);
}

std::optional<Color> css_color(std::string_view value, Span span, Reading& reading) {
  if (value.starts_with("rgb") && contains(value, "(") && value.ends_with(')') && !contains(value, "%")) {
    const std::string inside =
        replaced(value.substr(value.find('(') + 1, value.size() - value.find('(') - 2), ",", " ");
    std::vector<std::string_view> numbers = split(inside, ' ');
    std::erase_if(numbers, [](std::string_view word) { return word.empty() || word == "/"; });
    if (numbers.size() == 3 || numbers.size() == 4) {
      const double opacity = numbers.size() == 4 ? std::min(leading_number(numbers[3]), 1.0) : 1;
      return mixed(color_of_channels(numbers[0], numbers[1], numbers[2]), static_cast<int>(std::lround(100 * opacity)),
                   rgb(0xFFFFFF));
    }
  }
  return known_color(value, span, reading, "svg");
}

void read_declaration(const std::string& property, std::string_view value, Style& style, Span span, Reading& reading) {
  constexpr double longest_dot = 2;  // pixels
  constexpr double least_bold_weight = 600;
  const double number = leading_number(value);
  if (property == "fill") {
    style.fill = css_color(value, span, reading);
    style.is_clear = is_transparent(value);
  } else if (property == "color") {
    style.text_color = css_color(value, span, reading);
  } else if (property == "stroke") {
    style.line_color = css_color(value, span, reading);
    if (is_transparent(value)) style.pattern = Stroke::none;
  } else if (property == "stroke-width") {
    style.is_thick = number >= least_bold_width;
    if (number == 0 && value.starts_with('0')) style.pattern = Stroke::none;
  } else if (property == "stroke-dasharray") {
    style.pattern = number == 0 ? Stroke::solid : number <= longest_dot ? Stroke::dotted : Stroke::dashed;
  } else if (property == "font-weight") {
    style.is_bold = value.starts_with("bold") || number >= least_bold_weight;
  } else if (property == "font-style") {
    style.is_italic = value != "normal";
  } else {
    reading.leave_out(span, property);
  }
}

}  // namespace

void Style::add(const Style& later) {
  const auto take = [&](auto Style::*member) {
    if (later.*member) this->*member = later.*member;
  };
  for (const auto color : {&Style::fill, &Style::line_color, &Style::text_color}) take(color);
  for (const auto flag : {&Style::is_clear, &Style::is_thick, &Style::is_bold, &Style::is_italic}) take(flag);
  // No width or dash brings back a link that is meant to be unseen.
  if (pattern != Stroke::invisible) take(&Style::pattern);
}

void Style::paint(Appearance& look) const {
  if (fill && is_clear != true) look.fill = fill;
  look.color = unless_black(line_color);
  look.text_color = text_color;
  if (pattern != Stroke::solid) look.stroke = pattern;
  if (is_thick == true && has_line(pattern)) add_foreign_stroke("bold", look.stroke);
}

Style style_of(std::string_view css, Span span, Reading& reading) {
  Style style;
  for (const std::string_view declaration : declarations_of(css)) {
    const std::size_t colon = std::min(declaration.find(':'), declaration.size());
    const std::string property = lower_case(trimmed(declaration.substr(0, colon)));
    std::string value =
        replaced(lower_case(declaration.substr(std::min(colon + 1, declaration.size()))), "!important", "");
    value.erase(value.find_last_not_of(", \t") + 1);
    if (!property.empty()) read_declaration(property, trimmed(value), style, span, reading);
  }
  return style;
}

}  // namespace fewlines::mermaid
