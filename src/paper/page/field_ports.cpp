#include "paper/page/field_ports.hpp"

#include <algorithm>
#include <map>

#include <cmath>
#include "figure/ends.hpp"
#include "figure/tables.hpp"
#include "paper/page/wires.hpp"
#include "paper/scene/house_style.hpp"

namespace fewlines {
namespace {

/// Times the natural extent of a field: how far it may be stretched for neighbours, and how large those may be.
constexpr double most_stretch = 2.5;
constexpr double largest_lined_up = 2;
constexpr double same_length = 0.01;

/// The edges on one side that end at one field, or at the whole vertex between two.
struct Run {
  FieldId field;
  std::vector<std::vector<DartId>> strands = {};  ///< from the lowest track up
  double pitch = 0;

  double length() const { return pitch * size_of(strands); }
};

class FieldPortPlacer {
 public:
  FieldPortPlacer(const Graph& graph, Page& page, Ports& ports)
      : graph_(graph),
        page_(page),
        ports_(ports),
        sizes_(page.options.font_size),
        places_(field_places_of(field_placings(page.figure), graph.dart_count())) {}

  void place(VertexId vertex) {
    Mark& mark = page_.marks.of[vertex];
    std::map<Heading, std::vector<Run>> sides;
    std::map<FieldId, Spot> least;
    for (const Heading side : all_headings) {
      std::vector<Run> runs = runs_on(vertex, side);
      if (std::ranges::none_of(runs, [](const Run& run) { return bool(run.field); })) continue;
      add_needs(runs, across(side), least);
      add_passages(runs, side, mark, least);
      sides[side] = std::move(runs);
    }
    widen_fields(least, sizes_, mark);
    for (const auto& [side, runs] : sides) {
      if (line_up(runs, side, mark)) page_.lined_up.insert(vertex);
    }
    const std::vector<PlacedField> placed = fields_in(mark);
    for (const auto& [side, runs] : sides) spread(runs, side, mark, placed);
  }

 private:
  FieldId field_of(DartId dart) const { return page_.figure.edges[edge_of(dart)].end(dart).field; }

  std::vector<Run> runs_on(VertexId vertex, Heading side) const {
    const Drawing& drawing = page_.laid_out.drawing;
    std::map<Point, std::vector<DartId>> strands;
    for (const DartId dart : graph_.darts(vertex)) {
      if (heading_of(drawing, dart) == side) strands[port_of(drawing, dart)].push_back(dart);
    }
    std::vector<Run> runs;
    for (auto& [port, darts] : strands) {
      const DartId dart = darts.front();
      if (runs.empty() || places_[runs.back().strands[0][0]].along(side) != places_[dart].along(side))
        runs.emplace_back();
      Run& run = runs.back();
      run.field = std::max(run.field, field_of(dart));
      run.pitch =
          std::max({run.pitch, sizes_.arrow_track, pitch_for(page_.figure, dart, page_.marks.of[vertex], sizes_)});
      if (!page_.end_labels.empty() && page_.end_labels[dart] != Spot())
        run.pitch = std::max(run.pitch, page_.end_labels[dart].*across(side) + 2 * sizes_.clearance);
      run.strands.push_back(std::move(darts));
    }
    return runs;
  }

  /// An edge to the whole vertex takes its room from the fields beside it.
  static void add_needs(const std::vector<Run>& runs, Coordinate axis, std::map<FieldId, Spot>& least) {
    for (int i = 0; i < size_of(runs); ++i) {
      if (!runs[i].field) continue;
      double length = runs[i].length();
      for (const int other : {i - 1, i + 1}) {
        if (other >= 0 && other < size_of(runs) && !runs[other].field)
          length += runs[other].length() * (other == 0 || other + 1 == size_of(runs) ? 2 : 1);
      }
      least[runs[i].field].*axis = std::max(least[runs[i].field].*axis, length);
    }
  }

  /// An edge that runs over other fields needs a way beside their texts.
  void add_passages(const std::vector<Run>& runs, Heading side, const Mark& mark,
                    std::map<FieldId, Spot>& least) const {
    const std::vector<PlacedField> placed = fields_in(mark);
    for (const Run& run : runs) {
      if (!run.field || texts_beyond(placed, run.field, side).empty()) continue;
      double& length = least[run.field].*across(side);
      length = std::max(length, placed[run.field.index].room.size().*across(side) + 2 * sizes_.track);
    }
  }

  /// What an edge has to miss that leaves a field on this side.
  std::vector<Rect> texts_beyond(const std::vector<PlacedField>& placed, FieldId id, Heading side) const {
    const Rect own = placed[id.index].room;
    std::vector<Rect> texts;
    for (const PlacedField& other : placed) {
      const Spot off = other.room.center() - own.center();
      if (!other.field->label.text.content.empty() &&
          off.*along(side) * unit_vector(side).*along(side) >= own.size().*along(side) / 2 &&
          2 * std::abs(off.*across(side)) < (own.size() + other.room.size()).*across(side) - same_length)
        texts.push_back(grown(other.text_room(), sizes_.track));
    }
    return texts;
  }

