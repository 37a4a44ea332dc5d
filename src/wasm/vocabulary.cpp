#include "wasm/vocabulary.hpp"

#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "figure/figure.hpp"
#include "figure/options.hpp"
#include "import/import.hpp"

namespace fewlines::wasm {
namespace {

/// As in OptionSpec.
struct Keyword {
  std::string_view name;
  std::string_view values;
  std::string_view help;
};

constexpr std::string_view common_colors = "red|blue|green|orange|violet|teal|yellow|gray|black|white";

const std::vector<Keyword> of_vertices_and_edges{{"label", "TEXT", "what is shown: \"text\", $math$ or {TeX}"},
                                                 {"side", label_side_words, "where the label stands"},
                                                 {"color", common_colors, "the colour of the line"},
                                                 {"text-color", common_colors, "the colour of the label"},
                                                 {"stroke", stroke_words, "the kind of line"},
                                                 {"text-width", "LENGTH", "wrap the label at this width"},
                                                 {"align", text_align_words, "how the lines of a label are set"},
                                                 {"class", "NAME", "take the attributes of a class"},
                                                 {"style", "TEX", "TikZ keys, in braces"}};

const std::vector<Keyword> of_vertices{{"width", "LENGTH", "its least width, or same; 0 and no label make a junction"},
                                       {"height", "LENGTH", "its least height, or same"},
                                       {"shape", outline_words, "the outline"},
                                       {"fill", common_colors, "the colour inside"},
                                       {"note", "TEXT", "a second label, outside"},
                                       {"note-color", common_colors, "the colour of the note"},
                                       {"initial", "", "a short arrow from nowhere"},
                                       {"fields", "FIELDS", "cells as in a table: <a; b | c>"},
                                       {"at", "POINT", "the position: (x, y)"}};

const std::vector<Keyword> of_edges{{"head", tip_words, "the tip where the edge arrives, or several in braces"},
                                    {"tail", tip_words, "the tip where the edge leaves, or several in braces"},
                                    {"head-label", "TEXT", "a label near the head"},
                                    {"tail-label", "TEXT", "a label near the tail"},
                                    {"from", side_words, "the side where the edge leaves"},
                                    {"to", side_words, "the side where the edge arrives"},
                                    {"route", route_words, "straight is one line at any slope"},
                                    {"advance", advance_words, "whether the edge must follow the flow"},
                                    {"name", "NAME", "a name for the edge, for around"},
                                    {"via", "POINTS", "the bends of a fixed layout: {(x, y), ...}"}};

const std::vector<Keyword> of_groups{
    {"source", side_words, "where the flow inside it starts"},
    {"side", "above|right|below|left", "where its title stands; two in braces for a corner"}};

const std::vector<Keyword> of_fields{{"name", "NAME", "a name for the field, for edges: vertex.name"},
                                     {"align", text_align_words, "where its text stands"},
                                     {"fill", common_colors, "the colour inside"},
                                     {"text-color", common_colors, "the colour of its text"},
                                     {"rules", "all|none|top|right|bottom|left", "the sides that have a line"},
                                     {"columns", "NUMBER", "how many columns it spans"},
                                     {"rows", "NUMBER", "how many rows it spans"}};

nlohmann::json keyword_json(const Keyword& keyword) {
  const bool has_choices = contains(keyword.values, "|");
  return {{"name", keyword.name},
          {"isSwitch", keyword.values.empty()},
          {"choices", has_choices ? split(keyword.values, '|') : std::vector<std::string_view>()},
          {"help", keyword.help}};
}

nlohmann::json attributes_json(const std::vector<Keyword>& own, const std::vector<Keyword>& shared = {}) {
  nlohmann::json keywords;
  for (const Keyword& keyword : shared) keywords.push_back(keyword_json(keyword));
  for (const Keyword& keyword : own) keywords.push_back(keyword_json(keyword));
  return keywords;
}

}  // namespace

nlohmann::json vocabulary() {
  nlohmann::json options;
  for (const OptionSpec& spec : option_table()) options.push_back(keyword_json({spec.name, spec.values, spec.help}));
  return {{"options", options},
          {"vertexAttributes", attributes_json(of_vertices, of_vertices_and_edges)},
          {"edgeAttributes", attributes_json(of_edges, of_vertices_and_edges)},
          {"groupAttributes", attributes_json(of_groups)},
          {"fieldAttributes", attributes_json(of_fields)},
          {"inputFormats", split(input_format_words, '|')}};
}

}  // namespace fewlines::wasm
