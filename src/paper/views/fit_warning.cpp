#include "paper/views/fit_warning.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "base/text.hpp"

namespace fewlines {
namespace {

constexpr int most_culprits = 4;

/// In ems.
constexpr double offered_text_width = 6;

/// What stands on the line along `way` that is most filled.
std::string culprits_on(const Page& page, Heading way) {
  std::vector<std::pair<Rect, std::string>> things;
  for (const VertexId vertex : page.marks.of.ids())
    things.emplace_back(page.outline(vertex), page.figure.vertices[vertex].name);
  for (const Annotation& annotation : page.annotations) {
    if (annotation.label) things.emplace_back(annotation.room(), replaced(annotation.label->text.content, "\n", " "));
  }
  std::map<double, double> changes;
  for (const auto& [rect, name] : things) {
    changes[rect.low.*across(way)] += rect.size().*along(way);
    changes[rect.high.*across(way)] -= rect.size().*along(way);
  }
  std::pair<double, double> fullest;
  for (double filled = 0; const auto& [line, change] : changes) fullest = std::max(fullest, {filled += change, line});
  std::erase_if(things, [&](const auto& thing) {
    return thing.first.low.*across(way) > fullest.second || thing.first.high.*across(way) <= fullest.second;
  });
  std::ranges::stable_sort(things, std::greater(), [&](const auto& thing) { return thing.first.size().*along(way); });

  std::vector<std::string> names;
  for (int i = 0; i < std::min(size_of(things), most_culprits); ++i) names.push_back(in_quotes(things[i].second));
  if (size_of(things) > most_culprits) names.push_back(fmt::format("{} more", size_of(things) - most_culprits));
  if (names.size() < 2)
    return names.empty() ? "" : fmt::format("; {} is the {}", names[0], is_horizontal(way) ? "widest" : "tallest");
  return fmt::format("; {} and {} stand {}", joined({names.begin(), names.end() - 1}, ", "), names.back(),
                     is_horizontal(way) ? "side by side" : "above one another");
}

}  // namespace

Diagnostic scale_warning(const ViewDrawer& drawer, const Options& options, TextMetrics estimates,
                         const Attempt& natural, const Attempt& best, Spot room) {
  const Scene& scene = best.tightest;
  const double scale = scale_to_fit(scene, room);
  const Heading way = scale_to_fit(scene, {room.x, no_bound}) == scale ? Heading::east : Heading::north;
  const std::string_view bound = is_horizontal(way) ? "width" : "height";

  const std::string culprits =
      drawer.page_of ? culprits_on(drawer.page_of(best.main(), best.options, estimates), way) : "";

  const Attempt now = Fitter(drawer, options, estimates, room).attempt(best.goal, best.layouts);
  std::vector<std::string> remedies;
  const auto offer = [&](const std::string& remedy, auto change) {
    Options changed = options;
    change(changed);
    Fitter fitter(drawer, changed, estimates, room);
    const Goal goal = goal_of(changed);
    const Attempt tried = changed.fold != options.fold ? fitter.best_folded(natural)
                                                       : fitter.attempt(goal, changed.source == options.source &&
                                                                                      changed.rotate == options.rotate
                                                                                  ? best.layouts
                                                                                  : drawer.layouts_for(goal));
    if (tried.beats(now)) remedies.push_back(remedy);
  };
  if (!options.fold) offer("fold", [](Options& changed) { changed.fold = true; });
  const bool is_sideways = options.source == PageSide::left || options.source == PageSide::right;
  if (best.main().draft && (best.main().flow || best.main().layout == Layout::upward) &&
      std::ranges::none_of(best.main().placings,
                           [](const Placing& placing) { return placing.kind != Placing::Kind::group; }))
    offer(is_sideways ? "source=top" : "source=left",
          [&](Options& changed) { changed.source = is_sideways ? PageSide::top : PageSide::left; });
  // Fields do not turn with the drawing, so edges that end at them might find no way.
  if (options.rotation_is_given &&
      std::ranges::count(best.main().placings, Placing::Kind::field, &Placing::kind) == 0) {
    const int turned = (options.rotate + 3) % 4;
    offer(fmt::format("rotate={}", 90 * turned), [&](Options& changed) { changed.rotate = turned; });
  }
  offer(fmt::format("every vertex [text-width={}mm]",
                    decimal(std::ceil(offered_text_width * options.font_size / points_per_mm))),
        [](Options& changed) { changed.inner_line = offered_text_width; });
  offer("vertices=dots", [](Options& changed) { changed.vertices = VertexStyle::dots; });

  return {scene.span,
          fmt::format("the figure needs a {} of {}mm, so it is scaled to {}%, labels and all{}", bound,
                      decimal(std::ceil((scene.bounds.size().*along(way) + fit_margin) / points_per_mm)),
                      decimal(100 * scale, 1), culprits),
          fmt::format("allow more {}{}", bound, remedies.empty() ? "" : ", or try " + joined(remedies, " or "))};
}

}  // namespace fewlines
