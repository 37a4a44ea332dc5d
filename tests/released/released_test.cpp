// What a released version read and wrote still works. The files of v1/ were made by that version: never change them.
#include <nlohmann/json.hpp>

#include "base/text.hpp"
#include "latex/document.hpp"

namespace fewlines::testing {
namespace {

namespace fs = std::filesystem;

fs::path stored(const std::string& name) { return Workspace::source_dir() / "tests/released/v1" / name; }

void copy_paper(const Document& here) { fs::copy(stored("paper"), here.path(), fs::copy_options::recursive); }

void check_paper(const std::string& text) {
  for (const char* part : {"gamma", "counts 4/2/1/0/3/3.", "ahead 6.", "k6", "emit", "macro", "listed"}) {
    CHECK(holds(text, part));
  }
}

/// The path of each field, with its type. The entries of an array share one path.
std::set<std::string> fields_of(const nlohmann::json& figure) {
  std::set<std::string> fields;
  const nlohmann::json flat = figure.flatten();
  for (const auto& [path, value] : flat.items()) {
    std::string field = path;
    std::erase_if(field, is_digit);
    if (!value.is_null() && !field.starts_with("/alignments")) fields.insert(field + " " + value.type_name());
  }
  return fields;
}

TEST_CASE("the files of version 1 are read as they were, and their reports keep every field") {
  const std::string name = GENERATE("statements", "bare");
  const Workspace here;
  CHECK(here.fewlines({stored(name + ".few"), "--format", "few"}).out == read_file(stored(name + ".written.few")));
  CHECK(here.fewlines({stored(name + ".few"), stored(name + ".written.few"), "-o", "all.pdf"}).status == 0);

  const auto before = nlohmann::json::parse(read_file(stored(name + ".json")));
  const auto now = nlohmann::json::parse(here.fewlines({stored(name + ".few"), "--format", "json"}).out);
  CHECK(now["version"] == before["version"]);
  REQUIRE(now["figures"].size() == before["figures"].size());
  for (std::size_t i = 0; i < before["figures"].size(); ++i) {
    const nlohmann::json& old_figure = before["figures"][i];
    const nlohmann::json& figure = now["figures"][i];
    CHECK(figure["name"] == old_figure["name"]);
    CHECK(figure["layout"] == old_figure["layout"]);
    CHECK(figure["vertices"].size() == old_figure["vertices"].size());
    CHECK(figure["edges"].size() == old_figure["edges"].size());
    for (const std::string& field : fields_of(old_figure)) CHECK(fields_of(figure).contains(field));
  }
}

TEST_CASE("every flag of version 1 is still there, with each of its values") {
  const Workspace here;
  const auto flags_in = [](const std::string& table) {
    std::set<std::string> flags;
    for (const std::string_view row : split(table, '\n')) {
      if (!row.starts_with("| `")) continue;
      const std::string synopsis = replaced(split(row, '`')[1], "\\|", "|");
      const std::size_t values = std::min(synopsis.find(' ', synopsis.find("--")), synopsis.size());
      for (const std::string_view value : split(std::string_view(synopsis).substr(values), '|')) {
        flags.insert(synopsis.substr(0, values).append(" ").append(trimmed(value)));
      }
    }
    return flags;
  };
  const std::set<std::string> now = flags_in(here.fewlines({"--manual", "markdown"}).out);
  const std::set<std::string> before = flags_in(read_file(stored("flags.md")));
  CHECK(before.size() > 70);
  for (const std::string& flag : before) {
    CAPTURE(flag);
    CHECK(now.contains(flag));
  }
}

TEST_CASE("a program against the header of version 1 still works") {
  const Workspace here;
  CHECK(here.run({Workspace::build_dir() / "fewlines_v1_user"}).out == read_file(stored("library/output.txt")));
}

TEST_CASE("a paper of version 1 builds with today's package and no program", "[tex]") {
  const Document here;
  copy_paper(here);
  fs::remove(here.path() / "fewlines.sty");
  CHECK(is_clean(here.without_program("pdflatex -interaction=nonstopmode main")));
  check_paper(here.text());
}

TEST_CASE("the package of version 1 works with today's program", "[tex]") {
  const std::string command = GENERATE("latexmk -pdf -interaction=nonstopmode main", "pdflatex -shell-escape main",
                                       "fewlines --tex main --prune && pdflatex main");
  const Document here;
  copy_paper(here);
  std::set<std::string> figures = here.listing("fewlines-figures");
  figures.emplace("index.tex");
  fs::remove_all(here.path() / "fewlines-figures");
  CHECK(here.shell(command).status == 0);
  CHECK(!holds(here.read("main.log"), "fewlines Warning"));
  CHECK(here.listing("fewlines-figures") == figures);
  check_paper(here.text());
}

TEST_CASE("the package of version 1 shows the figures that a co-author made with today's", "[tex]") {
  const Document here;
  copy_paper(here);
  fs::remove(here.path() / "fewlines.sty");
  fs::remove_all(here.path() / "fewlines-figures");
  REQUIRE(here.shell("latexmk -pdf -interaction=nonstopmode main").status == 0);
  const std::string text = here.text();
  check_paper(text);
  fs::copy(stored("paper/fewlines.sty"), here.path());
  CHECK(is_clean(here.without_program("pdflatex -interaction=nonstopmode main")));
  CHECK(here.text() == text);
}

}  // namespace
}  // namespace fewlines::testing
