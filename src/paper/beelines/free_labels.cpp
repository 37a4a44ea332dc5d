#include "paper/beelines/free_labels.hpp"

#include <algorithm>
#include <limits>
#include <map>

#include "base/rect_tree.hpp"
#include "figure/ends.hpp"
#include "paper/beelines/free_places.hpp"
#include "paper/page/annotations.hpp"
#include "paper/page/wires.hpp"

namespace fewlines {
namespace {

constexpr double price_of_a_clash = 100;
constexpr double price_of_a_doubt = 6;
constexpr double price_of_crowding = 1.5;
constexpr int rounds_of_placing = 3;
/// For a label that is nearer to another edge than to its own.
constexpr int doubts_if_misread = 3;

/// In ems.
constexpr double least_label_gap = 0.06;
constexpr double roomy_gap = 0.8;
constexpr double telling_lead = 0.15;

struct Verdict {
  Flaws flaws = {};
  double crowding = 0;

  double price() const {
    return price_of_a_clash * flaws.clashes + price_of_a_doubt * flaws.doubts + price_of_crowding * crowding;
  }
};

/// The vertices, edges and frames of a page.
class Surroundings {
 public:
  explicit Surroundings(const Page& page) : sizes_(page.options.font_size) {
    for (const VertexId vertex : IdRange<VertexId>{shown_vertex_count(page.figure)})
      vertices_.add(blob_of(page, vertex));
    for (const EdgeId edge : page.figure.edges.ids()) {
      const Polyline& line = lines_[lines_.add(visible_line(page, edge))];
      if (resolved(page.figure.edges[edge].appearance, page.figure.every_edge, page.figure).stroke == Stroke::invisible)
        continue;
      const double half = line_width(page, edge, sizes_) / 2;
      for (int i = 1; i < size_of(line); ++i) strokes_.push_back({{line[i - 1], line[i]}, half, edge});
      for (const auto& [dart, end, next] :
           {std::tuple(forward(edge), line[0], line[1]), std::tuple(backward(edge), line.back(), line.end()[-2])}) {
        const Spot tip = direction(end, next) * tip_length(page, dart);
        if (tip != Spot()) strokes_.push_back({{end + tip * 0.5, end + tip * 0.8}, 0.3 * sizes_.em, {}});
      }
    }
    for (const Rect frame : page.at.frames) {
      for (const Rect side : borders_of(frame)) strokes_.push_back({{side.low, side.high}, sizes_.frame / 2, {}});
    }
    std::vector<RectTree::Entry> entries;
    for (const VertexId vertex : vertices_.ids()) entries.push_back({vertices_[vertex].hull(), vertex.index});
    for (const Ink& stroke : strokes_) entries.push_back({stroke.leg.hull(), size_of(entries)});
    tree_.emplace(std::move(entries));
  }

  const Polyline& line_of(EdgeId edge) const { return lines_[edge]; }

  Verdict verdict_on(const Annotation& annotation, Rect room) const {
    constexpr double far = std::numeric_limits<double>::infinity();
    // For its own edge and for the others: from the room, and from its centre.
    std::array<Spot, 2> nearest{{{far, far}, {far, far}}};
    double least = far;
    Verdict verdict;
    for (const int item : tree_->items_meeting(grown(room, sizes_.em + length_of(room.size()) / 2))) {
      double gap = far;
      if (item < vertices_.size()) {
        if (VertexId(item) != annotation.vertex) gap = distance_of(room, vertices_[VertexId(item)]);
        if (annotation.vertex && !annotation.edge && gap < sizes_.clearance) verdict.flaws.doubts = 1;
      } else {
        const Ink& stroke = strokes_[item - vertices_.size()];
        const double distance = distance_of(stroke.leg, room);
        const bool is_own = stroke.edge == annotation.edge;
        gap = distance - stroke.half_width;
        if (stroke.edge && annotation.edge) {
          Spot& known = nearest[is_own ? 0 : 1];
          known = {std::min(known.x, distance), std::min(known.y, distance_of(stroke.leg, room.center()))};
          if (is_own && gap >= least_label_gap * sizes_.em) continue;
        }
      }
      least = std::min(least, gap);
    }
    const Spot lead = nearest[1].x == far ? Spot() : nearest[1] - nearest[0];
    if (annotation.edge && nearest[1].x != far && std::min(lead.x, lead.y) < telling_lead * sizes_.em)
      verdict.flaws.doubts = std::min(lead.x, lead.y) < 0 ? doubts_if_misread : 1;
    add_gap(least, verdict);
    // The edges of a vertex are near all its sides.
    if (!annotation.edge) verdict.crowding /= 4;
    return verdict;
  }

