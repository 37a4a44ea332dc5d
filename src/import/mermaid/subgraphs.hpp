#pragma once

#include <vector>

#include "import/mermaid/diagram.hpp"

namespace fewlines::mermaid {

/// The subgraphs of flowcharts and ER diagrams. A node belongs to the first one to close that has mentioned it.
class Subgraphs {
 public:
  explicit Subgraphs(Diagram& diagram) : diagram_(diagram) {}

  /// False if the statement neither opens nor closes one.
  bool read(const Statement& statement);
  NodeId mention(std::string_view written);

 private:
  void open(const Statement& statement);
  void close(std::string_view at);

  Diagram& diagram_;
  std::vector<std::vector<NodeId>> mentions_;  ///< of each open one
  int opened_ = 0;
};

}  // namespace fewlines::mermaid
