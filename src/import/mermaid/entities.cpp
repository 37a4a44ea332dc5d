// Entity-relationship diagrams.
#include <algorithm>

#include "base/text.hpp"
#include "import/mermaid/subgraphs.hpp"
#include "import/mermaid/texts.hpp"

namespace fewlines::mermaid {
namespace {

/// Crow's feet: the greatest number stands at the entity, and the least behind it.
Tips tips_of_cardinality(std::string_view written) {
  const std::string word = lower_case(written);
  if (word == "u") return Tip::diamond;
  const bool is_signs = word.find_first_not_of("|o{}") == std::string::npos;
  const bool may_be_many = word.find_first_of("{}+") != std::string::npos || contains(word, "m");
  const bool may_be_none =
      is_signs ? contains(word, "o") : contains(word, "zero") || contains(word, "0") || word == "many";
  Tips tips = may_be_many ? Tip::crow : Tip::bar;
  tips.add(may_be_none ? Tip::hollow_dot : Tip::bar);
  return tips;
}

/// The columns of the attributes.
constexpr std::array<Part, 4> attribute_parts{Part::type, Part::member, Part::keys, Part::comment};

class EntityReader {
 public:
  explicit EntityReader(Diagram& diagram) : diagram_(diagram), subgraphs_(diagram) {}

  void read(const Statement& statement) {
    if (diagram_.read_common(statement) || subgraphs_.read(statement)) return;
    Link link{.span = diagram_.span(statement.text)};
    NodeId entity;
    for (const Token& token : statement.tokens) {
      if (token.part == Part::name) {
        entity = (link.from ? link.to : link.from) = subgraphs_.mention(token.text);
        std::optional<std::string>& label = diagram_.nodes[entity].label;
        if (!label) label = diagram_.markdown(token.text);
      }
      if (token.part == Part::text) diagram_.nodes[entity].label = diagram_.markdown(token.text);
      if (token.part == Part::value) link.label = diagram_.markdown(token.text);
      if (token.part == Part::style_class) diagram_.add_class(entity, token.text);
      if (token.part == Part::tail) link.tail = tips_of_cardinality(token.text);
      if (token.part == Part::head) link.head = tips_of_cardinality(token.text);
      if (token.part == Part::line && !is_among(lower_case(token.text), "-- to")) link.style.pattern = Stroke::dashed;
      if (const auto column = std::ranges::find(attribute_parts, token.part); column != attribute_parts.end()) {
        std::vector<std::vector<std::string>>& rows = diagram_.nodes[entity].rows;
        if (token.part == Part::type) rows.emplace_back(attribute_parts.size());
        rows.back()[column - attribute_parts.begin()] = with_generics(diagram_.html(unquoted(token.text)));
      }
    }
    if (link.to) diagram_.add(std::move(link));
  }

 private:
  Diagram& diagram_;
  Subgraphs subgraphs_;
};

}  // namespace

void read_entities(std::string_view text, std::size_t start, Diagram& diagram) {
  // Two relationships with one crow's foot would read as one of three entities.
  diagram.keeps_links_apart = true;
  EntityReader reader(diagram);
  for_each_statement(Kind::entities, text, start, [&](const Statement& statement) { reader.read(statement); });
  diagram.finish("end");
}

}  // namespace fewlines::mermaid
