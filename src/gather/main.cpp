// Run by the build: fewlines_gather OUTPUT FOLDER... writes TeX's fonts and symbol tables as C++.
#include <iostream>

#include "gather/tables.hpp"

int main(int count, char** arguments) {
  using namespace fewlines::gather;
  try {
    if (count < 3) throw std::runtime_error("usage: fewlines_gather OUTPUT FOLDER...");
    const TexFiles files{{arguments + 2, arguments + count}};
    const std::string source = "#include \"fonts/font_data.hpp\"\nnamespace fewlines::tex {\n" + font_tables(files) +
                               symbol_table(files) + "}\n";
    if (!(std::ofstream(arguments[1]) << source << std::flush)) throw std::runtime_error("cannot write the output");
  } catch (const std::exception& error) {
    std::cerr << "fewlines_gather: " << error.what() << '\n';
    return 1;
  }
}
