#include "paper/beelines/beeline_page.hpp"

#include <algorithm>
#include <limits>
#include <optional>
#include <set>

#include "paper/beelines/free_labels.hpp"
#include "paper/beelines/plain_frames.hpp"
#include "paper/beelines/plain_page.hpp"
#include "paper/beelines/rest_page.hpp"
#include "paper/page/even_sizes.hpp"

namespace fewlines {
namespace {

/// In growth of the area, by its first size.
constexpr double room_for_a_clash = 12;
constexpr double room_for_a_doubt = 1.5;
constexpr double room_for_a_bow = 0.5;
constexpr double room_for_a_bow_at_given_places = 1;

/// A page that would grow by more breaks its long labels into lines of so many ems instead.
constexpr double room_for_wrapping = 2.5;
constexpr double short_line = 4.5;

constexpr double growth_of_a_step = 1.18;
constexpr int most_steps_of_growth = 9;
/// Pairs of vertices, edges and labels, in all tries together.
constexpr int pairs_tried = 150'000;

/// By rising area. Labels are wide, so a figure that may grow along one axis alone may always grow along x.
std::vector<Spot> growths(bool may_widen, bool may_heighten) {
  std::vector<double> factors{1};
  while (size_of(factors) <= most_steps_of_growth) factors.push_back(factors.back() * growth_of_a_step);
  std::vector<Spot> all;
  for (int sum = 0; sum <= 2 * most_steps_of_growth; ++sum) {
    for (const int lead : {0, 1, -1, 2, -2, 4, -4, 6, -6}) {
      const int x = (sum + lead) / 2;
      const bool is_tried =
          lead == 0 || ((lead > 0 ? may_widen : may_heighten) && (std::abs(lead) > 2 || sum == std::abs(lead)));
      if (is_tried && (sum + lead) % 2 == 0 && std::abs(lead) <= sum && std::max(x, sum - x) <= most_steps_of_growth)
        all.push_back({factors[x], factors[sum - x]});
    }
  }
  return all;
}

/// Arrows side by side would meet those next to them outside a small circle.
void make_room_for_pairs(const Figure& figure, const Sizes& sizes, Marks& marks) {
  constexpr int crowded_degree = 5;
  const Graph graph = graph_of(figure);
  for (const VertexId vertex : graph.vertices()) {
    std::set<VertexId> neighbours;
    bool has_pair = false;
    for (const DartId dart : graph.darts(vertex))
      has_pair |= graph.target(dart) != vertex && !neighbours.insert(graph.target(dart)).second &&
                  figure.edges[edge_of(dart)].arrows.is_one_way();
    Mark& mark = marks.of[vertex];
    if (has_pair && graph.degree(vertex) >= crowded_degree && mark.contour == Contour::circle &&
        mark.outline != Outline::dot)
      mark.size = Spot{1, 1} * std::max(mark.size.x, 1.25 * sizes.circle);
  }
}

Marks marks_without_ports(const Figure& figure, const Options& options, const LaidOut& laid_out, const Reserve& reserve,
                          LabelSizer& sizer) {
  const Drawing& grid = laid_out.grid();
  const Sizes sizes(options.font_size);
  Marks marks = marks_of(figure, options, grid, sizer);
  for (const Figure* step_figure : reserve.reshaped)
    make_room_for_outlines(marks_of(*step_figure, options, grid, sizer), marks);
  make_room_for_pairs(figure, sizes, marks);
  if (options.sizes != SizeStyle::own)
    share_largest_diameter(largest_shared_diameter(figure.vertices.size(), sizes), marks);
  if (options.has_even_sizes()) even_sizes(figure, grid, {}, laid_out.flow, !options.saves_room, sizes, marks);
  give_least_sizes(figure, sizes, marks);
  return marks;
}

struct PricedPage {
  Page page;
  Flaws flaws;
  double price;
};

/// Makes the page of one figure at any growth.
class PageGrower {
 public:
  /// `wrapping` are the options by which the lines of labels are broken.
  PageGrower(const Figure& figure, const Options& options, const Options& wrapping, const LaidOut& laid_out,
             TextMetrics& metrics, const Reserve& reserve)
      : wrapping_(wrapping),
        facts_(*laid_out.beelines),
        metrics_(metrics),
        reserve_(reserve),
        bare_{figure, options, laid_out, {}, {}, color_lines(figure, options, laid_out, {}), {}, Ruler({}, 1)},
        unit_(options.unit / facts_.lines_per_unit) {
    LabelSizer sizer(figure, wrapping, metrics, bare_.warnings, reserve.labels);
    bare_.marks = marks_without_ports(figure, options, laid_out, reserve, sizer);
    annotations_ = annotations_of(figure, bare_.marks, sizer);
    bare_.has_edge_labels =
        std::ranges::any_of(annotations_, [](const Annotation& annotation) { return bool(annotation.edge); });
    if (!facts_.rest) plain_.emplace(bare_, annotations_);
  }

