#include "paper/page/step_pages.hpp"

#include <algorithm>

#include "figure/steps.hpp"
#include "paper/page/annotations.hpp"
#include "paper/scene/tips.hpp"
#include "text/typeset.hpp"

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
  Widener(double font_size, Rivals& rivals) : sizes_(font_size), rivals_(rivals) {}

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
    own = std::ranges::max(texts, {}, [&](const Text& text) { return typeset({text}, sizes_.em).extent.width; });
    std::vector<Text>& rivals = rivals_[own->content];
    for (const Text& text : texts) {
      if (text.content != own->content && std::ranges::count(rivals, text.content, &Text::content) == 0)
        rivals.push_back(text);
    }
  }

  Sizes sizes_;
  Rivals& rivals_;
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
  return mark;
}

}  // namespace

Stages stages_of(const Figure& figure, const Options& options) {
  Stages stages;
  for (int step = 0; step <= size_of(figure.steps); ++step) stages.at.push_back(at_step(figure, step));
  Figure& largest = stages.largest = stages.at.back();
  Widener widener(options.font_size, stages.reserve.labels);
  const auto looks_of = [&](auto look_in) {
    std::vector<Appearance> looks;
    for (const Figure& stage : stages.at) looks.push_back(look_in(stage));
    return looks;
  };
  for (const VertexId id : figure.vertices.ids()) {
    widener.widen(largest.vertices[id].appearance.edit(), looks_of([&](const Figure& stage) {
                    largest.vertices[id].initial |= stage.vertices[id].initial;
                    Appearance look = resolved(stage.vertices[id].appearance, figure.every_vertex, figure);
                    look.label = label_of(stage.vertices[id], look, options);
                    return look;
                  }));
  }
  for (const EdgeId id : figure.edges.ids()) {
    widener.widen(largest.edges[id].appearance.edit(), looks_of([&](const Figure& stage) {
                    return resolved(stage.edges[id].appearance, figure.every_edge, figure);
                  }));
  }
  for (const GroupId id : figure.groups.ids()) {
    widener.widen(largest.groups[id].appearance.edit(), looks_of([&](const Figure& stage) {
                    Appearance look = resolved(stage.groups[id].appearance, {}, figure);
                    look.label = look.label.value_or(plain_text(stage.groups[id].name));
                    return look;
                  }));
  }
  for (const Figure& stage : stages.at) {
    const auto is_alike = [&](const Vertex& a, const Vertex& b) {
      return resolved(a.appearance, figure.every_vertex, figure).outline ==
             resolved(b.appearance, figure.every_vertex, figure).outline;
    };
    if (!std::equal(stage.vertices.begin(), stage.vertices.end(), largest.vertices.begin(), is_alike))
      stages.reserve.reshaped.push_back(&stage);
  }
  return stages;
}

Page page_at_step(const Page& shared, const Figure& stage, TextMetrics& metrics) {
  Page page{stage,
            shared.options,
            shared.laid_out,
            shared.far_corner,
            shared.crossings,
            color_lines(stage, shared.options, shared.laid_out, shared.crossings),
            shared.marks,
            shared.ruler,
            shared.bend_radius,
            shared.end_labels,
            shared.at,
            {},
            shared.warnings,
            shared.has_edge_labels};
  Warnings told_already;
  Letterer letterer(stage, shared.options.font_size, metrics, told_already);
  const Marks own = marks_of(stage, shared.options, shared.laid_out.grid(), letterer);
  for (const VertexId vertex : own.of.ids())
    page.marks.of[vertex] = mark_at_step(shared.marks.of[vertex], own.of[vertex]);
  for (Annotation annotation : shared.annotations) {
    const std::optional<Annotation> shown = annotation_for(annotation.role, stage, page.marks, letterer);
    if (!shown) continue;
    annotation.label = shown->label;
    annotation.color = shown->color;
    page.annotations.push_back(std::move(annotation));
  }
  return page;
}

}  // namespace fewlines
