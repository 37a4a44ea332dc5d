// What a vertex or an edge says, and how its lines are broken.
#pragma once

#include <map>
#include <optional>

#include "text/metrics.hpp"

namespace fewlines {

struct SizedLabel {
  Text text;
  Wrap wrap;
  Extent extent;
};

/// The label of a vertex, or else its name as the options show it. Nothing if that is empty.
std::optional<Text> label_of(const Vertex& vertex, const Appearance& appearance, const Options& options);

/// By the content of a label: those that stand in its place at other steps, and so need room too.
using AlternateLabels = std::map<std::string, std::vector<Text>>;

/// Wraps and measures the labels of one figure.
class LabelSizer {
 public:
  LabelSizer(const Figure& figure, const Options& options, TextMetrics& metrics, Warnings& warnings,
             AlternateLabels alternates = {})
      : figure_(figure),
        options_(options),
        font_size_(options.font_size),
        metrics_(metrics),
        warnings_(warnings),
        alternates_(std::move(alternates)) {}

  SizedLabel inside(const Text& text, const Vertex& vertex, Outline outline);
  /// `own` and `defaults` are those of the vertex or the edge that it stands beside.
  SizedLabel beside(const Text& text, const Appearance& own, const Appearance& defaults);

 private:
  SizedLabel with_alternates(LabelSpec label, const Appearance& look, const std::string& style, double longest_line);
  SizedLabel sized(LabelSpec label, const Appearance& look, const std::string& style, double longest_line);

  const Figure& figure_;
  const Options& options_;
  double font_size_;
  TextMetrics& metrics_;
  Warnings& warnings_;
  AlternateLabels alternates_;
};

}  // namespace fewlines
