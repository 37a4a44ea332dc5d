#include "paper/views/areas.hpp"

#include <algorithm>

#include "paper/page/faces.hpp"

namespace fewlines {

void draw_frames(const Page& page, const std::string& prefix, SceneBuilder& builder) {
  for (const GroupId id : page.at.frames.ids()) {
    const Group& group = page.figure.groups[id];
    const Appearance look = resolved(group.appearance, {}, page.figure);
    // Wide, pale and nearly square, so that no one takes it for an edge.
    const Paint usual{.shape = Contour::rectangle,
                      .stroke = builder.color(pale_ink, "pale"),
                      .line_width = builder.sizes.frame,
                      .radius = 0.15 * builder.sizes.em};
    Node frame{page.at.frames[id].center(), {{builder.style("group", usual)}}};
    builder.dress(frame.styling, "group", group.appearance, {}, page.figure);
    frame.styling.own.size = page.at.frames[id].size();
    if (look.color && !is_bold(look.stroke)) frame.styling.own.line_width = builder.sizes.outline;
    if (look.stroke == Stroke::invisible) frame.styling.own.stroke = frame.styling.own.fill = no_color;
    const bool is_taken =
        std::any_of(page.figure.vertices.begin(), page.figure.vertices.end(),
                    [&](const Vertex& vertex) { return vertex.name == group.name && !vertex.is_frame_end; });
    frame.name = prefix + (is_taken ? "group-" : "") + safe_name(group.name);
    builder.add_frame(std::move(frame));
  }
}

void draw_faces(const Page& page, SceneBuilder& builder) {
  for (const StyledWish& wish : page.figure.wishes) {
    if (!wish.look.fill || wish.look.is_hidden) continue;
    Path path{.styling = {{builder.style("shading", {.stroke = no_color})}, {.fill = builder.color(*wish.look.fill)}},
              .is_closed = true};
    for (const Spot corner : face_outline(page, wish)) path.points.push_back({corner});
    builder.add_backdrop(std::move(path));
  }
}

}  // namespace fewlines
