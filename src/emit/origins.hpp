// Notes in a picture that lead from an error of TeX back to the author's own line.
#pragma once

#include <string>
#include <vector>

#include "base/source.hpp"
#include "figure/figure.hpp"

namespace fewlines {

class Origins {
 public:
  /// The text of an environment may move within its file, so its lines count from its own start.
  Origins(const Source& source, bool is_environment);

  /// `statement` with a comment after it, which TeX shows in an error, and a call before it for the package.
  /// `tex` is the author's TeX in it that TeX is sure to run, if there is any.
  std::string annotated(std::string_view statement, Span span, std::string_view tex) const;

 private:
  std::string name_;
  std::vector<int> line_starts_;
  int first_line_;
};

}  // namespace fewlines
