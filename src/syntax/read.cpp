#include "syntax/read.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "base/limits.hpp"
#include "base/text.hpp"
#include "syntax/attributes.hpp"
#include "syntax/expressions.hpp"
#include "syntax/wishes.hpp"

namespace fewlines {
namespace {

class Reader {
 public:
  Reader(std::vector<Diagnostic>& errors, Warnings& warnings)
      : errors_(errors), warnings_(warnings), syntax_is_sound_(errors.empty()) {}

  std::vector<Figure> read(Syntax file) {
    const std::vector<Syntax> parts = file.children();
    const auto is_block = [](Syntax part) { return part.is(Construct::block); };
    if (std::ranges::none_of(parts, is_block)) {
      if (!parts.empty()) read_figure(parts, "", parts.front().span());
      return builder_.finish();
    }
    for (const Syntax part : parts) {
      if (is_block(part)) {
        read_block(part);
      } else if (syntax_is_sound_) {
        errors_.push_back(
            {part.span(), "this statement stands outside every figure", "move it inside the braces of a figure"});
        break;
      }
    }
    return builder_.finish();
  }

 private:
  /// Runs one step, and records its errors so that the next step can run too.
  template <class Step>
  void attempt(Step step) {
    if (size_of(errors_) >= limits::errors) return;
    try {
      step();
    } catch (const LimitError&) {
      throw;
    } catch (const InputError& error) {
      errors_.push_back(error.errors().front());
    }
  }

  void read_block(Syntax block) {
    const std::vector<Syntax> parts = block.children();
    const bool named = parts.size() > 1 && parts[1].is(Construct::subject);
    const std::string name = named ? content_of(parts[1].children()[0]) : "";
    if (named && !figure_names_.insert(name).second) {
      errors_.push_back(
          {parts[1].span(), "two figures are called " + in_quotes(name), "give each figure its own name"});
    }
    read_figure(parts, name, {block.span().begin, parts[named ? 1 : 0].span().end});
  }

  void read_figure(const std::vector<Syntax>& parts, const std::string& name, Span span) {
    const std::size_t earlier_errors = errors_.size();
    builder_.begin_figure(name, span);
    wishes_.clear();
    terminals_.clear();
    for (const Syntax part : parts) attempt([&] { read_part(part); });
    // With a statement missing, the names in the others would only cause more errors.
    if (!syntax_is_sound_ || errors_.size() > earlier_errors) return;
    attempt([&] { resolve_wishes(wishes_, builder_, errors_, warnings_); });
    attempt([&] { resolve_terminals(); });
  }

  void read_part(Syntax part) {
    switch (part.construct()) {
      case Construct::attribute: return read_option(part);
      case Construct::chain: return read_chain(part.children());
      case Construct::directive: return read_directive(part);
      case Construct::declaration: return read_declaration(part.children());
      case Construct::subtree: return read_tree(part, builder_);
      case Construct::series:
      case Construct::parallel:
      case Construct::named_path:
      case Construct::unnamed_edge: return read_spq(part, builder_);
      default: return;
    }
  }

  void read_option(Syntax attribute) {
    const Setting setting = read_setting(attribute);
    Options trial;
    apply_setting(setting, trial);
    builder_.figure().settings.push_back(setting);
  }

  std::vector<VertexId> read_group(Syntax group) {
    if (group.is_name()) return {builder_.vertex(content_of(group), group.span())};
    std::vector<VertexId> vertices;
    for (const Syntax member : group.children()) vertices.push_back(builder_.vertex(content_of(member), member.span()));
    return vertices;
  }

  void read_chain(const std::vector<Syntax>& parts) {
    const auto first_attribute = std::ranges::find(parts, Construct::attribute, &Syntax::construct);
    const std::vector<Syntax> attributes(first_attribute, parts.end());
    const int length = size_of(parts) - size_of(attributes);
    std::vector<VertexId> sources = read_group(parts[0]);
    if (length == 1) {
      for (const VertexId vertex : sources) style_vertex(attributes, vertex, builder_);
    }
    for (int i = 2; i < length; i += 2) {
      std::vector<VertexId> targets = read_group(parts[i]);
      const Span span{parts[i - 2].span().begin, parts[i].span().end};
      builder_.expect_room(0, 1LL * size_of(sources) * size_of(targets), span);
      for (const VertexId source : sources) {
        for (const VertexId target : targets) {
          style_edge(attributes, builder_.add_edge(source, target, span, arrows_of(parts[i - 1])), builder_);
        }
      }
      sources = std::move(targets);
    }
  }

  void read_declaration(const std::vector<Syntax>& parts) {
    Figure& figure = builder_.figure();
    const std::string word = lower_case(parts[0].text());
    const std::string name = content_of(parts[1]);
    if (word == "every") {
      const std::string kind = lower_case(name);
      if (kind != "vertex" && kind != "edge")
        throw InputError(parts[1].span(), "expected vertex or edge after every", suggestion(name, {"vertex", "edge"}));
      style_defaults(parts, kind == "vertex" ? figure.every_vertex : figure.every_edge, figure);
    } else if (word == "class") {
      if (size_of(figure.classes) == limits::classes) throw LimitError(parts[1].span(), "classes", limits::classes);
      if (std::ranges::count(figure.classes, name, &StyleClass::name) > 0) {
        throw InputError(parts[1].span(), "the class " + in_quotes(name) + " is defined twice");
      }
      Appearance appearance;
      style_defaults(parts, appearance, figure);
      if (!appearance.classes.empty())
        throw InputError(parts[1].span(), "a class cannot use another class",
                         "give the vertex or edge both: class={a, b}");
      figure.classes.push_back({name, appearance});
    } else {
      throw InputError(parts[0].span(), "unknown statement " + in_quotes(word),
                       nearest(word, {"every", "class"})
                           ? suggestion(word, {"every", "class"})
                           : "join two vertices by --, and put a name with a space in \"quotes\"");
    }
  }

