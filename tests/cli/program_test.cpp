#include "base/text.hpp"
#include "cli/workspace.hpp"
#include "figure/options.hpp"

namespace fewlines::testing {
namespace {

namespace fs = std::filesystem;
using Names = std::set<std::string>;

/// For scripts: waits until a condition holds, but not for ever.
constexpr std::string_view await_function =
    "await() { for i in $(seq 3000); do eval \"$1\" && return; sleep 0.02; done; kill $!; exit 9; }\n";

TEST_CASE("the program draws standard input, in the format of the output's extension") {
  const Workspace here;
  const RunResult plain = here.fewlines({"--stats"}, "a -- b -- c -- a");
  CHECK(plain.status == 0);
  CHECK(holds(plain.err, "segments 4 (optimal)"));
  const std::vector<std::pair<std::string, std::string>> marks{
      {"g.tex", "\\begin{tikzpicture}"}, {"g.SVG", "<svg"}, {"g.json", "\"figures\""}, {"g.few", "a -- b"}};
  for (const auto& [name, mark] : marks) {
    CHECK(here.fewlines({"-", "-o", name}, "a -- b -- c -- a").status == 0);
    CHECK(holds(here.read(name), mark));
  }
  CHECK(here.read("g.tex") == plain.out);
  CHECK(holds(here.fewlines({"--format=standalone"}, "a").out, "\\documentclass"));
  CHECK(holds(here.fewlines({"--from", "graph6", "--stats"}, "Dhc").err, "vertices 5, edges 5"));
  CHECK(holds(here.fewlines({"--format", "few", "--embedding"}, "a -- {b, c, d}").out, "around a"));
}

TEST_CASE("flags override a figure's options") {
  const Workspace here;
  here.write("g.few", "graph [layout=bends, legend] { a -- b }");
  here.write("same.few", "graph [layout=cover, grid, palette={red, \"#0072B2\"}] { a -- b }");
  const RunResult flags =
      here.fewlines({"--layout", "cover", "--legend=false", "--palette=red,#0072B2", "--grid", "g.few"});
  CHECK(flags.status == 0);
  CHECK(flags.out == here.fewlines({"same.few"}).out);
}

TEST_CASE("a wrong call has status 2 and a hint") {
  const Workspace here;
  const std::vector<std::pair<std::vector<std::string>, std::string>> calls{
      {{"--layuot", "cover"}, "did you mean --layout?"},
      {{"--lay=cover"}, "unknown option '--lay'"},
      {{"--layout", "covre"}, "did you mean 'cover'?"},
      {{"--format", "png"}, "unknown value 'png'"},
      {{"--unit", "8"}, "is not a length"},
      {{"-o"}, "is missing"},
      {{"-o", ""}, "needs a value"},
      {{"-o", "g.png"}, "extension '.png'"},
      {{"--check"}, "--check needs"},
      {{"--embedding"}, "needs --format few"},
      {{"--watch", "-o", "g.tikz"}, "not standard input"}};
  for (const auto& [arguments, message] : calls) {
    const RunResult result = here.fewlines(arguments, "a -- b");
    CHECK(result.status == 2);
    CHECK(holds(result.err, message));
  }
  CHECK(here.listing().empty());
}

TEST_CASE("a flag that has no effect gets a warning") {
  const Workspace here;
  here.write("pre.tex", "");
  const std::vector<std::pair<std::vector<std::string>, std::string>> calls{
      {{"--engine", "lualatex"}, "--engine"},
      {{"--timeout", "5", "--format", "standalone"}, "--timeout"},
      {{"--preamble", "pre.tex", "--format", "json"}, "--preamble"},
      {{"--format", "svg", "--format", "json"}, "--format 'svg'"},
      {{"--sty", "--layout", "cover"}, "--layout"},
      {{"--sty", "--latexmkrc"}, "--latexmkrc"},
      {{"--sty", "x.sty"}, "'x.sty'"},
      {{"--latexmkrc", "--output-dir", "o"}, "--output-dir"},
      {{"--version", "--check"}, "--check"},
      {{"--tex-request", "use.0123456789ABCDEF.41", "--stats"}, "--stats"}};
  for (const auto& [arguments, idle] : calls) {
    const RunResult result = here.fewlines(arguments, "a -- b");
    CHECK(result.status == 0);
    CHECK(holds(result.err, "warning: " + idle + " has no effect"));
  }
  CHECK(here.fewlines({"--preamble", "pre.tex", "--format", "standalone"}, "a").err.empty());
}

TEST_CASE("what the program prints of itself can be written to a file, and checked") {
  const Workspace here;
  for (const std::string flag : {"--sty", "--latexmkrc", "--manual=man", "--help", "--version"}) {
    CHECK(here.fewlines({flag, "-o", "x.sty", "--check"}).status == 1);
    const RunResult written = here.fewlines({flag, "-o", "x.sty"});
    CHECK((written.out + written.err).empty());
    CHECK(here.read("x.sty") == here.fewlines({flag}).out);
    CHECK(here.fewlines({flag, "-o", "x.sty", "--check"}).status == 0);
  }
}

TEST_CASE("the help, the man page, the completions and the manual cover every option") {
  const Workspace here;
  const std::string help = here.fewlines({"--help"}).out;
  CHECK(help.starts_with("Examples:"));
  const std::string man = replaced(here.fewlines({"--manual", "man"}).out, "\\-", "-");
  for (const OptionSpec& spec : option_table()) {
    CHECK(holds(help, "--" + std::string(spec.name)));
    CHECK(holds(man, "--" + std::string(spec.name)));
  }
  const std::string page = read_file(Workspace::source_dir() / "docs/command-line.md") +
                           read_file(Workspace::source_dir() / "docs/styles.md");
  const std::string tables = here.fewlines({"--manual", "markdown"}).out;
  for (const std::string_view row : split(tables, '\n')) {
    INFO("paste `fewlines --manual markdown` into command-line.md and styles.md; they lack " << row);
    CHECK(page.find(row) != std::string::npos);
  }
  CHECK(here.shell("eval \"$(fewlines --manual bash)\"; COMP_WORDS=(fewlines --layout c) COMP_CWORD=2;"
                   "_fewlines; echo $COMPREPLY")
            .out == "cover\n");
  const std::string version(trimmed(here.fewlines({"--version"}).out.substr(std::string_view("fewlines").size())));
  CHECK(holds(read_file(Workspace::source_dir() / "src/latex/fewlines.sty"), "{" + version + "}"));
}

TEST_CASE("an output directory gets one file a figure, whatever they are called") {
  const Workspace here;
  here.write("many.few", "graph one { a } graph \"../../up\" { b } graph { c }");
  here.write("single.dot", "graph G { a -- b }");
  REQUIRE(here.fewlines({"many.few", "single.dot", "--output-dir", "o/p"}).status == 0);
  CHECK(here.listing("o") == Names{"p", "p/one.tikz", "p/______up.tikz", "p/many-3.tikz", "p/single.tikz"});
  here.write("clash.few", "graph One { a }");
  CHECK(holds(here.fewlines({"many.few", "clash.few", "--output-dir", "q"}).err, "would both be written"));
  CHECK(!here.has("q"));
}

TEST_CASE("a current output is left alone, and --check tells") {
  const Workspace here;
  const std::vector<std::string> check{"-o", "g.tikz", "--check"};
  CHECK(holds(here.fewlines(check, "a -- b").err, "g.tikz: error: this file is missing"));
  REQUIRE(here.fewlines({"-o", "g.tikz"}, "a -- b").status == 0);
  const auto long_ago = fs::last_write_time(here.path() / "g.tikz") - std::chrono::hours(24);
  fs::last_write_time(here.path() / "g.tikz", long_ago);
  CHECK(here.shell("echo 'a -- b % a comment' | fewlines -o g.tikz").status == 0);
  CHECK(here.fewlines(check, "a -- b").status == 0);
  CHECK(here.fewlines(check, "a -- c").status == 1);
  CHECK((fs::last_write_time(here.path() / "g.tikz") == long_ago));
}

TEST_CASE("with --watch, the program draws on each save and outlives a slip") {
  const Workspace here;
  here.write("g.few", "first -- b");
  const RunResult result = here.shell(std::string(await_function) + R"(
    fewlines g.few -o g.tikz --watch 2> log &
    await 'grep -qs first g.tikz'
    echo 'a --' > g.few
    await 'grep -q g.few:1:5 log'
    echo 'second -- b' > new && mv new g.few
    await 'grep -q second g.tikz'
    kill $!)");
  CHECK(result.status == 0);
}

TEST_CASE("with --watch, a preamble and the files that it inputs count too", "[tex]") {
  const Workspace here;
  here.write("g.few", "a [label={\\word}]");
  here.write("pre.tex", "\\def\\word{one}");
  here.write("more.tex", "\\def\\word{second}");
  const RunResult result = here.shell(std::string(await_function) + R"(
    fewlines g.few -o g.pdf --preamble pre.tex --watch 2> log &
    drawn() { await "test \$(grep -c drawn log) = $1"; pdftotext g.pdf - | head -n 1; }
    drawn 1
    echo '\input{more}' > pre.tex
    drawn 2
    echo '\def\word{third}' > more.tex
    drawn 3
    echo '\input{later}' > pre.tex
    await "grep -q later.tex log"
    echo '\def\word{fourth}' > later.tex
    drawn 4
    echo '\input{more}' > pre.tex
    drawn 5
    kill $!)");
  CHECK(result.out == "one\nsecond\nthird\nfourth\nthird\n");
  CHECK(here.fewlines({"g.few", "--preamble", "pre.tex", "--format", "pdf", "-o", "more.tex"}).status == 2);
}

TEST_CASE("after a failure the old output is whole and no file is left") {
  const Workspace here;
  here.write("g.few", "graph one { a -- b } graph two { c -- d }");
  here.write("bad.few", "a -- [");
  here.write("g.tikz", "old");
  here.write("o/one.tikz", "old");
  fs::create_directory(here.path() / "o/two.tikz");
  const Names before = here.listing();
  const std::vector<std::pair<std::string, std::string>> failures{
      {"fewlines g.few bad.few -o g.tikz", "bad.few:1:6: error"},
      {"fewlines absent.few -o g.tikz", "absent.few: error: cannot read"},
      {"fewlines o -o g.tikz", "o: error: cannot read"},
      {"fewlines /dev/zero -o g.tikz", "too many bytes"},
      {"fewlines g.few -o absent/g.tikz", "cannot write"},
      {"fewlines g.few --output-dir g.tikz/o", "cannot make this folder"},
      {"fewlines g.few --output-dir o", "this is a folder"},
      {"fewlines g.few > /dev/full", "No space left"},
      {"(ulimit -f 0; fewlines g.few -o g.tikz) 2>&1 | cat >&2", "File too large"},
      {"(ulimit -f 0; fewlines g.few --output-dir new/er) 2>&1 | cat >&2", "File too large"},
      {"exec 3> >(:); wait $!; fewlines g.few >&3", "Broken pipe"}};
  for (const auto& [script, message] : failures) {
    CAPTURE(script);
    const RunResult result = here.shell("set -o pipefail; " + script);
    CHECK(result.status == 1);
    CHECK(holds(result.err, message));
    CHECK(here.listing() == before);
    CHECK(here.read("g.tikz") + here.read("o/one.tikz") == "oldold");
  }
}

TEST_CASE("a lack of memory is an ordinary error") {
  const Workspace here;
  // A sanitizer reserves more address space than any such limit allows.
  if (here.shell("ulimit -v 60000; fewlines --version").status != 0) {
    WARN("cannot run under ulimit -v");
    return;
  }
  for (const std::string format : {"few", "dot"}) {
    const RunResult result = here.shell(
        "{ echo 'graph {'; seq 400000 | sed 's/.*/a& -- b/'; echo '}'; } > big; ulimit -v 60000;"
        "fewlines big -o g.tikz --from " +
        format);
    CHECK(result.status == 1);
    CHECK(holds(result.err, "out of memory"));
    CHECK(here.listing() == Names{"big"});
  }
}

TEST_CASE("an output never replaces an input, a link or a device") {
  const Workspace here;
  here.write("g.few", "a -- b");
  fs::create_symlink("g.few", here.path() / "link.tikz");
  for (const char* script :
       {"fewlines g.few -o ./g.few", "fewlines g.few -o link.tikz", "fewlines -o g.few < g.few",
        "fewlines g.few --format few --output-dir .", "fewlines g.few --freeze --format few --output-dir new/..",
        "fewlines g.few --format few --output-dir new/er/../../.", "fewlines g.few --sty -o g.few"}) {
    CHECK(holds(here.shell(script).err, "would overwrite this input"));
    CHECK(here.read("g.few") == "a -- b");
    CHECK(!here.has("new"));
  }
  here.write("real.tikz", "old");
  fs::permissions(here.path() / "real.tikz", fs::perms::owner_read | fs::perms::owner_write);
  fs::create_symlink("real.tikz", here.path() / "out.tikz");
  CHECK(here.fewlines({"g.few", "-o", "out.tikz"}).status == 0);
  CHECK(fs::is_symlink(here.path() / "out.tikz"));
  CHECK(fs::status(here.path() / "real.tikz").permissions() == (fs::perms::owner_read | fs::perms::owner_write));
  CHECK(here.shell("mkfifo pipe; cat pipe & fewlines g.few -o pipe; wait").out == here.read("real.tikz"));
}

TEST_CASE("runs at the same time leave one whole output") {
  const Workspace here;
  const RunResult result =
      here.shell("for i in $(seq 16); do echo \"a -- v$((i % 2))\" | fewlines --output-dir o & done; wait");
  CHECK(result.err.empty());
  CHECK(here.listing() == Names{"o", "o/figure.tikz"});
  CHECK(Names{here.fewlines({}, "a -- v0").out, here.fewlines({}, "a -- v1").out}.contains(here.read("o/figure.tikz")));
}

TEST_CASE("a PDF comes from TeX, with the same bytes each time and no shell escape", "[tex]") {
  const Workspace here;
  here.write("name.tex", "Local");
  const std::string source = "a [label={\\input{name}}]; b [label={escape\\the\\pdfshellescape}]; a -- b";
  REQUIRE(here.fewlines({"-o", "a $(b).pdf"}, source).status == 0);
  CHECK(holds(pdf_text(here.path() / "a $(b).pdf"), "Local"));
  CHECK(holds(pdf_text(here.path() / "a $(b).pdf"), "escape0"));
  CHECK(here.fewlines({"-o", "a $(b).pdf", "--check"}, source).status == 0);
  CHECK(here.listing() == Names{"name.tex", "a $(b).pdf"});
}

TEST_CASE("a preamble defines the macros that labels use", "[tex]") {
  const Workspace here;
  here.write("macros.tex", "\\newcommand\\mine{Expanded} % no line end");
  REQUIRE(here.fewlines({"-o", "g.pdf", "--preamble", "macros.tex"}, "a [label={\\mine}]").status == 0);
  CHECK(holds(pdf_text(here.path() / "g.pdf"), "Expanded"));
  CHECK(here.fewlines({"-o", "macros.tex", "--preamble", "macros.tex"}, "a").status == 2);
}

TEST_CASE("a TeX run that fails, hangs or is interrupted loses nothing", "[tex]") {
  const Workspace here;
  here.write("g.pdf", "old");
  here.write("bad.few", "a [label=$\\lamda$]");
  here.write("loop.few", "a [label={\\def\\x{\\x}\\x}]");
  here.write_script("slow", "echo $$ > pid; exec sleep 600");
  fs::create_directory(here.path() / "tmp");
  const Names before = here.listing();
  const auto attempt = [&](const std::string& script) {
    RunResult result = here.shell(std::string(await_function) + "export TMPDIR=tmp; " + script);
    CHECK(here.listing() == before);
    CHECK(here.read("g.pdf") == "old");
    return result;
  };
  CHECK(holds(attempt("fewlines bad.few -o g.pdf").err, "bad.few:1: error: '\\lamda' is not defined"));
  CHECK(holds(attempt("fewlines loop.few -o g.pdf --timeout 1").err, "TeX was stopped after 1 s"));
  CHECK(holds(attempt("fewlines bad.few -o g.pdf --engine ./absent").err, "cannot start"));
  CHECK(attempt("fewlines bad.few -o g.pdf --engine ./slow & await 'test -s tmp/*/pid'; engine=$(cat tmp/*/pid);"
                "kill $!; wait $!; echo $?; kill -0 $engine || echo gone")
            .out == "143\ngone\n");
}

TEST_CASE("make settles after an edit that does not change the picture") {
  const Workspace here;
  here.copy_example("make");
  REQUIRE(here.shell("make && touch -d '1 hour ago' out/* && touch wheel.few").status == 0);
  CHECK(here.run({"make", "--question"}).status == 1);
  CHECK(here.run({"make"}).status == 0);
  CHECK(here.run({"make", "--question"}).status == 0);
}

TEST_CASE("under make, a file that is cut off fails every time") {
  const Workspace here;
  here.copy_example("make");
  REQUIRE(here.run({"make", "-j4", "all", "svg"}).status == 0);
  CHECK(here.run({"make", "check"}).status == 0);
  here.write("cut.few", "graph {\n  a -- b [lab");
  for (int round = 0; round < 2; ++round) {
    const RunResult result = here.run({"make"});
    CHECK(result.status != 0);
    CHECK(holds(result.err, "cut.few:2:14: error"));
    CHECK(here.listing("out") == Names{"ladder.tikz", "ladder.svg", "wheel.tikz", "wheel.svg"});
  }
}

TEST_CASE("an installation serves CMake projects, with the program and with the library") {
  const Workspace here;
  const std::string prefix = (here.path() / "pre fix").string();
  REQUIRE(here.run({"cmake", "--install", Workspace::build_dir(), "--prefix", prefix}).status == 0);
  for (const char* file : {"bin/fewlines", "share/man/man1/fewlines.1", "share/texmf/tex/latex/fewlines/fewlines.sty",
                           "share/bash-completion/completions/fewlines", "share/fewlines/latexmkrc"}) {
    CHECK(fs::file_size(fs::path(prefix) / file) > 0);
  }
  const auto build = [&](const std::string& folder, std::vector<std::string> settings) {
    settings.insert(settings.begin(), {"cmake", "-S", folder, "-B", folder + "/out", "-DCMAKE_PREFIX_PATH=" + prefix});
    const RunResult configured = here.run(settings);
    const RunResult built = here.run({"cmake", "--build", folder + "/out"});
    INFO(configured.err << built.out << built.err);
    REQUIRE(built.status == 0);
  };
  here.copy_example("make");
  build(".", {});
  CHECK(holds(here.read("out/ladder.tikz"), "tikzpicture"));
  CHECK(holds(here.read("out/pictures/wheel.svg"), "<svg"));

  // The example of the manual, built with the compiler and the flags of this build.
  const std::string page = read_file(Workspace::source_dir() / "docs/library.md");
  const auto block = [&](const std::string& fence) {
    const std::size_t begin = page.find(fence) + fence.size();
    return page.substr(begin, page.find("```", begin) - begin);
  };
  here.write("app/CMakeLists.txt", block("```cmake"));
  here.write("app/main.cpp", block("```cpp"));
  std::vector<std::string> settings;
  const std::string cache = read_file(Workspace::build_dir() / "CMakeCache.txt");
  for (const std::string_view line : split(cache, '\n')) {
    for (const char* name : {"CMAKE_CXX_COMPILER:", "CMAKE_CXX_FLAGS:", "CMAKE_EXE_LINKER_FLAGS:"}) {
      if (line.starts_with(name)) settings.push_back(std::string("-D").append(line));
    }
  }
  build("app", settings);
  CHECK(holds(here.run({(here.path() / "app/out/app").string()}).out, "<svg"));
}

}  // namespace
}  // namespace fewlines::testing
