#pragma once

#include <memory>
#include <string>

#include "text/typeset.hpp"

namespace fewlines {

/// Tells how large a label is. This one asks our own typesetter.
class TextMetrics {
 public:
  TextMetrics() = default;
  /// With `keeps_old_sizes`, a label gets no less room than it had in format version 2.
  TextMetrics(std::shared_ptr<const tex::Macros> macros, bool keeps_old_sizes)
      : macros_(std::move(macros)), keeps_old_sizes_(keeps_old_sizes) {}
  virtual ~TextMetrics() = default;

  virtual Extent extent_of(const LabelSpec& label) { return estimate(label); }

  /// One that only estimates.
  TextMetrics unaided() const { return {macros_, keeps_old_sizes_}; }

  /// With no help from TeX.
  Extent estimate(const LabelSpec& label) const;
  /// In points, if the text is a number and a unit.
  std::optional<double> length_of(std::string_view text, double font_size) const;
  /// Plain text with line feeds for some of its spaces: as few as the width allows, and placed so that the lines are
  /// about equally long.
  std::string broken_evenly(const std::string& plain, double font_size, double width) const;
  /// Makes the lines of a label with a width about equally long, in a way that TeX follows.
  void balance(LabelSpec& label) const;

  const std::shared_ptr<const tex::Macros>& macros() const { return macros_; }

 private:
  std::shared_ptr<const tex::Macros> macros_ = std::make_shared<tex::Macros>();
  bool keeps_old_sizes_ = false;
};

}  // namespace fewlines
