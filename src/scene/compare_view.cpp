#include "base/text.hpp"
#include "scene/panel.hpp"
#include "scene/views.hpp"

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

void draw_comparison(const Figure& figure, const Options& options, const std::vector<LaidOut>& layouts, Sheet& sheet) {
  const double em = sheet.sizes.em;
  std::vector<Plan> plans;
  double bottom = 0;
  for (const LaidOut& laid_out : layouts) {
    plans.push_back(plan_drawing(figure, options, laid_out));
    bottom = std::min(bottom, plans.back().bounds().low.y - (options.grid ? 0.2 * options.unit : 0));
  }
  double left = 0;
  for (Plan& plan : plans) {
    const std::vector<Text> caption = caption_of(plan.laid_out);
    const Rect bounds = plan.bounds();
    const double width = std::max(bounds.width(), typeset({caption.back()}, em).extent.width);
    const double middle = left + width / 2;
    // Whole tenths of a step keep the coordinates short.
    const double grain = plan.ruler.step() / 10;
    plan.ruler.move_to({std::round((middle - bounds.center().x) / grain) * grain, 0});
    const bool main = plan.laid_out.layout == Layout::segments;
    draw_panel(plan, options.prefix + (main ? "" : std::string(name_of(plan.laid_out.layout)) + "-"), sheet);
    sheet.scene.unit = plan.ruler.step();

    Spot base{middle, bottom - 0.5 * em};
    for (const Text& line : caption) {
      base.y -= line_spacing * em;
      sheet.add_label({line}, base, Anchor::base, sheet.label_look());
    }
    const double legend = options.legend ? draw_legend(plan, {left, base.y - em}, width, sheet).width() : 0;
    left += std::max(width, legend) + std::max(1.5 * em, 0.9 * plan.ruler.step());
  }
}

}  // namespace fewlines
