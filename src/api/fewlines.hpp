// fewlines: draws graphs with few straight segments. This header is the whole interface of the library.
// Later versions only add members, at the end of a struct, and enumerators. So name the members that you set.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace fewlines {

struct Input {
  std::string content = {};      ///< the bytes of a file, in any encoding that the program reads
  std::string name = "<input>";  ///< for messages; its extension tells the format
  std::string format = {};       ///< as for --from, such as "dot"; empty: by the extension, then by the content
  int first_line = 1;            ///< where `content` starts, if it is part of a larger file
};

enum class Format { tikz, standalone, svg, json, few };

/// Where a figure stands in a document. Lengths are in TeX points.
struct Place {
  double line_width = 0;  ///< 0 for a page of its own
  double text_height = 0;
  bool is_slide = false;
};

/// What TeX has said about a figure.
struct TexReport {
  Place place = {};
  std::string label_sizes = {};  ///< as docs/library.md describes them; empty before the first run of TeX
  bool is_environment = false;   ///< the source stands within the document, where it may move
  bool reads_unicode = false;    ///< the engine is not pdfTeX, so there is no warning of what that cannot set
};

struct Request {
  std::vector<Input> inputs = {};
  Format format = Format::tikz;
  /// Figure options as they stand between [ and ], such as "layout=cover, unit=6mm".
  /// A figure's own options win over `defaults`, and `overrides` win over both.
  std::string defaults = {};
  std::string overrides = {};
  std::string figure = {};  ///< only the figure of this name, or at this position in its input, from 1
  bool separate = false;    ///< an output for each figure, not one for all
  bool embedding = false;   ///< with Format::few, write the embedding that was chosen too
  /// Called on the calling thread as a stage starts. `figure` counts from 1 up to `figures`.
  /// An exception from it ends the work and reaches the caller.
  std::function<void(int figure, int figures, std::string_view stage)> progress = {};
  std::string preamble = {};  ///< TeX for the packages and macros that labels use; simple macros serve any picture
  bool page = false;          ///< with Format::json, report the picture in points too
  /// If set, a TikZ picture asks TeX to measure its labels, and is drawn for what TeX has reported so far.
  std::optional<TexReport> tex = {};
  bool freeze = false;           ///< with Format::few, write the drawing itself, as a fixed layout
  bool warns_of_guesses = true;  ///< of a command in a label that only TeX can set, unless TeX is to measure it
};

struct Count {
  std::string name;  ///< vertices, edges, or a key of "stats" in the JSON report
  int value = 0;
  std::optional<int> lower_bound = {};  ///< proven; equal to `value` if that is optimal
};

struct DrawnFigure {
  int input = 0;  ///< position in Request::inputs
  std::string name = {};
  std::vector<Count> counts = {};
  std::string output = {};  ///< with Request::separate
  /// If set, the picture is the same in every place of at least this size that is not on a slide.
  std::optional<Place> least_place = {};
  double width = 0;  ///< of the picture, in TeX points; 0 if the format needs no picture
  double height = 0;
};

struct Result {
  /// One of the messages as data, for an editor that marks it in place. Columns count characters from 1.
  struct Message {
    std::string severity;  ///< error, warning or note
    std::string text;
    std::string hint;
    std::string input;  ///< its name
    int line;           ///< 0 if the message has no place
    int column;
    int end_line;
    int end_column;  ///< just past the last character
  };

  bool ok = false;            ///< if not, there is nothing but messages
  std::string messages = {};  ///< errors and warnings, as the program prints them
  std::string output = {};    ///< all figures, without Request::separate
  std::vector<DrawnFigure> figures = {};
  std::vector<Message> diagnostics = {};  ///< what `messages` says, in the same order
};

/// Touches no file and starts no program. The same request gives the same bytes. Threads may call it at the same time.
/// Bad input is a result, not an exception; a lack of memory throws std::bad_alloc.
Result draw(const Request& request);

/// Such as "1.2.3".
std::string_view version();

}  // namespace fewlines
