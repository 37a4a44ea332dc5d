// Fields and frames as the ends of edges. They may be declared after the edge, so they are looked up last.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "figure/builder.hpp"
#include "figure/tables.hpp"
#include "syntax/resolve_wishes.hpp"
#include "syntax/syntax_tree.hpp"

namespace fewlines {

/// a, a.field or group g.
struct WrittenEnd {
  Reference name;
  Reference field = {};
  bool is_frame = false;
  bool is_no_group = false;  ///< although it follows the word group in a set
  VertexId vertex = {};

  bool has_part() const { return is_frame || !field.name.empty(); }
  EdgeEnd part() const { return {is_frame ? name.name : field.name, is_frame}; }
};

/// Of one end, or of a set. A set needs no commas, so `group g` in it is two vertices unless g is among `groups`.
std::vector<WrittenEnd> ends_in(Syntax ends, const std::set<std::string>& groups);

/// The names of all groups among these statements, at any depth.
std::set<std::string> group_names_in(std::vector<Syntax> statements);

/// Throws InputError that lists the known ones.
GroupId existing_group(const Reference& name, const Figure& figure);

class EndResolver {
 public:
  explicit EndResolver(FigureBuilder& builder) : builder_(builder) {}

  /// Finds the field, or gives the dart its vertex on the frame. Throws InputError.
  void resolve(DartId dart, const WrittenEnd& end);

 private:
  FieldId field_of(const WrittenEnd& end);

  FigureBuilder& builder_;
  std::map<VertexId, std::vector<FieldSite>> sites_;
};

}  // namespace fewlines
