#include "emit/json.hpp"

#include <fmt/compile.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "figure/ends.hpp"

namespace fewlines {
namespace {

std::string json_string(const std::string& text) {
  const auto needs_no_escape = [](char c) { return c >= ' ' && c <= '~' && c != '"' && c != '\\'; };
  if (std::ranges::all_of(text, needs_no_escape)) return '"' + text + '"';
  return nlohmann::json(text).dump(-1, ' ', false, nlohmann::json::error_handler_t::replace);
}

std::string json_point(Point point) { return fmt::format(FMT_COMPILE("[{}, {}]"), point.x, point.y); }

template <class Range, class Write>
std::string listed(const Range& items, std::string_view separator, Write write) {
  std::string text;
  for (const auto& item : items) {
    const std::string entry = write(item);
    if (!entry.empty()) text.append(text.empty() ? "" : separator).append(entry);
  }
  return text;
}

template <class Range, class Write>
std::string array_field(std::string_view key, const Range& items, Write write) {
  std::string entries = listed(items, ",\n    ", write);
  entries.insert(0, fmt::format("  \"{}\": [{}", key, entries.empty() ? "" : "\n    "));
  return std::move(entries) + "],\n";
}

std::string end_fields(const Edge& edge) {
  std::string text;
  for (const auto& [key, end] : {std::pair("source", &edge.ends->front()), std::pair("target", &edge.ends->back())}) {
    if (end->is_frame) text += fmt::format(R"("{}_group": true, )", key);
    if (end->field) text += fmt::format(R"("{}_field": {}, )", key, json_string(end->name));
  }
  return text;
}

/// At its final scale, with the lower left corner at the origin.
std::string page_field(const Figure& figure, const Scene& scene, const IdVector<VertexId, std::string>& ids) {
  const auto number = [&](double length) { return decimal(length * scene.scale, 3); };
  const auto point = [&](Spot spot) {
    return fmt::format("[{}, {}]", number(spot.x - scene.bounds.low.x), number(spot.y - scene.bounds.low.y));
  };
  const auto rect = [&](Rect room) {
    const Spot low = room.low - scene.bounds.low;
    return fmt::format(R"("x": {}, "y": {}, "w": {}, "h": {})", number(low.x), number(low.y), number(room.width()),
                       number(room.height()));
  };
  std::vector<const Node*> labelled;
  const IdRange<VertexId> shown{std::min(scene.vertices.size(), shown_vertex_count(figure))};
  for (const VertexId vertex : shown) labelled.push_back(&scene.nodes[scene.vertices[vertex]]);
  for (const Node& label : scene.labels) {
    if (scene.shows_last(label.slide)) labelled.push_back(&label);
  }
  std::string text = fmt::format("  \"page\": {{\"width\": {}, \"height\": {},\n", number(scene.bounds.width()),
                                 number(scene.bounds.height()));
  text += array_field("vertices", shown, [&](VertexId vertex) {
    const Node& node = scene.nodes[scene.vertices[vertex]];
    const auto named = scene.fields.find(vertex);
    const auto field = [&](const auto& one) {
      return fmt::format(R"({{"name": {}, {}}})", json_string(one.first), rect(one.second));
    };
    return fmt::format(
        R"({{"id": {}, {}{}}})", ids[vertex], rect(inked_room(node, scene) + node.at),
        named == scene.fields.end() ? "" : fmt::format(R"(, "fields": [{}])", listed(named->second, ", ", field)));
  });
  text += array_field("edges", scene.routes, [&](const std::vector<Spot>& route) {
    return fmt::format(R"({{"points": [{}]}})", listed(route, ", ", point));
  });
  text += array_field("labels", labelled, [&](const Node* node) {
    const std::string content = listed(node->text, "", [](const Text& part) {
      return part.kind == Text::Kind::math ? "$" + part.content + "$" : part.content;
    });
    return content.empty()
               ? ""
               : fmt::format(R"({{"text": {}, {}}})", json_string(content), rect(node->text_room + node->at));
  });
  text += array_field("groups", scene.groups.ids(), [&](GroupId group) {
    return fmt::format(R"({{"name": {}, {}}})", json_string(figure.groups[group].name), rect(scene.groups[group]));
  });
  return text.replace(text.size() - 2, 2, "},\n");
}

}  // namespace

std::string figure_json(const Figure& figure, const LaidOut& laid_out, const Scene* scene) {
  const Drawing& drawing = laid_out.drawing;
  IdVector<VertexId, std::string> ids;
  for (const Vertex& vertex : figure.vertices) ids.add(json_string(vertex.name));
  std::string text =
      fmt::format("{{\n  \"name\": {}, \"layout\": \"{}\",\n", json_string(figure.name), name_of(laid_out.layout));
  text += array_field("vertices", IdRange<VertexId>{shown_vertex_count(figure)}, [&](VertexId vertex) {
    const Box& box = drawing.vertices[vertex];
    const std::string extent = box.is_point() ? "" : fmt::format(R"(, "w": {}, "h": {})", box.width(), box.height());
    return fmt::format(FMT_COMPILE(R"({{"id": {}, "x": {}, "y": {}{}}})"), ids[vertex], box.low.x, box.low.y, extent);
  });
  text += array_field("edges", figure.edges.ids(), [&](EdgeId edge) {
    return fmt::format(FMT_COMPILE(R"({{"source": {}, "target": {}, {}"points": [{}]}})"),
                       ids[figure.edges[edge].source], ids[figure.edges[edge].target], end_fields(figure.edges[edge]),
                       listed(drawing.edges[edge], ", ", json_point));
  });
  text += array_field("cover", laid_out.cover, [&](const CoverLine& line) {
    return fmt::format(R"({{"from": {}, "to": {}, "vertices": [{}]}})", json_point(line.from), json_point(line.to),
                       listed(line.vertices, ", ", [&](VertexId vertex) { return ids[vertex]; }));
  });
  text += array_field("alignments", laid_out.alignments,
                      [&](const Alignment& pair) { return fmt::format("[{}, {}]", ids[pair.from], ids[pair.to]); });
  if (!drawing.frames.empty()) {
    text += array_field("groups", drawing.frames.ids(), [&](GroupId group) {
      const Box& frame = drawing.frames[group];
      return fmt::format(R"({{"name": {}, "x": {}, "y": {}, "w": {}, "h": {}}})",
                         json_string(figure.groups[group].name), frame.low.x, frame.low.y, frame.width(),
                         frame.height());
    });
  }
  if (scene != nullptr) text += page_field(figure, *scene, ids);
  const auto fields = [&](bool bounded_only, auto value) {
    return listed(laid_out.measures, ", ", [&](const Measure& measure) {
      return bounded_only && !measure.lower_bound ? "" : fmt::format("\"{}\": {}", measure.name, value(measure));
    });
  };
  return std::move(text) +
         fmt::format("  \"stats\": {{{}}},\n  \"optimal\": {{{}}},\n  \"lower_bound\": {{{}}}\n}}",
                     fields(false, [](const Measure& measure) { return measure.value; }),
                     fields(true, [](const Measure& measure) { return measure.is_optimal(); }),
                     fields(true, [](const Measure& measure) { return measure.lower_bound.value_or(0); }));
}

std::string json_report(const std::vector<std::string>& figures) {
  return "{\"version\": 1, \"figures\": [" + joined(figures, ", ") + "]}\n";
}

}  // namespace fewlines
