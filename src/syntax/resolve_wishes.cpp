#include "syntax/resolve_wishes.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <map>
#include <memory_resource>
#include <span>
#include <unordered_map>

#include <set>
#include "base/limits.hpp"
#include "base/text.hpp"
#include "syntax/likely_mistakes.hpp"

namespace fewlines {
namespace {

class WishResolver {
 public:
  WishResolver(FigureBuilder& builder, Warnings& warnings)
      : builder_(builder), figure_(builder.figure()), warnings_(warnings), declared_(figure_.vertices.size()) {
    darts_between_.reserve(2 * figure_.edges.size());
    for (const EdgeId edge : figure_.edges.ids()) index_edge(edge);
  }

  /// Declares the subject and what it lists. An edge is made only where the list has more than there are.
  void declare_around(const WrittenWish& wish) {
    warn_if_new(wish.subject, wish.names, wish);
    const VertexId centre = builder_.vertex(wish.subject.name, wish.subject.span);
    std::map<VertexId, int> mentions;
    for (const Reference& entry : wish.names) {
      const DartId named = named_dart(centre, entry);
      const VertexId neighbour = named ? target(named) : builder_.vertex(entry.name, entry.span);
      if (++mentions[neighbour] > size_of(between(centre, neighbour)))
        index_edge(builder_.add_edge(centre, neighbour, entry.span));
    }
  }

  void declare_face(const WrittenWish& wish) {
    for (int i = 0; i < size_of(wish.names); ++i) {
      const Reference& next = wish.names[(i + 1) % size_of(wish.names)];
      if (i == 0) warn_if_new(wish.names[0], std::array{wish.names.back(), next}, wish);
      warn_if_new(next, std::array{wish.names[i], wish.names[(i + 2) % size_of(wish.names)]}, wish);
      if (edge_named_.contains(wish.names[i].name) || edge_named_.contains(next.name) ||
          wish.names[i].name == next.name)
        continue;
      const VertexId from = builder_.vertex(wish.names[i].name, wish.names[i].span);
      const VertexId to = builder_.vertex(next.name, next.span);
      if (between(from, to).empty()) index_edge(builder_.add_edge(from, to, next.span));
    }
  }

  std::vector<DartId> rotation(const WrittenWish& wish, const Graph& graph) {
    const VertexId centre = builder_.find_vertex(wish.subject.name);
    listed_in_.resize(graph.dart_count(), nullptr);
    std::vector<DartId> darts(wish.names.size());
    for (int i = 0; i < size_of(darts); ++i) {
      DartId dart = named_dart(centre, wish.names[i]);
      if (dart && listed_in_[dart] == &wish && target(dart) == centre) dart = reversed(dart);
      if (dart && listed_in_[dart] == &wish) throw InputError(wish.names[i].span, "this edge is listed too often");
      if (dart) listed_in_[darts[i] = dart] = &wish;
    }
    fill_by_neighbour(wish, centre, darts);
    for (const DartId dart : graph.darts(centre)) {
      if (listed_in_[dart] != &wish) reject_omission(wish, dart);
    }
    return darts;
  }

  /// The darts along a list of vertices. The name of an edge between two of them picks one of several.
  std::vector<DartId> walk(const WrittenWish& wish) {
    const VertexId start = existing_vertex(wish.names[0], builder_);
    std::vector<DartId> darts;
    VertexId at = start;
    for (int i = 1; i < size_of(wish.names); ++i) {
      const DartId named = named_dart(at, wish.names[i]);
      darts.push_back(named ? named : step(at, existing_vertex(wish.names[i], builder_), wish.names[i].span, darts));
      at = target(darts.back());
      if (named && i + 1 < size_of(wish.names) && builder_.find_vertex(wish.names[i + 1].name) == at) ++i;
    }
    if (wish.kind == Wish::Kind::face && at != start) darts.push_back(step(at, start, wish.span, darts));
    return darts;
  }

