#include <fmt/core.h>

#include <map>

#include "fonts/font_data.hpp"
#include "gather/tables.hpp"

namespace fewlines::gather {
namespace {

using tex::AtomClass;
using tex::Family;
using tex::SymbolRole;

/// A slot is written as "3A, or as `a.
std::string slot_source(const std::string& font, const std::string& slot) {
  static const std::map<std::string, Family> families{
      {"operators", Family::operators},        {"letters", Family::letters}, {"symbols", Family::symbols},
      {"largesymbols", Family::large_symbols}, {"AMSa", Family::ams_a},      {"AMSb", Family::ams_b}};
  return fmt::format("{{Family({}), {}}}", static_cast<int>(families.at(font)),
                     slot[0] == '`' ? slot[1] : std::stoi(slot.substr(1), nullptr, 16));
}

AtomClass class_named(const std::string& name) {
  static const std::map<std::string, AtomClass> classes{
      {"alpha", AtomClass::ordinary}, {"ord", AtomClass::ordinary},     {"op", AtomClass::large},
      {"bin", AtomClass::binary},     {"rel", AtomClass::relation},     {"open", AtomClass::opening},
      {"close", AtomClass::closing},  {"punct", AtomClass::punctuation}};
  return classes.at(name);
}

}  // namespace

std::string symbol_table(const TexFiles& files) {
  const std::string slot = R"(\s*\{(\w+)\}\s*\{(["`]\w+)\})";
  const std::regex declaration(R"(DeclareMath(Symbol|Delimiter|Accent)\{(\\[a-zA-Z@]+|\\?.)\}\s*\{\\math(\w+)\})" +
                               slot + "(?:" + slot + ")?");
  const std::regex alias(R"(\\global\\let(\\\w+)(\\\w+))");
  std::map<std::pair<SymbolRole, std::string>, std::string> entries;
  for (const char* file : {"fontmath.ltx", "amsmath.sty", "amsfonts.sty", "amssymb.sty"}) {
    for (const std::vector<std::string>& found : files.matches(file, declaration)) {
      const std::string& name = found[1];
      const bool is_delimiter = found[0] == "Delimiter";
      const std::string entry =
          fmt::format("AtomClass({}), {}, {}, {}", static_cast<int>(class_named(found[2])), found[2] == "alpha",
                      slot_source(found[3], found[4]), is_delimiter ? slot_source(found[5], found[6]) : "{}");
      // A delimiter is a symbol too, unless it has been declared as another one: < grows into an angle.
      if (is_delimiter) entries.try_emplace({SymbolRole::symbol, name}, entry);
      const SymbolRole role = found[0] == "Accent" ? SymbolRole::accent : SymbolRole::symbol;
      entries[{is_delimiter ? SymbolRole::delimiter : role, name}] = entry;
    }
    for (const std::vector<std::string>& found : files.matches(file, alias)) {
      if (const auto entry = entries.find({SymbolRole::symbol, found[1]}); entry != entries.end())
        entries[{SymbolRole::symbol, found[0]}] = entry->second;
    }
  }
  std::string source = "static const SymbolRecord symbols[] = {\n";
  for (const auto& [key, entry] : entries)
    source += fmt::format("{{R\"-({})-\", SymbolRole({}), {}}},\n", key.second, static_cast<int>(key.first), entry);
  return source + "};\nstd::span<const SymbolRecord> symbol_records() { return symbols; }\n";
}

}  // namespace fewlines::gather
