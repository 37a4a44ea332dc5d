#include "import/tables/lists_or_edges.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/text.hpp"
#include "import/foreign/listed_graph.hpp"
#include "import/tables/cell_names.hpp"

namespace fewlines {
namespace {

/// What the cells after the first two of each row are like.
struct Extras {
  int count = 0;
  int words = 0;
  int vertices = 0;    ///< that stand among the first two of some row
  int look_alike = 0;  ///< words in the style of a vertex
  bool are_whole = true;
  bool is_ragged = false;
  bool heads_differ = true;
  bool is_tag = false;  ///< one word in lower case, which recurs
};

Extras extras_of(Rows rows) {
  std::set<std::string_view> heads;
  std::set<std::string_view> ends;
  std::set<int> styles;
  Extras extras;
  for (const Row& row : rows) {
    extras.heads_differ = heads.insert(row[0]).second && extras.heads_differ;
    extras.is_ragged |= row.cells.size() != rows[0].cells.size();
    ends.insert({row[0], row[1]});
    styles.insert({style_of_name(row[0]), style_of_name(row[row[1].empty() ? 0 : 1])});
  }
  std::set<std::string_view> different;
  for (const Row& row : rows) {
    for (int column = 2; column < size_of(row.cells); ++column) {
      const std::string_view cell = row[column];
      if (cell.empty()) continue;
      const bool is_word = !number_in(cell);
      ++extras.count;
      extras.words += is_word ? 1 : 0;
      extras.vertices += ends.contains(cell) ? 1 : 0;
      extras.look_alike += is_word && styles.contains(style_of_name(cell)) ? 1 : 0;
      extras.are_whole = extras.are_whole && (is_word || std::ranges::all_of(cell, is_digit));
      if (is_word) extras.is_tag |= !different.insert(cell).second && style_of_name(cell) == style_of_name("word");
    }
  }
  return extras;
}

}  // namespace

bool is_mirrored(Rows rows) {
  std::map<std::string_view, VertexId> heads;
  for (const Row& row : rows) heads.emplace(row[0], VertexId(size_of(heads)));
  std::vector<Entry> entries;
  for (const Row& row : rows) {
    for (int column = 1; column < size_of(row.cells); ++column) {
      const auto neighbour = heads.find(row[column]);
      if (neighbour == heads.end()) return false;
      add_entry(entries, {heads[row[0]], neighbour->second, row.span});
    }
  }
  return is_symmetric(entries);
}

bool may_list_neighbours(Rows rows, bool by_spaces) {
  const Extras extras = extras_of(rows);
  if (extras.count == 0) return false;
  if (extras.words == 0)
    return extras.heads_differ && extras.are_whole &&
           ((extras.is_ragged && 2 * extras.vertices >= extras.count) || (rows.size() > 2 && is_mirrored(rows)));
  if (!by_spaces && !extras.heads_differ) return false;
  return 2 * extras.vertices >= extras.words ||
         (extras.look_alike > 0 && (extras.is_ragged || (by_spaces && !extras.is_tag)));
}

bool may_name_interactions(Rows rows) {
  std::set<std::string_view> kinds;
  std::set<std::string_view> sources;
  for (const Row& row : rows) {
    if (row.cells.size() == 2 || number_in(row[1])) return false;
    sources.insert(row[0]);
    if (row.cells.size() > 2) kinds.insert(row[1]);
  }
  const auto is_kind = [&](const Row& row) { return kinds.contains(row[0]) || kinds.contains(row[2]); };
  const bool leads_on =
      std::ranges::any_of(rows, [&](const Row& row) { return sources.contains(row[2]) && !number_in(row[2]); });
  return leads_on && kinds.size() < rows.size() && std::ranges::none_of(rows, is_kind);
}

bool is_sif(Rows rows) {
  const auto has_known_kind = [](const Row& row) {
    return row.cells.size() > 2 && (is_among(row[1], "pp pd pr rc cr gl pm mp") || row[1] == "interacts with");
  };
  return std::ranges::any_of(rows, has_known_kind) &&
         std::ranges::all_of(rows, [&](const Row& row) { return row.cells.size() == 1 || has_known_kind(row); });
}

}  // namespace fewlines