  void add_gap(double gap, Verdict& verdict) const {
    verdict.flaws.clashes += gap < least_label_gap * sizes_.em ? 1 : 0;
    verdict.crowding += std::max(0.0, 1 - gap / (roomy_gap * sizes_.em));
  }

 private:
  struct Ink {
    Leg leg;
    double half_width;
    EdgeId edge;
  };
  Sizes sizes_;
  IdVector<VertexId, Blob> vertices_;
  IdVector<EdgeId, Polyline> lines_;
  std::vector<Ink> strokes_;
  std::optional<RectTree> tree_;
};

struct LabelOptions {
  std::vector<FreePlace> places;
  std::vector<Verdict> verdicts = {};  ///< without the other labels
  Rect hull = {};
  int chosen = -1;
};

}  // namespace

std::vector<Annotation> annotations_of(const Figure& figure, const Marks& marks, LabelSizer& sizer) {
  using Kind = Role::Kind;
  const int vertices = shown_vertex_count(figure);
  std::vector<Annotation> annotations;
  for (const auto& [kind, count] : {std::pair(Kind::title, figure.groups.size()),
                                    {Kind::initial_arrow, vertices},
                                    {Kind::vertex_label, vertices},
                                    {Kind::note, vertices},
                                    {Kind::end_label, 2 * figure.edges.size()},
                                    {Kind::edge_label, figure.edges.size()},
                                    {Kind::face_label, size_of(figure.wishes)}}) {
    for (int owner = 0; owner < count; ++owner) {
      if (std::optional<Annotation> annotation = annotation_for({kind, owner}, figure, marks, sizer))
        annotations.push_back(std::move(*annotation));
    }
  }
  return annotations;
}

Flaws place_freely(const std::vector<Annotation>& annotations, Page& page) {
  constexpr double price_of_staying = -3;
  if (annotations.empty()) return {};
  std::map<std::pair<Role::Kind, int>, FreePlace> present;
  for (const Annotation& annotation : page.annotations)
    present.try_emplace({annotation.role.kind, annotation.role.owner},
                        FreePlace{annotation.site, annotation.place, price_of_staying});
  page.annotations = annotations;
  if (page.at.frames.empty())
    std::erase_if(page.annotations,
                  [](const Annotation& annotation) { return annotation.role.kind == Role::Kind::title; });

  const Surroundings surroundings(page);
  Spot middle;
  for (const Spot centre : page.at.vertices) middle = middle + centre * (1.0 / page.at.vertices.size());
  const double reach = roomy_gap * page.options.font_size;
  std::vector<LabelOptions> labels;
  std::vector<RectTree::Entry> entries;
  for (const Annotation& annotation : page.annotations) {
    LabelOptions& label = labels.emplace_back(LabelOptions{
        free_places(page, annotation, annotation.edge ? surroundings.line_of(annotation.edge) : Polyline(), middle)});
    if (const auto found = present.find({annotation.role.kind, annotation.role.owner}); found != present.end())
      label.places.push_back(found->second);
    label.hull = label.places.front().room();
    for (const FreePlace& place : label.places) {
      label.verdicts.push_back(surroundings.verdict_on(annotation, place.room()));
      label.hull = united(label.hull, place.room());
    }
    entries.push_back({label.hull, size_of(entries)});
  }
  const RectTree tree(std::move(entries));

  Flaws flaws;
  for (int round = 0; round < rounds_of_placing; ++round) {
    flaws = {};
    for (LabelOptions& label : labels) {
      const std::vector<int> rivals = tree.items_meeting(grown(label.hull, reach));
      double least = std::numeric_limits<double>::infinity();
      Flaws own;
      for (int i = 0; i < size_of(label.places); ++i) {
        Verdict verdict = label.verdicts[i];
        for (const int index : rivals) {
          const LabelOptions& rival = labels[index];
          if (&rival == &label || rival.chosen < 0) continue;
          surroundings.add_gap(gap_between(label.places[i].room(), rival.places[rival.chosen].room()) - reach / 4,
                               verdict);
        }
        if (verdict.price() + label.places[i].price >= least) continue;
        least = verdict.price() + label.places[i].price;
        label.chosen = i;
        own = verdict.flaws;
      }
      const Annotation& annotation = page.annotations[&label - labels.data()];
      own.span = annotation.edge     ? page.figure.edges[annotation.edge].span
                 : annotation.vertex ? page.figure.vertices[annotation.vertex].span
                                     : Span();
      flaws += own;
    }
  }
  for (int i = 0; i < size_of(labels); ++i) {
    page.annotations[i].site = labels[i].places[labels[i].chosen].site;
    page.annotations[i].place = labels[i].places[labels[i].chosen].place;
  }
  return flaws;
}

}  // namespace fewlines
