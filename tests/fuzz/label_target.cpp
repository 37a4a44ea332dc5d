#include <cmath>
#include <stdexcept>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "base/unicode.hpp"
#include "emit/svg.hpp"
#include "fuzz/targets.hpp"
#include "tex/preamble.hpp"

namespace fewlines::testing {
namespace {

/// Every tag has to be one of ours, whatever the label says.
void check_markup(std::string_view svg) {
  if (valid_utf8_length(svg) != size_of(svg)) throw std::logic_error("the SVG is not UTF-8");
  for (std::size_t at = svg.find('<'); at != svg.npos; at = svg.find('<', at + 1)) {
    const std::size_t start = at + (svg[at + 1] == '/' ? 2 : 1);
    if (!is_among(svg.substr(start, svg.find_first_of(" >", start) - start), "svg defs path rect g text use"))
      throw std::logic_error("a label has become markup");
  }
}

}  // namespace

void exercise_label(std::string_view bytes) {
  // The readers let no other bytes through to a label. A preamble may hold any.
  const std::size_t feed = bytes.find('\f');
  std::string_view source = bytes.substr(feed + 1, limits::label_bytes);
  source = source.substr(0, valid_utf8_length(source));
  Scene scene;
  scene.macros = std::make_shared<tex::Macros>(tex::macros_in(feed == bytes.npos ? "" : bytes.substr(0, feed)));
  const TextMetrics metrics(scene.macros, false);
  constexpr std::array kinds{Text::Kind::tex, Text::Kind::math, Text::Kind::plain};
  for (const Text::Kind kind : kinds) {
    LabelSpec label{{{kind, std::string(source)}}, 9};
    if (source.size() % 2 == 0) label.wrap.width = 60;
    metrics.balance(label);
    const Extent extent = metrics.estimate(label);
    if (!std::isfinite(extent.width + extent.height + extent.depth) ||
        std::min({extent.width, extent.height, extent.depth}) < 0)
      throw std::logic_error("a label has an impossible size");
    if (kind == Text::Kind::plain && feed == bytes.npos && !faults_in(label, {}).empty())
      throw std::logic_error("plain text has been taken for TeX");
    scene.labels.push_back({.text = label.text, .wrap = label.wrap});
  }
  check_markup(to_svg({scene}));
}

}  // namespace fewlines::testing
