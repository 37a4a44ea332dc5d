#pragma once

#include <map>
#include <optional>
#include <vector>

#include "import/dot/element.hpp"
#include "import/foreign/reading.hpp"

namespace fewlines {

/// Where the edges of one graph end: at the fields of records and tables, at sides, and on clusters.
class DotPorts {
 public:
  DotPorts(bool is_compound, Reading& reading) : is_compound_(is_compound), reading_(reading) {}

  /// For an edge whose vertices have their fields. Returns the side, if one is given.
  std::optional<Heading> read(const DotElement& edge, DartId dart);

  /// Once the clusters are groups.
  void end_on_clusters();

 private:
  /// Sets the end if the vertex has such a field.
  bool find_field(DartId dart, const std::string& name);

  bool is_compound_;
  Reading& reading_;
  std::map<VertexId, std::map<std::string, EdgeEnd>> fields_;
  std::vector<std::pair<DartId, std::string>> clusters_;
};

}  // namespace fewlines