 private:
  static std::uint64_t key(VertexId from, VertexId to) {
    return std::uint64_t(from.index) << 32U | std::uint64_t(to.index);
  }
  const std::pmr::vector<DartId>& between(VertexId from, VertexId to) { return darts_between_[key(from, to)]; }
  VertexId target(DartId dart) const {
    const Edge& edge = figure_.edges[edge_of(dart)];
    return is_forward(dart) ? edge.target : edge.source;
  }
  std::string name(VertexId vertex) const { return in_quotes(figure_.vertices[vertex].name); }

  void index_edge(EdgeId id) {
    const Edge& edge = figure_.edges[id];
    darts_between_[key(edge.source, edge.target)].push_back(forward(id));
    darts_between_[key(edge.target, edge.source)].push_back(backward(id));
    if (edge.name.empty()) return;
    if (builder_.find_vertex(edge.name) || !edge_named_.try_emplace(edge.name, id).second) {
      throw InputError(edge.span, "the name " + in_quotes(edge.name) + " of this edge is taken",
                       "each edge needs a name of its own, which no vertex has");
    }
  }

  /// A wish may declare a vertex, so a slip in its name is no error. It shows as a twin of the vertex that was meant.
  void warn_if_new(const Reference& entry, std::span<const Reference> neighbours, const WrittenWish& wish) {
    if (declared_ == 0 || neighbours.empty() || builder_.find_vertex(entry.name) || edge_named_.contains(entry.name) ||
        ++new_vertices_ > limits::warnings) {
      return;
    }
    std::vector<std::string_view> twins;
    for (int i = 0; i < declared_; ++i) {
      const auto is_adjacent = [&](const Reference& other) {
        return darts_between_.contains(key(VertexId(i), builder_.find_vertex(other.name)));
      };
      if (std::ranges::all_of(neighbours, is_adjacent)) twins.push_back(figure_.vertices[VertexId(i)].name);
    }
    const auto meant = nearest(entry.name, twins);
    if (!meant || std::ranges::count(wish.names, *meant, &Reference::name) > 0) return;
    warnings_.push_back(new_vertex_warning(entry.name, entry.span, *meant));
  }

  DartId named_dart(VertexId from, const Reference& entry) const {
    const auto found = edge_named_.empty() ? edge_named_.end() : edge_named_.find(entry.name);
    if (found == edge_named_.end()) return {};
    const DartId dart = forward(found->second);
    if (target(reversed(dart)) == from) return dart;
    if (target(dart) == from) return reversed(dart);
    throw InputError(entry.span, fmt::format("the edge {} does not end at {}", in_quotes(entry.name), name(from)));
  }

  /// Unnamed parallel edges leave one end in written order and reach the other in reverse, so that they nest.
  /// Starting where the neighbour changes keeps a bundle together that wraps round the end of the list.
  void fill_by_neighbour(const WrittenWish& wish, VertexId centre, std::vector<DartId>& darts) {
    const int count = size_of(darts);
    int start = 0;
    while (start < count && wish.names[start].name == wish.names[(start + count - 1) % count].name) ++start;
    std::map<VertexId, int> used;
    for (int offset = 0; offset < count; ++offset) {
      const int i = (start + offset) % count;
      if (darts[i]) continue;
      const VertexId neighbour = builder_.find_vertex(wish.names[i].name);
      const auto& bundle = between(centre, neighbour);
      for (int& next = used[neighbour]; !darts[i] || listed_in_[darts[i]] == &wish; ++next) {
        darts[i] = bundle.at(centre <= neighbour ? next : size_of(bundle) - 1 - next);
      }
      listed_in_[darts[i]] = &wish;
    }
  }