  /// Stretches a table of equal fields until its neighbours fit beside them. Returns whether they do.
  bool line_up(const std::vector<Run>& runs, Heading side, Mark& mark) const {
    const Coordinate axis = across(side);
    const std::vector<PlacedField> placed = fields_in(mark);
    const auto [shortest, longest] =
        std::ranges::minmax(is_horizontal(side) ? mark.fields->heights : mark.fields->widths);
    const auto level_of = [&](DartId dart) {
      return depth_along(side, page_.laid_out.grid().vertices[graph_.target(dart)].low);
    };
    double stretch = 0;
    std::optional<std::pair<double, double>> before;  // the middle of its field, and the room of its neighbour
    for (const Run& run : runs) {
      const DartId dart = run.strands[0][0];
      const double extent = page_.marks.of[graph_.target(dart)].outer_size().*axis;
      if (!run.field || run.strands.size() > 1 || level_of(dart) != level_of(runs[0].strands[0][0]) ||
          extent > largest_lined_up * std::max(longest, sizes_.circle))
        return false;
      const std::pair own(placed[run.field.index].room.center().*axis,
                          extent / 2 + halo_of(page_, extent) + same_length);
      if (before && own.first < before->first + same_length) return false;
      if (before) stretch = std::max(stretch, (own.second + before->second) / (own.first - before->first));
      before = own;
    }
    if (stretch > 1 && (stretch > most_stretch || longest - shortest > 0.3 * longest || !mark.is_filled_by_fields()))
      return false;
    mark.size.*axis *= std::max(stretch, 1.0);
    return true;
  }

  /// The place nearest to the middle of a field from which an edge can leave without crossing the text of another.
  double clear_of_texts(const std::vector<PlacedField>& placed, FieldId id, Heading side) const {
    const Coordinate axis = across(side);
    const Rect own = placed[id.index].room;
    const std::vector<Rect> texts = texts_beyond(placed, id, side);
    std::vector<double> places{own.center().*axis};
    for (const Rect text : texts) places.insert(places.end(), {text.high.*axis, text.low.*axis});
    return std::ranges::min(places, {}, [&](double at) {
      const auto holds_it = [&](Rect room) { return room.low.*axis < at && at < room.high.*axis; };
      return std::tuple(!holds_it(grown(own, -sizes_.outline)), std::ranges::count_if(texts, holds_it),
                        std::abs(at - own.center().*axis));
    });
  }

  void spread(const std::vector<Run>& runs, Heading side, const Mark& mark, const std::vector<PlacedField>& placed) {
    const Coordinate axis = across(side);
    const auto first_of = [&](const Run& run) {
      return (run.field ? placed[run.field.index].room.center().*axis : 0) - (run.length() - run.pitch) / 2;
    };
    double last = -(mark.size.*axis) / 2;
    for (int i = 0; i < size_of(runs); ++i) {
      const Run& run = runs[i];
      double at = first_of(run);
      if (run.field && run.strands.size() == 1) at = clear_of_texts(placed, run.field, side);
      if (!run.field && i + 1 < size_of(runs)) at = std::min(at, first_of(runs[i + 1]) - run.length());
      at = std::max(at, last + (run.field || i == 0 ? sizes_.track / 2 : run.pitch));
      for (const std::vector<DartId>& strand : run.strands) {
        for (const DartId dart : strand) {
          ports_[dart] = {};
          ports_[dart].*axis = at;
          if (field_of(dart)) page_.field_ends[dart] = end_at(placed[field_of(dart).index], dart, mark);
        }
        last = std::exchange(at, at + run.pitch);
      }
    }
  }

  FieldEnd end_at(const PlacedField& placed, DartId dart, const Mark& mark) const {
    const Heading side = heading_of(page_.laid_out.drawing, dart);
    const Coordinate axis = along(side);
    const double sign = unit_vector(side).*axis;
    const double border = (sign > 0 ? placed.whole_room().high : placed.whole_room().low).*axis;
    const bool is_bare = tip_of(page_.figure, dart) == Tip::none;
    if (is_bare && placed.field->parts.empty() && placed.field->label.text.content.empty())
      return {placed.room.center().*axis, true};
    if (mark.size.*axis / 2 - sign * border < same_length) return {};
    return {border, is_bare};
  }

  const Graph& graph_;
  Page& page_;
  Ports& ports_;
  Sizes sizes_;
  FieldPlaces places_;
};

}  // namespace

void place_field_ports(const Graph& graph, Page& page, Ports& ports) {
  std::set<VertexId> tables;
  for (const Placing& placing : page.laid_out.placings) {
    if (placing.kind == Placing::Kind::field && page.marks.of[graph.origin(placing.dart)].fields)
      tables.insert(graph.origin(placing.dart));
  }
  if (tables.empty()) return;
  FieldPortPlacer placer(graph, page, ports);
  for (const VertexId vertex : tables) placer.place(vertex);
}

}  // namespace fewlines
