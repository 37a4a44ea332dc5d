#include "paper/page/annotations.hpp"
#include <algorithm>

namespace fewlines {
namespace {

std::optional<Annotation> with_text(Annotation annotation, const std::optional<Text>& text, const Appearance& look,
                                    const Appearance& own, const Appearance& defaults, LabelSizer& sizer) {
  if (!text || text->content.empty() || look.stroke == Stroke::invisible) return std::nullopt;
  annotation.label = sizer.beside(*text, own, defaults);
  annotation.color = look.text_color;
  return annotation;
}

std::optional<Annotation> at_vertex(Role role, const Figure& figure, const Marks& marks, LabelSizer& sizer) {
  const VertexId id(role.owner);
  const Vertex& vertex = figure.vertices[id];
  const Mark& mark = marks.of[id];
  if (role.kind == Role::Kind::initial_arrow)
    return vertex.initial && mark.visible ? std::optional(Annotation{role, {}, {}, id}) : std::nullopt;
  if (role.kind == Role::Kind::vertex_label && (!mark.label || mark.holds_label())) return std::nullopt;
  Appearance look = resolved(vertex.appearance, figure.every_vertex, figure);
  if (role.kind == Role::Kind::vertex_label) return Annotation{role, mark.label, look.text_color, id};
  look.text_color = look.note_color.get();
  return with_text({role, {}, {}, id}, look.note.get(), look, {}, {}, sizer);
}

std::optional<Annotation> at_edge(Role role, const Figure& figure, LabelSizer& sizer) {
  const bool is_at_end = role.kind == Role::Kind::end_label;
  const EdgeId id = is_at_end ? edge_of(DartId(role.owner)) : EdgeId(role.owner);
  const Edge& edge = figure.edges[id];
  if (is_at_end && !end_label_of(figure, DartId(role.owner))) return std::nullopt;
  const Appearance look = resolved(edge.appearance, figure.every_edge, figure);
  return with_text({role, {}, {}, {}, id}, is_at_end ? end_label_of(figure, DartId(role.owner)) : look.label, look,
                   edge.appearance, figure.every_edge, sizer);
}

}  // namespace

std::vector<GroupId> lanes_beside(const Figure& figure, GroupId group) {
  const auto lanes = std::ranges::find_if(
      figure.lineups, [&](const Placing& lineup) { return std::ranges::count(lineup.groups, group) > 0; });
  std::vector<GroupId> groups = lanes == figure.lineups.end() ? std::vector<GroupId>() : lanes->groups;
  std::erase(groups, GroupId());
  return groups;
}

std::optional<Point> title_side_of(const Figure& figure, GroupId group) {
  std::vector<GroupId> lanes = lanes_beside(figure, group);
  lanes.insert(lanes.begin(), group);
  for (const GroupId id : lanes) {
    if (figure.groups[id].title_side) return figure.groups[id].title_side;
    const LabelSide of_class =
        resolved(figure.groups[id].appearance, {}, figure).label_side.value_or(LabelSide::inside);
    if (of_class < LabelSide::inside) return step(all_headings[static_cast<int>(of_class)]);
  }
  return lanes.size() > 1 ? std::optional(Point{-1, 1}) : std::nullopt;
}

std::optional<Annotation> annotation_for(Role role, const Figure& figure, const Marks& marks, LabelSizer& sizer) {
  if (role.kind == Role::Kind::title) {
    const Group& group = figure.groups[GroupId(role.owner)];
    Appearance look = resolved(group.appearance, {}, figure);
    if (!look.text_color) look.text_color = look.fill && is_dark(*look.fill) ? white : title_ink;
    const Text name{Text::Kind::plain, group.name, group.span};
    return with_text({role}, look.label.value_or(name), look, group.appearance, {}, sizer);
  }
  if (role.kind == Role::Kind::face_label) {
    const WishLook& face = figure.wishes[role.owner].look;
    return with_text({role}, face.is_hidden ? std::nullopt : face.label, {.text_color = face.color}, {}, {}, sizer);
  }
  const bool is_of_edge = role.kind == Role::Kind::edge_label || role.kind == Role::Kind::end_label;
  return is_of_edge ? at_edge(role, figure, sizer) : at_vertex(role, figure, marks, sizer);
}

}  // namespace fewlines
