#include <optional>
#include <tao/pegtl.hpp>
#include <tao/pegtl/contrib/limit_depth.hpp>
#include <type_traits>

#include "base/id.hpp"
#include "base/limits.hpp"
#include "grammar/messages.hpp"
#include "syntax/tree.hpp"

namespace fewlines {
namespace {

namespace pegtl = tao::pegtl;

/// The rules that leave a node in the tree.
template <class Rule>
constexpr std::optional<Construct> construct_of;
#define FEWLINES_KEEP(rule) \
  template <>               \
  constexpr std::optional<Construct> construct_of<grammar::rule> = Construct::rule
FEWLINES_KEEP(block);
FEWLINES_KEEP(graph_word);
FEWLINES_KEEP(spq_word);
FEWLINES_KEEP(tree_word);
FEWLINES_KEEP(subject);
FEWLINES_KEEP(chain);
FEWLINES_KEEP(set);
FEWLINES_KEEP(directive);
FEWLINES_KEEP(declaration);
FEWLINES_KEEP(plain_link);
FEWLINES_KEEP(arrow);
FEWLINES_KEEP(back_arrow);
FEWLINES_KEEP(both_arrows);
FEWLINES_KEEP(attribute);
FEWLINES_KEEP(key);
FEWLINES_KEEP(bare_name);
FEWLINES_KEEP(quoted);
FEWLINES_KEEP(math);
FEWLINES_KEEP(tex);
FEWLINES_KEEP(point);
FEWLINES_KEEP(word);
FEWLINES_KEEP(series);
FEWLINES_KEEP(parallel);
FEWLINES_KEEP(named_path);
FEWLINES_KEEP(unnamed_edge);
FEWLINES_KEEP(subtree);
#undef FEWLINES_KEEP

template <class Rule>
struct Action : pegtl::nothing<Rule> {};
template <>
struct Action<grammar::part> : pegtl::limit_depth<limits::nesting> {};
template <>
struct Action<grammar::subtree> : pegtl::limit_depth<limits::nesting> {};

struct Mismatch {
  int offset;
  grammar::Message message;
};

struct State {
  SyntaxTree tree;
  std::vector<Diagnostic>& errors;
  bool skipped_a_brace = false;

  int offset(const char* position) const { return static_cast<int>(position - tree.text.data()); }
  void report(const Mismatch& mismatch) {
    if (skipped_a_brace && mismatch.message.what == grammar::message_for<grammar::block_end>.what) return;
    const grammar::Message message = grammar::sharpened(mismatch.message, tree.text.substr(mismatch.offset));
    const bool after_last_line = mismatch.offset == size_of(tree.text) && tree.text.ends_with('\n');
    const int offset = mismatch.offset - (after_last_line ? 1 : 0);
    errors.push_back({{offset, offset}, std::string(message.what), std::string(message.hint)});
  }

  /// Where to go on after an error: at the next line end outside the brackets that the statement opened.
  int resumption(int start, int error) {
    int depth = 0;
    int position = start;
    for (const int end = size_of(tree.text); position < end; ++position) {
      const char c = tree.text[position];
      if (c == '\n' && position >= error && depth <= 0) break;
      if (c == '[' || c == ']') depth = c == '[' ? 1 : 0;
      skipped_a_brace = skipped_a_brace || c == '}';
    }
    return position;
  }
};

/// Builds the tree, and drops the nodes of an alternative that fails.
template <class Rule>
struct Control : pegtl::normal<Rule> {
  template <class Input>
  [[noreturn]] static void raise(const Input& in, State& state) {
    throw Mismatch{state.offset(in.current()), grammar::message_for<Rule>};
  }

  template <pegtl::apply_mode A, pegtl::rewind_mode M, template <class...> class Act, template <class...> class Ctl,
            class Input>
  static bool match(Input& in, State& state) {
    std::vector<SyntaxTree::Node>& nodes = state.tree.nodes;
    const std::size_t mark = nodes.size();
    constexpr bool kept = construct_of<Rule>.has_value() && A == pegtl::apply_mode::action;
    if constexpr (kept) nodes.push_back({*construct_of<Rule>, {state.offset(in.current()), 0}, 0});
    if (!pegtl::normal<Rule>::template match<A, M, Act, Ctl>(in, state)) {
      nodes.erase(nodes.begin() + static_cast<std::ptrdiff_t>(mark), nodes.end());
      return false;
    }
    if constexpr (kept) {
      nodes[mark].span.end = state.offset(in.current());
      nodes[mark].end = size_of(nodes);
    }
    return true;
  }
};

/// A bad statement is reported and skipped, so that one run finds several errors.
template <>
struct Control<grammar::statement> : Control<grammar::statement::rule_t> {
  template <class Input>
  [[noreturn]] static void raise(const Input& in, State& state) {
    throw Mismatch{state.offset(in.current()), grammar::message_for<grammar::statement>};
  }

  template <pegtl::apply_mode A, pegtl::rewind_mode M, template <class...> class Act, template <class...> class Ctl,
            class Input>
  static bool match(Input& in, State& state) {
    const int start = state.offset(in.current());
    const std::size_t mark = state.tree.nodes.size();
    try {
      return Control<grammar::statement::rule_t>::template match<A, M, Act, Ctl>(in, state);
    } catch (const Mismatch& mismatch) {
      if (size_of(state.errors) + 1 >= limits::errors) throw;
      state.report(mismatch);
      state.tree.nodes.resize(mark);
      in.bump(state.resumption(start, mismatch.offset) - state.offset(in.current()));
      return true;
    }
  }
};

}  // namespace

SyntaxTree parse(std::string_view text, std::vector<Diagnostic>& errors) {
  State state{{text, {{Construct::file, {0, size_of(text)}, 1}}}, errors};
  pegtl::memory_input<pegtl::tracking_mode::lazy> input(text.data(), text.size(), "");
  try {
    pegtl::parse<grammar::file, Action, Control>(input, state);
  } catch (const Mismatch& mismatch) {
    state.report(mismatch);
    state.tree.nodes.resize(1);
  }
  state.tree.nodes[0].end = size_of(state.tree.nodes);
  return std::move(state.tree);
}

}  // namespace fewlines
