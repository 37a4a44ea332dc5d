#include "paper/views/field_drawing.hpp"

#include <cmath>
#include <set>
#include "figure/tables.hpp"

namespace fewlines {
namespace {

constexpr double same_place = 0.01;

/// The rules of one vertex, such that none is drawn twice and those in one line are one path.
class Rules {
 public:
  /// `outline` is drawn already, if there is one.
  explicit Rules(std::optional<Rect> outline) : outline_(outline) {}

  void add(Rect room, Heading side) {
    const bool is_level = side == Heading::north || side == Heading::south;
    const auto place = [&](Rect rect) {
      const Spot corner = side == Heading::north || side == Heading::east ? rect.high : rect.low;
      return is_level ? corner.y : corner.x;
    };
    if (outline_ && std::abs(place(room) - place(*outline_)) < same_place) return;
    pieces_.emplace(is_level, std::llround(place(room) / same_place), is_level ? room.low.x : room.low.y,
                    is_level ? room.high.x : room.high.y);
  }

  void draw(const Styling& styling, SceneBuilder& builder) const {
    for (auto piece = pieces_.begin(); piece != pieces_.end();) {
      auto [is_level, line, from, to] = *piece;
      for (; piece != pieces_.end() && *piece <= Piece{is_level, line, to + same_place, 0}; ++piece)
        to = std::max(to, std::get<3>(*piece));
      const double at = static_cast<double>(line) * same_place;
      builder.add_path(
          {{{is_level ? Spot{from, at} : Spot{at, from}}, {is_level ? Spot{to, at} : Spot{at, to}}}, styling});
    }
  }

 private:
  using Piece = std::tuple<bool, long long, double, double>;

  std::optional<Rect> outline_;
  std::set<Piece> pieces_;
};

/// It stays clear of the ink of the outline.
void draw_filling(Rect room, const Color& color, Rect inside, double radius, SceneBuilder& builder) {
  const Spot low{std::max(room.low.x, inside.low.x), std::max(room.low.y, inside.low.y)};
  const Spot high{std::min(room.high.x, inside.high.x), std::min(room.high.y, inside.high.y)};
  Path path{.styling = {{builder.style("field", {.stroke = no_color})}, {.fill = builder.color(color)}},
            .is_closed = true};
  for (const Spot corner : {low, Spot{low.x, high.y}, high, Spot{high.x, low.y}}) {
    const Spot out = corner - inside.center();
    if (radius == 0 || inside.width() / 2 - std::abs(out.x) + inside.height() / 2 - std::abs(out.y) > same_place) {
      path.points.push_back({corner});
      continue;
    }
    // A rounded corner of the outline, as a few chords.
    constexpr std::array<Spot, 5> arc{{{1, 0}, {0.617, 0.076}, {0.293, 0.293}, {0.076, 0.617}, {0, 1}}};
    const Spot inwards{out.x < 0 ? radius : -radius, out.y < 0 ? radius : -radius};
    for (int i = 0; i < size_of(arc); ++i) {
      const Spot share = arc[inwards.x * inwards.y > 0 ? i : size_of(arc) - 1 - i];
      path.points.push_back({corner + Spot{inwards.x * share.x, inwards.y * share.y}});
    }
  }
  builder.add_path(std::move(path));
}

void draw_field_text(const PlacedField& placed, std::optional<ColorId> color, SceneBuilder& builder) {
  const SizedField& field = *placed.field;
  const auto& [text, wrap, extent] = field.label;
  if (text.content.empty()) return;
  Node node{placed.room.center() - Spot{0, (extent.height - extent.depth) / 2},
            builder.label_styling(),
            {text},
            Anchor::base,
            {},
            wrap};
  if (field.look.align != TextAlign::center) {
    const bool is_left = field.look.align == TextAlign::left;
    node.at.x = is_left ? placed.room.low.x + field.margin.x : placed.room.high.x - field.margin.x;
    node.anchor = is_left ? Anchor::base_west : Anchor::base_east;
  }
  if (field.look.fill) color = builder.color(is_dark(*field.look.fill) ? white : rgb(0));
  node.styling.own.text = field.look.text_color ? builder.color(*field.look.text_color) : color;
  builder.add_label(std::move(node), extent);
}

Rect room_of_fields(const Page& page, VertexId vertex) {
  const Mark& mark = page.marks.of[vertex];
  const Spot centre = page.at.vertices[vertex];
  return mark.is_filled_by_fields() ? centered(page.outline(vertex).size()) + centre
                                    : centered(mark.fields->size) + (centre + mark.label_rect().center());
}

}  // namespace

std::vector<std::pair<std::string, Rect>> named_fields(const Page& page, VertexId vertex) {
  const std::vector<FieldSite> sites = sites_of(*page.figure.vertices[vertex].fields);
  const std::vector<PlacedField> placed = placed_fields(*page.marks.of[vertex].fields, room_of_fields(page, vertex));
  std::vector<std::pair<std::string, Rect>> named;
  for (int i = 0; i < size_of(sites); ++i) {
    if (!sites[i].name.empty()) named.emplace_back(sites[i].name, placed[i].whole_room());
  }
  return named;
}

void draw_fields(const Page& page, VertexId vertex, const Styling& styling, SceneBuilder& builder) {
  const Mark& mark = page.marks.of[vertex];
  const Paint paint = paint_of(styling, builder.scene);
  const bool is_outlined = paint.stroke.value_or(no_color) != no_color;
  const bool fills_outline = mark.is_filled_by_fields();
  const Rect room = room_of_fields(page, vertex);
  Rules rules(is_outlined ? std::optional(room) : std::nullopt);
  for (const PlacedField& placed : placed_fields(*mark.fields, room)) {
    const Field& look = placed.field->look;
    if (look.fill)
      draw_filling(placed.room, *look.fill, grown(room, -mark.rim),
                   fills_outline ? std::max(0.0, mark.radius - mark.rim) : 0, builder);
    for (const Heading side : all_headings) {
      if (look.rules[index_of(side)] && placed.field != &*mark.fields) rules.add(placed.room, side);
    }
    draw_field_text(placed, paint.text, builder);
  }
  const ColorId ink = is_outlined ? *paint.stroke : builder.color(dark_ink, "dark");
  rules.draw({{builder.style("rule", {.line_width = 0.7 * builder.sizes.outline})}, {.stroke = ink}}, builder);
}

}  // namespace fewlines
