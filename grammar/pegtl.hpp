// What differs between versions 3 and 4 of PEGTL.
#pragma once

#include <cstddef>
#include <string_view>
#include <tao/pegtl.hpp>

#if __has_include(<tao/pegtl/pegtl_string.hpp>)
#include <tao/pegtl/pegtl_string.hpp>
#define FEWLINES_PEGTL_4
#endif

namespace fewlines::grammar {

#ifndef FEWLINES_PEGTL_4

using Input = tao::pegtl::memory_input<tao::pegtl::tracking_mode::lazy>;
inline constexpr auto with_actions = tao::pegtl::apply_mode::action;
inline Input input_of(std::string_view text) { return Input(text.data(), text.size(), ""); }
template <class Rule>
void advance(Input& in, std::size_t length) {
  in.bump(length);
}

#else

using Input = tao::pegtl::view_input<>;
inline constexpr auto with_actions = tao::pegtl::apply_mode::enabled;
inline Input input_of(std::string_view text) { return Input(text.data(), text.size()); }
template <class Rule>
void advance(Input& in, std::size_t length) {
  in.template consume<Rule>(length);
}

#endif

}  // namespace fewlines::grammar