  bool has_label_wider_than(double width) const {
    return std::ranges::any_of(annotations_, [&](const Annotation& annotation) {
      return annotation.label && annotation.label->extent.width > width;
    });
  }

  PricedPage best() {
    constexpr int tries_against_clashes = 3;
    const std::vector<Spot> all = growths(plain_ && !plain_->keeps_proportions(), facts_.is_levelled);
    const int size = bare_.figure.vertices.size() + bare_.figure.edges.size() + size_of(annotations_);
    const int tries = std::max(1, pairs_tried / size / size);
    const int stride = 1 + size_of(all) / (4 * tries + 4);
    std::optional<PricedPage> best = grown_by(all.front());
    for (int i = stride; i < size_of(all) && all[i].x * all[i].y < best->price; i += stride) {
      if (i / stride >= std::max(tries, best->flaws.clashes > 0 ? tries_against_clashes : 0)) break;
      if (PricedPage tried = grown_by(all[i]); tried.price < best->price) best.emplace(std::move(tried));
    }
    return std::move(*best);
  }

 private:
  PricedPage grown_by(Spot growth) {
    Page page = bare_;
    if (!plain_) {
      Options options = wrapping_;
      options.unit = unit_ * growth.x;
      place_rest(options, metrics_, reserve_, page);
      if (growth.x == 1) unit_ = page.ruler.step();
    }
    Flaws flaws =
        add_curves(plain_ ? plain_->place(growth, page) : passes_by_vias(page, Spot{1, 1} * page.ruler.step()),
                   bare_.has_edge_labels ? std::max(growth.x, growth.y) : 1, page);
    if (plain_ && !page.figure.groups.empty()) {
      place_freely(annotations_, page);
      flaws += add_frames(annotations_, page);
    }
    flaws += place_freely(annotations_, page);
    // A few beelines leave the rest as it is, and bow.
    const double for_a_bow = facts_.rest && !facts_.rest->given ? 0
                             : facts_.is_levelled               ? room_for_a_bow
                                                                : room_for_a_bow_at_given_places;
    return {std::move(page), flaws,
            growth.x * growth.y + room_for_a_clash * flaws.clashes + room_for_a_doubt * flaws.doubts +
                for_a_bow * flaws.bows};
  }

  const Options& wrapping_;
  const Beelines& facts_;
  TextMetrics& metrics_;
  const Reserve& reserve_;
  Page bare_;
  double unit_;  ///< of the page without the beelines
  std::vector<Annotation> annotations_;
  std::optional<PlainPage> plain_;
};

Page page_with_beelines(const Figure& figure, const Options& options, const LaidOut& laid_out, TextMetrics& metrics,
                        const Reserve& reserve) {
  PageGrower grower(figure, options, options, laid_out, metrics, reserve);
  std::optional<PricedPage> best = grower.best();
  if (best->price > room_for_wrapping && options.outer_line != short_line &&
      grower.has_label_wider_than(short_line * options.font_size)) {
    Options wrapping = options;
    wrapping.outer_line = short_line;
    PricedPage wrapped = PageGrower(figure, options, wrapping, laid_out, metrics, reserve).best();
    if (wrapped.price + room_for_wrapping - 1 < best->price) best.emplace(std::move(wrapped));
  }
  if (const Flaws& flaws = best->flaws; flaws.clashes > 0)
    best->page.warnings.push_back({flaws.span.known() ? flaws.span : figure.span,
                                   "the straight edges leave too little room here, so something is touched",
                                   "shorten the labels, move vertices apart, or leave some edges orthogonal"});
  return std::move(best->page);
}

}  // namespace

Page page_of(const Figure& figure, const Options& options, const LaidOut& laid_out, TextMetrics& metrics,
             const Reserve& reserve) {
  return (laid_out.beelines ? page_with_beelines : grid_page_of)(figure, options, laid_out, metrics, reserve);
}

}  // namespace fewlines