  void read_directive(Syntax directive) {
    const std::vector<Syntax> parts = directive.children();
    const std::string word = lower_case(parts[0].text());
    const auto usage = std::ranges::find(usages, word, &Usage::word);
    if (usage == usages.end()) {
      std::vector<std::string_view> words;
      words.reserve(usages.size());
      for (const Usage& known : usages) words.push_back(known.word);
      throw InputError(parts[0].span(), "unknown statement " + in_quotes(word), suggestion(word, words));
    }
    WrittenWish wish{usage->kind.value_or(Wish::Kind::around), directive.span(), {}, {}, {}};
    const auto count = [&](Construct construct) { return std::ranges::count(parts, construct, &Syntax::construct); };
    for (int i = 1; i < size_of(parts); ++i) {
      if (parts[i].is(Construct::subject)) wish.subject = {content_of(parts[i].children()[0]), parts[i].span()};
      if (parts[i].is_name()) wish.names.push_back({content_of(parts[i]), parts[i].span()});
    }
    if (size_of(wish.names) < usage->least_names || size_of(wish.names) > usage->most_names ||
        (count(Construct::subject) > 0) != (word == "around") || (count(Construct::tex) > 0) != (word == "tikz") ||
        (count(Construct::attribute) > 0 && word != "line")) {
      throw InputError(directive.span(), fmt::format("this {} statement has the wrong form", word),
                       fmt::format("write it as {}", usage->example));
    }
    if (word == "line") wish.color = line_color(parts);
    if (usage->kind) return wishes_.push_back(std::move(wish));
    if (word == "tikz") return read_tikz(parts[1]);
    if (!terminals_.empty() || builder_.figure().source)
      throw InputError(directive.span(), "this figure has its root or terminals already");
    terminals_ = wish.names;
  }

  void read_tikz(Syntax code) {
    if (size_of(code.text()) > limits::tikz_bytes)
      throw LimitError(code.span(), "bytes in a tikz statement", limits::tikz_bytes);
    builder_.figure().tikz.emplace_back(code.text().substr(1, code.text().size() - 2));
  }

  void resolve_terminals() {
    Figure& figure = builder_.figure();
    if (!terminals_.empty()) figure.source = {existing_vertex(terminals_[0], builder_), terminals_[0].span};
    if (terminals_.size() < 2) return;
    figure.sink = {existing_vertex(terminals_[1], builder_), terminals_[1].span};
    if (terminals_[0].name == terminals_[1].name) throw InputError(terminals_[1].span, "the two terminals must differ");
  }

  struct Usage {
    std::string_view word;
    std::optional<Wish::Kind> kind;
    int least_names;
    int most_names;
    std::string_view example;
  };
  static constexpr int any = 2 * limits::edges;
  static constexpr std::array<Usage, 7> usages{{
      {"around", Wish::Kind::around, 0, any, "around a: b, c, d"},
      {"outer", Wish::Kind::outer, 2, any, "outer: a, b"},
      {"face", Wish::Kind::face, 2, any, "face: a, b, c"},
      {"line", Wish::Kind::line, 2, any, "line: a, b, c [color=red]"},
      {"terminals", {}, 2, 2, "terminals: s, t"},
      {"root", {}, 1, 1, "root: r"},
      {"tikz", {}, 0, 0, "tikz: {\\draw (a) circle (4mm);} with balanced braces"},
  }};

  std::vector<Diagnostic>& errors_;
  Warnings& warnings_;
  bool syntax_is_sound_;
  FigureBuilder builder_;
  std::set<std::string> figure_names_;
  std::vector<WrittenWish> wishes_;
  std::vector<Reference> terminals_;
};

}  // namespace

std::vector<Figure> read_few(std::string_view text, Warnings& warnings) {
  std::vector<Diagnostic> errors;
  const SyntaxTree tree = parse(text, errors);
  std::vector<Figure> figures = Reader(errors, warnings).read(Syntax(tree, 0));
  if (errors.empty()) return figures;
  std::ranges::stable_sort(errors, {}, [](const Diagnostic& error) { return error.span.begin; });
  throw InputError(std::move(errors));
}

std::vector<Figure> read_few(std::string_view text) {
  Warnings ignored;
  return read_few(text, ignored);
}

std::vector<Setting> read_settings(std::string_view text) {
  if (text.empty()) return {};
  try {
    const std::vector<Figure> figures = read_few(fmt::format("graph [{}\n] {{}}", text));
    if (figures.size() != 1 || !figures[0].vertices.empty()) throw InputError({}, "this is not a list of options");
    std::vector<Setting> settings;
    for (const Setting& setting : figures[0].settings) settings.push_back({setting.name, setting.value});
    return settings;
  } catch (const InputError& error) {
    throw InputError({}, fmt::format("in the options {}: {}", in_quotes(text), error.what()),
                     error.errors().front().hint);
  }
}

}  // namespace fewlines
