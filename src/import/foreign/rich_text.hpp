// Labels whose parts differ in style, or whose lines differ in alignment.
#pragma once

#include <string>
#include <vector>

#include "import/foreign/reading.hpp"

namespace fewlines {

struct RunStyle {
  enum class Script { none, sub, super };
  bool bold = false;
  bool italic = false;
  bool underlined = false;
  bool typewriter = false;
  Script script = Script::none;
  std::optional<Color> color = {};

  bool operator==(const RunStyle&) const = default;
};

struct StyledRun {
  std::string text;
  RunStyle style = {};
  bool is_formula = false;
};

struct StyledLine {
  std::vector<StyledRun> runs = {};
  TextAlign align = TextAlign::center;
};

/// A field with one text, which is plain unless a style needs TeX. If the lines differ in alignment, it has a row for
/// each instead.
Field field_of_lines(std::vector<StyledLine> lines, Span span, Reading& reading);

/// As the label of a vertex, or as its fields. The vertex has its look already.
void show_in_vertex(Field field, VertexId vertex, Reading& reading);
/// For what cannot have fields: their texts, with a line for each row.
void show_as_label(const Field& field, Appearance& look, Span span, Reading& reading);

/// As the name of a field, which `.few` text can hold. Throws LimitError.
std::string port_name(std::string_view written, Span span);

}  // namespace fewlines