  [[noreturn]] void reject_omission(const WrittenWish& wish, DartId dart) {
    const std::string& missing = figure_.vertices[target(dart)].name;
    Diagnostic error{
        wish.span,
        fmt::format("around {} leaves out an edge to {}", in_quotes(wish.subject.name), in_quotes(missing)),
        "list every neighbour, once for each edge and twice for a loop",
        {{figure_.edges[edge_of(dart)].span, "that edge is declared here"}}};
    for (const Reference& entry : wish.names) {
      const bool declared_here =
          figure_.vertices[builder_.find_vertex(entry.name) ? builder_.find_vertex(entry.name) : target(dart)].span ==
          entry.span;
      if (declared_here && entry.name != missing) {
        error.span = entry.span;
        error.hint = fmt::format("{} is new here; did you mean {}?", in_quotes(entry.name), in_quotes(missing));
      }
    }
    throw InputError({error});
  }

  DartId step(VertexId from, VertexId to, Span span, const std::vector<DartId>& so_far) {
    const auto& bundle = between(from, to);
    if (bundle.empty())
      throw InputError(span, fmt::format("no edge joins {} and {}", name(from), name(to)),
                       "list the vertices in the order of a walk along edges");
    const bool turns_back = !so_far.empty() && bundle.front() == reversed(so_far.back());
    return turns_back ? bundle.back() : bundle.front();
  }

  FigureBuilder& builder_;
  Figure& figure_;
  Warnings& warnings_;
  int declared_;  ///< the vertices that other statements than wishes declare
  int new_vertices_ = 0;
  std::pmr::monotonic_buffer_resource memory_;
  std::pmr::unordered_map<std::uint64_t, std::pmr::vector<DartId>> darts_between_{&memory_};
  std::unordered_map<std::string, EdgeId> edge_named_;
  IdVector<DartId, const WrittenWish*> listed_in_;
};

}  // namespace

VertexId existing_vertex(const Reference& reference, FigureBuilder& builder) {
  if (const VertexId vertex = builder.find_vertex(reference.name)) return vertex;
  std::vector<std::string_view> names;
  for (const Vertex& vertex : builder.figure().vertices) names.push_back(vertex.name);
  throw InputError(reference.span, "no vertex is called " + in_quotes(reference.name),
                   nearest(reference.name, names) ? suggestion(reference.name, names) : "declare it in an edge");
}

void declare_wished(const std::vector<WrittenWish>& written, FigureBuilder& builder) {
  std::set<std::string> edge_names;
  for (const Edge& edge : builder.figure().edges) edge_names.insert(edge.name);
  for (const WrittenWish& wish : written) {
    if (wish.kind == Wish::Kind::around) builder.vertex(wish.subject.name, wish.subject.span);
    for (const auto& [name, span] : wish.names) {
      if ((wish.kind == Wish::Kind::around || wish.kind == Wish::Kind::face) && !edge_names.contains(name))
        builder.vertex(name, span);
    }
  }
}

void resolve_wishes(const std::vector<WrittenWish>& written, FigureBuilder& builder, std::vector<Diagnostic>& errors,
                    Warnings& warnings) {
  const auto named = [](const Edge& edge) { return !edge.name.empty(); };
  if (written.empty() && std::ranges::none_of(builder.figure().edges, named)) return;
  WishResolver resolver(builder, warnings);
  for (const WrittenWish& wish : written) {
    if (wish.kind == Wish::Kind::around) resolver.declare_around(wish);
  }
  for (const WrittenWish& wish : written) {
    if (wish.kind == Wish::Kind::face) resolver.declare_face(wish);
  }
  const Graph graph = graph_of(builder.figure());
  for (const WrittenWish& wish : written) {
    try {
      const bool around = wish.kind == Wish::Kind::around;
      builder.figure().wishes.push_back(
          {{wish.kind, around ? resolver.rotation(wish, graph) : resolver.walk(wish), wish.span}, wish.look});
    } catch (const InputError& error) {
      errors.push_back(error.errors().front());
      if (size_of(errors) >= limits::errors) return;
    }
  }
}

}  // namespace fewlines
