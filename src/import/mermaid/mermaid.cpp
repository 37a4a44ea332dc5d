// Mermaid: which kind of diagram a text holds.
#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "import/foreign/readers.hpp"
#include "import/foreign/words.hpp"
#include "import/mermaid/diagram.hpp"

namespace fewlines {
namespace {

struct DiagramKind {
  std::string_view words;
  Outline usual_outline;
  void (*read)(std::string_view text, std::size_t start, mermaid::Diagram& diagram);
};
constexpr DiagramKind diagram_kinds[]{
    {"flowchart graph flowchart-elk flowchart-v2", Outline::box, mermaid::read_flowchart},
    {"stateDiagram stateDiagram-v2", Outline::rounded, mermaid::read_states},
    {"classDiagram classDiagram-v2", Outline::box, mermaid::read_classes},
    {"erDiagram", Outline::box, mermaid::read_entities}};

/// The kinds that we do not draw, apart from those that end in -beta. The second could be names in a table too.
constexpr std::string_view coined_kinds =
    "sequenceDiagram requirementDiagram gitGraph quadrantChart C4Context C4Container C4Component C4Dynamic "
    "C4Deployment "
    "zenuml xychart eventmodeling agentflow treeView";
constexpr std::string_view everyday_kinds =
    "pie gantt journey timeline mindmap kanban sankey block packet architecture radar treemap venn ishikawa swimlane "
    "usecase railroad wardley cynefin";

const DiagramKind* kind_named(std::string_view word) {
  const auto* found =
      std::ranges::find_if(diagram_kinds, [&](const DiagramKind& kind) { return is_among(word, kind.words); });
  return found == std::end(diagram_kinds) ? nullptr : found;
}

bool is_coined_kind(std::string_view word) { return is_among(word, coined_kinds) || word.ends_with("-beta"); }

std::string complaint_about(std::string_view kind) {
  if (is_coined_kind(kind) || is_among(kind, everyday_kinds))
    return fmt::format("this is Mermaid's {}, a kind of diagram that fewlines does not draw", in_quotes(kind));
  return kind.empty() ? "expected the kind of the diagram"
                      : "fewlines knows no kind of diagram called " + in_quotes(kind);
}

/// `graph LR` may start DOT or .few too, and `flowchart LR` a list of edges.
bool has_flowchart_after(std::string_view word, bool has_way, std::string_view rest) {
  constexpr std::size_t sample_bytes = 4096;
  const std::string_view body = trimmed(rest.substr(0, sample_bytes));
  if (word == "graph" &&
      (body.find_first_of("{[/#") == 0 || (!has_way && !contains(body.substr(0, body.find('{')), "-->"))))
    return false;
  const auto occurs = [&](std::string_view sign) { return contains(body, sign); };
  return std::ranges::any_of(split("-- == -. ~~~ [ ( { ::: subgraph", ' '), occurs) ||
         (has_way && body.find_first_of(" \t,") == std::string_view::npos);
}

}  // namespace

bool is_mermaid(std::string_view text) {
  std::optional<mermaid::Statement> heading;
  try {
    heading = mermaid::heading_of(text);
  } catch (const InputError&) {
    return false;
  }
  if (!heading) return false;
  const std::string_view word = *heading->first(mermaid::Part::kind);
  const std::string_view rest = text.substr(heading->text.size());
  const std::string_view line = trimmed(rest.substr(0, rest.find('\n')));
  const bool has_preamble = heading->first(mermaid::Part::front_matter) || heading->first(mermaid::Part::directive);
  const bool stands_alone = line.empty() || line.starts_with("%%") || line == ";" || line == ":";
  if (is_among(word, "flowchart graph") && !has_preamble)
    return (stands_alone || line.starts_with(';')) &&
           has_flowchart_after(word, heading->first(mermaid::Part::way).has_value(), rest);
  if (kind_named(word) != nullptr || is_coined_kind(word)) return has_preamble || stands_alone || line == "horizontal";
  if (!is_among(word, everyday_kinds)) return false;
  // Mermaid's authors indent what follows the first line.
  const std::size_t next = rest.find_first_not_of(" \t\n");
  const bool goes_on_indented = line.empty() && next > 0 && next < rest.size() && rest[next - 1] != '\n';
  const bool goes_on_with_data = line.empty() && (contains(rest, "\": ") || contains(rest, " : "));
  return has_preamble || goes_on_indented || goes_on_with_data || line.starts_with("title ") ||
         line.starts_with("showData");
}

void read_mermaid(std::string_view text, Reading& reading) {
  const std::optional<mermaid::Statement> heading = mermaid::heading_of(text);
  const std::string_view word = heading ? *heading->first(mermaid::Part::kind) : trimmed(text).substr(0, 0);
  const DiagramKind* kind = kind_named(word);
  if (kind == nullptr) {
    throw InputError(span_of(word, text), complaint_about(word),
                     "fewlines draws flowchart, stateDiagram, classDiagram and erDiagram");
  }
  mermaid::Diagram diagram(text, {kind->usual_outline}, reading);
  diagram.read_heading(*heading);
  kind->read(text, heading->text.size(), diagram);
  mermaid::add_figure(diagram, span_of(word, text), reading);
}

}  // namespace fewlines
