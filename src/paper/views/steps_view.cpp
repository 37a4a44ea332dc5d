#include <fmt/core.h>

#include <algorithm>

#include "paper/beelines/beeline_page.hpp"
#include "paper/views/panel.hpp"
#include "paper/views/views.hpp"

namespace fewlines {
namespace {

/// In ems.
constexpr double least_caption_width = 8;
constexpr double between_panels = 2;
constexpr double above_caption = 0.9;

/// a to z, and then aa, ab and so on.
std::string letters_of(int step) {
  constexpr int letters = 26;
  const auto letter = [](int number) { return std::string(1, static_cast<char>('a' + number)); };
  return (step > letters ? letter((step - 1) / letters - 1) : "") + letter((step - 1) % letters);
}

struct Captions {
  std::vector<std::vector<Text>> texts;  ///< from step 1
  std::vector<Extent> extents;
  Spot size;  ///< of the room that any of them needs
};

Captions captions_of(const Figure& figure, int steps, bool lettered, double width, SceneBuilder& builder) {
  const double em = builder.sizes.em;
  Captions captions;
  for (int step = 1; step <= steps; ++step) {
    const Text label = figure.steps[step - 1].label.value_or(Text());
    const std::string letters =
        lettered ? fmt::format("({}){}", letters_of(step), label.content.empty() ? "" : " ") : "";
    std::vector<Text> text{plain_text(letters), label};
    if (label.kind == Text::Kind::plain)
      text = {{label.kind,
               builder.metrics.broken_evenly(letters + label.content, em, std::max(width, least_caption_width * em)),
               label.span}};
    const Extent extent = captions.extents.emplace_back(builder.metrics.extent_of({text, em}));
    captions.texts.push_back(std::move(text));
    captions.size = {std::max(captions.size.x, extent.width), std::max(captions.size.y, extent.height + extent.depth)};
  }
  return captions;
}

/// The first lines of all captions share a baseline.
void draw_caption(const Captions& captions, int step, Rect panel, SceneBuilder& builder) {
  const Extent& extent = captions.extents[step - 1];
  if (extent.width == 0) return;
  const double em = builder.sizes.em;
  const double further_lines =
      std::floor(std::max(0.0, extent.height - 0.5 * em) / (line_spacing * em)) * line_spacing * em;
  const Spot base{panel.center().x, panel.low.y - (above_caption + 0.75) * em - further_lines};
  builder.add_label({base, builder.label_styling(), captions.texts[step - 1], Anchor::base}, extent);
}

/// As many as fit at their tightest, and then no more than the same number of rows needs.
int columns_for(int panels, double panel_width, const Options& options) {
  const double gap = between_panels * options.font_size;
  const int most = std::max(1, static_cast<int>((options.width.value_or(usual_page.x) + gap) / (panel_width + gap)));
  const int rows = (panels + most - 1) / most;
  return (panels + rows - 1) / rows;
}

void draw_side_by_side(const Figure& figure, const StepFigures& step_figures, Page shared, int last,
                       SceneBuilder& builder) {
  Options tightest = shared.options;
  tightest.unit = 0;
  const double least_width =
      page_of(step_figures.largest, tightest, shared.laid_out, builder.metrics, step_figures.reserve).bounds().width();
  const Captions captions = captions_of(figure, last, true, least_width, builder);
  const int columns = columns_for(last, std::max(least_width, captions.size.x), shared.options);
  const double em = builder.sizes.em;
  const Rect first = shared.bounds();
  const Spot stride{std::max(first.width(), captions.size.x) + between_panels * em,
                    first.height() + captions.size.y + (above_caption + between_panels) * em};
  for (int step = 1; step <= last; ++step) {
    const int row = (step - 1) / columns;
    const int in_row = std::min(columns, last - row * columns);
    const Spot shift{stride.x * ((step - 1) % columns + (columns - in_row) / 2.0), -stride.y * row};
    shared.move_by(first.low + shift - shared.bounds().low);
    const Page page = page_at_step(shared, step_figures.at[step], builder.metrics);
    builder.reserve(shared.bounds());
    draw_panel(page, shared.options.prefix + (step == last ? "" : fmt::format("step{}-", step)), builder);
    draw_caption(captions, step, shared.bounds(), builder);
    if (step == last) draw_legend_below(page, builder);
  }
}

void draw_as_slides(const Figure& figure, const StepFigures& step_figures, const Page& shared, int last,
                    SceneBuilder& builder) {
  const Captions captions = captions_of(figure, last, false, shared.bounds().width(), builder);
  builder.scene.slides = last;
  for (builder.slide = 1; builder.slide <= last; ++builder.slide) {
    draw_panel(page_at_step(shared, step_figures.at[builder.slide], builder.metrics), shared.options.prefix, builder);
    draw_caption(captions, builder.slide, shared.bounds(), builder);
  }
  builder.slide = 0;
}

}  // namespace

void draw_steps(const Figure& figure, const StepFigures& step_figures, const Options& options, const LaidOut& laid_out,
                SceneBuilder& builder) {
  // The slides are for the steps, and not for the coloured lines.
  Options still = options;
  still.overlay = false;
  const Page shared = page_of(step_figures.largest, still, laid_out, builder.metrics, step_figures.reserve);
  builder.scene.unit = shared.ruler.step();
  const int last = options.step.value_or(size_of(figure.steps));
  if (options.view == View::steps && !options.overlay && last > 0)
    return draw_side_by_side(figure, step_figures, shared, last, builder);
  for (const Figure& step_figure : step_figures.at) {
    SceneBuilder trial(options.font_size, builder.metrics);
    draw_panel(page_at_step(shared, step_figure, builder.metrics), options.prefix, trial);
    builder.reserve(trial.scene.bounds);
  }
  const Page page = page_at_step(shared, step_figures.at[last], builder.metrics);
  if (options.overlay && last > 0) {
    draw_as_slides(figure, step_figures, shared, last, builder);
  } else {
    draw_panel(page, options.prefix, builder);
  }
  draw_legend_below(page, builder);
}

}  // namespace fewlines
