#include "base/text.hpp"
#include "paper/beelines/beeline_page.hpp"
#include "paper/views/panel.hpp"
#include "paper/views/views.hpp"

namespace fewlines {
namespace {

/// One line a count. The one that the layout minimises is bold.
std::vector<Text> caption_of(const LaidOut& laid_out) {
  const auto count = [&](Layout minimiser, std::string_view noun) {
    const std::string text = counted(laid_out.measure(name_of(minimiser)).value, noun);
    return minimiser == laid_out.layout ? Text{Text::Kind::tex, "\\textbf{" + text + "}"} : plain_text(text);
  };
  return {count(Layout::bends, "bend"), count(Layout::segments, "segment"), count(Layout::cover, "covering line")};
}

}  // namespace

void draw_comparison(const Figure& figure, const Options& options, const std::vector<LaidOut>& layouts,
                     SceneBuilder& builder) {
  const double em = builder.sizes.em;
  std::vector<Page> pages;
  double bottom = 0;
  for (const LaidOut& laid_out : layouts) {
    pages.push_back(page_of(figure, options, laid_out, builder.metrics));
    bottom = std::min(bottom, pages.back().bounds().low.y - (options.grid ? 0.2 * options.unit : 0));
  }
  double left = 0;
  for (Page& page : pages) {
    const std::vector<Text> caption = caption_of(page.laid_out);
    const Rect bounds = page.bounds();
    const double width = std::max(bounds.width(), builder.metrics.extent_of({{caption.back()}, em}).width);
    const double middle = left + width / 2;
    // Whole tenths of a step keep the coordinates short.
    const double grain = page.ruler.step() / 10;
    page.move_by({std::round((middle - bounds.center().x) / grain) * grain, 0});
    const bool main = page.laid_out.layout == Layout::segments;
    draw_panel(page, options.prefix + (main ? "" : std::string(name_of(page.laid_out.layout)) + "-"), builder);
    builder.scene.unit = page.ruler.step();

    Spot base{middle, bottom - 0.5 * em};
    for (const Text& line : caption) {
      base.y -= line_spacing * em;
      builder.add_label({line}, base, Anchor::base, builder.label_styling());
    }
    const double legend = options.legend ? draw_legend(page, {left, base.y - em}, width, builder).width() : 0;
    left += std::max(width, legend) + std::max(1.5 * em, 0.9 * page.ruler.step());
  }
}

}  // namespace fewlines
