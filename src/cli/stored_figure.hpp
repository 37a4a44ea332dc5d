// The files of fewlines-figures/, as text. The top of latex/fewlines.sty describes them.
#pragma once

#include <map>
#include <set>
#include <string>
#include <string_view>

#include "api/fewlines.hpp"

namespace fewlines::cli {

inline constexpr std::string_view figure_folder = "fewlines-figures";
inline constexpr std::string_view index_path = "fewlines-figures/index.tex";
/// Of every generated file.
inline constexpr std::string_view first_words = "% Written by fewlines";

std::string figure_path(std::string_view key);

/// MD5 is the one digest that every TeX engine can take of a file.
std::string digest(std::string_view bytes);

/// The lines above the picture. `file` is null for an environment.
std::string figure_heading(const Input* file, const DrawnFigure& figure);

/// The keys that each document is known to use, by its name.
using Usage = std::map<std::string, std::set<std::string>>;

/// Names each figure in a literal \input, which is what arXiv looks for, with the documents that use it.
std::string index_text(const std::set<std::string>& keys, const Usage& usage);
Usage usage_in_index(std::string_view text);
std::vector<std::string> users_of(const std::string& key, const Usage& usage);

}  // namespace fewlines::cli
