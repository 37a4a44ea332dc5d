#include "paper/page/step_pages.hpp"

#include <algorithm>

#include "figure/steps.hpp"
#include "paper/page/annotations.hpp"
#include "paper/scene/tips.hpp"

namespace fewlines {
namespace {

/// By the room that they take round one label.
constexpr std::array outlines_by_size{Outline::dot,     Outline::none,          Outline::circle,
                                      Outline::box,     Outline::rounded,       Outline::double_circle,
                                      Outline::hexagon, Outline::parallelogram, Outline::cylinder,
                                      Outline::ellipse, Outline::triangle,      Outline::diamond};

/// Widens the look of one thing to hold each of its looks.
class Widener {
 public:
  Widener(double font_size, const TextMetrics& metrics, AlternateLabels& alternates)
      : sizes_(font_size), metrics_(metrics), alternates_(alternates) {}

  /// `looks` are resolved, and their labels are what shows.
  void widen(Appearance& own, std::vector<Appearance> looks) {
    const Appearance last = looks.back();
    std::erase_if(looks, [](const Appearance& look) { return look.stroke == Stroke::invisible; });
    if (looks.empty()) return;
    if (last.stroke == Stroke::invisible) own.stroke = Stroke::solid;
    if (std::ranges::any_of(looks, is_bold, &Appearance::stroke)) own.stroke = Stroke::bold;
    widen_text(own.label, looks, [](const Appearance& look) { return look.label; });
    widen_text(own.note, looks, [](const Appearance& look) { return look.note.get(); });
    for (const auto end : {&Appearance::tail, &Appearance::head}) {
      widen_text((own.*end).label, looks, [&](const Appearance& look) { return (look.*end).label.get(); });
      const auto length = [&](const Appearance& look) {
        return tip_size((look.*end).tip.value_or(Tip::arrow), sizes_.line, sizes_).x;
      };
      (own.*end).tip = (*std::ranges::max_element(looks, {}, length).*end).tip;
    }
    const auto size = [](const Appearance& look) {
      return std::ranges::find(outlines_by_size, look.outline.value_or(Outline::circle));
    };
    if (std::ranges::count(looks, last.outline, &Appearance::outline) < size_of(looks))
      own.outline = *size(*std::ranges::max_element(looks, {}, size));
  }

 private:
  template <class Own, class Field>
  void widen_text(Own& own, const std::vector<Appearance>& looks, Field field) {
    std::vector<Text> texts;
    for (const Appearance& look : looks) {
      const std::optional<Text> text = field(look);
      if (text && !text->content.empty() &&
          (texts.empty() || texts.back().content != text->content || texts.back().kind != text->kind))
        texts.push_back(*text);
    }
    if (texts.empty()) return;
    own = std::ranges::max(texts, {}, [&](const Text& text) { return metrics_.estimate({{text}, sizes_.em}).width; });
    std::vector<Text>& alternates = alternates_[own->content];
    for (const Text& text : texts) {
      if (text.content != own->content && std::ranges::count(alternates, text.content, &Text::content) == 0)
        alternates.push_back(text);
    }
  }

  Sizes sizes_;
  const TextMetrics& metrics_;
  AlternateLabels& alternates_;
};

/// It keeps the size that it has at all steps, unless it changes its shape.
Mark mark_at_step(const Mark& shared, const Mark& own) {
  const bool changes_shape = own.outline != shared.outline && own.side == shared.side;
  Mark mark = changes_shape && own.contour != shared.contour ? own : shared;
  if (changes_shape) mark.outline = own.outline;
  if (changes_shape || own.outline == shared.outline) mark.rim = own.rim;
  if (changes_shape) mark.radius = own.radius;
  mark.label = own.label;
  mark.visible = own.visible;
  if (!own.visible) mark.fields = {};
  return mark;
}

}  // namespace

StepFigures step_figures_of(const Figure& figure, const Options& options, const TextMetrics& metrics) {
  StepFigures step_figures;
  for (int step = 0; step <= size_of(figure.steps); ++step) step_figures.at.push_back(at_step(figure, step));
  Figure& largest = step_figures.largest = step_figures.at.back();
  Widener widener(options.font_size, metrics, step_figures.reserve.labels);
  const auto looks_of = [&](auto look_in) {
    std::vector<Appearance> looks;
    for (const Figure& step_figure : step_figures.at) looks.push_back(look_in(step_figure));
    return looks;
  };
  for (const VertexId id : figure.vertices.ids()) {
    widener.widen(largest.vertices[id].appearance.edit(), looks_of([&](const Figure& step_figure) {
                    largest.vertices[id].initial |= step_figure.vertices[id].initial;
                    Appearance look = resolved(step_figure.vertices[id].appearance, figure.every_vertex, figure);
                    look.label = label_of(step_figure.vertices[id], look, options);
                    return look;
                  }));
  }
  for (const EdgeId id : figure.edges.ids()) {
    widener.widen(largest.edges[id].appearance.edit(), looks_of([&](const Figure& step_figure) {
                    return resolved(step_figure.edges[id].appearance, figure.every_edge, figure);
                  }));
  }
  for (const GroupId id : figure.groups.ids()) {
    widener.widen(largest.groups[id].appearance.edit(), looks_of([&](const Figure& step_figure) {
                    Appearance look = resolved(step_figure.groups[id].appearance, {}, figure);
                    look.label = look.label.value_or(plain_text(step_figure.groups[id].name));
                    return look;
                  }));
  }
  for (const Figure& step_figure : step_figures.at) {
    const auto is_alike = [&](const Vertex& a, const Vertex& b) {
      return resolved(a.appearance, figure.every_vertex, figure).outline ==
             resolved(b.appearance, figure.every_vertex, figure).outline;
    };
    if (!std::equal(step_figure.vertices.begin(), step_figure.vertices.end(), largest.vertices.begin(), is_alike))
      step_figures.reserve.reshaped.push_back(&step_figure);
  }
  return step_figures;
}

Page page_at_step(const Page& shared, const Figure& step_figure, TextMetrics& metrics) {
  Page page{step_figure,        shared.options,
            shared.laid_out,    shared.far_corner,
            shared.crossings,   color_lines(step_figure, shared.options, shared.laid_out, shared.crossings),
            shared.marks,       shared.ruler,
            shared.bend_radius, shared.end_labels,
            shared.at,          {},
            shared.warnings,    shared.has_edge_labels};
  page.field_ends = shared.field_ends;
  page.curves = shared.curves;
  Warnings told_already;
  LabelSizer sizer(step_figure, shared.options, metrics, told_already);
  const Marks own = marks_of(step_figure, shared.options, shared.laid_out.grid(), sizer);
  for (const VertexId vertex : own.of.ids())
    page.marks.of[vertex] = mark_at_step(shared.marks.of[vertex], own.of[vertex]);
  for (Annotation annotation : shared.annotations) {
    const std::optional<Annotation> shown = annotation_for(annotation.role, step_figure, page.marks, sizer);
    if (!shown) continue;
    annotation.label = shown->label;
    annotation.color = shown->color;
    page.annotations.push_back(std::move(annotation));
  }
  return page;
}

}  // namespace fewlines
