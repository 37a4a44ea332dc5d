#include "emit/tikz.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "base/text.hpp"
#include "base/unicode.hpp"
#include "emit/tagging.hpp"
#include "emit/tikz_keys.hpp"
#include "text/tex_text.hpp"

namespace fewlines {
namespace {

/// A labelled grid of this many nodes and paths takes about two thirds of the memory of pdflatex.
constexpr int most_elements = 8000;
/// Beyond this distance PGF overflows as it looks for the border of a node.
constexpr double longest_clipped_piece = 4000;
/// So it does in a picture that is this large before scaling, or that is scaled further than this.
constexpr double largest_clipped_picture = 8000;
constexpr double least_clipped_scale = 0.05;

double largest_coordinate(Rect bounds) {
  return std::max({bounds.width(), bounds.height(), bounds.high.x, bounds.high.y, -bounds.low.x, -bounds.low.y, 1.0});
}

bool is_curved(const Path& path) { return bool(path.points.back().controls); }

/// TeX for a rule of no height. It sets the text in lines of that width, takes them apart again, and finds the longest.
std::string as_wide_as_longest_line(std::string_view tex, double width) {
  return fmt::format(
      R"(\xdef\fewlineslongest{{{}pt}}\setbox0\vbox{{\hsize\fewlineslongest\linewidth\hsize\raggedright\hfuzz\maxdimen)"
      R"(\medmuskip1\medmuskip\spaceskip\fontdimen2\font\relax {}\par\loop\unskip\unskip\unskip\unpenalty\setbox0\lastbox\ifhbox0 )"
      R"(\setbox0\hbox{{\unhbox0}}\ifdim\wd0>\fewlineslongest\xdef\fewlineslongest{{\the\wd0}}\fi\repeat}})"
      R"(\rule{{\fewlineslongest}}{{0pt}})",
      decimal(width), tex);
}

/// With the marks that join and vary them.
bool is_emoji(char32_t c) {
  return (c >= 0x1F000 && c <= 0x1FAFF) || (c >= 0x2600 && c <= 0x27BF) || (c >= 0x231A && c <= 0x23FF) ||
         (c >= 0x2B00 && c <= 0x2B55) || c == 0x2139 || c == 0x200D || c == 0x20E3 || c == 0xFE0F;
}

/// They only adorn a label, so pdflatex is to pass over them and not to stop. A document's own definitions stay.
std::string emoji_left_out(const MissingCharacters& missing) {
  std::string lines;
  for (const auto& [character, span] : missing) {
    if (is_emoji(character))
      lines += fmt::format("  \\expandafter\\providecommand\\csname u8:\\detokenize{{{}}}\\endcsname{{}}\n",
                           to_utf8(character));
  }
  return lines;
}

class TikzWriter {
 public:
  TikzWriter(const Scene& scene, double scale, const Origins* origins)
      : scene_(scene), origins_(origins), scale_(scale), unit_(scene.unit), keys_(scene, scale) {
    // A coordinate is held to TeX's largest length too, and a tiny unit would lose digits.
    while (largest_coordinate(scene.bounds) / unit_ > largest_tex_picture || unit_ * scale < 1) unit_ *= 10;
  }

  std::string write() {
    write_options();
    const std::size_t body = out_.size();
    if (origins_ != nullptr) line(R"(\providecommand\fewlinessource[2]{})");
    for (const NamedColor& color : scene_.colors) line(keys_.definition(color));
    int last_slide = 0;
    for (const Style& style : scene_.styles) last_slide = std::max(last_slide, style.before_slide);
    last_slide = std::max(last_slide, scene_.slides);
    if (last_slide > 0 || scene_.keeps_bounds || std::ranges::any_of(scene_.paths, is_curved)) {
      // Lines that thicken must not move the picture from one slide to the next.
      line(fmt::format("\\path {} rectangle {};", coordinate(scene_.bounds.low), coordinate(scene_.bounds.high)));
    }
    if (scene_.slides > 0) write_slides();
    write_layers(0);
    write_own_statements();
    write_specimens();
    if (last_slide > 0)
      line(fmt::format(R"(\ifdefined\beamergotobutton\addtocounter{{beamerpauses}}{{{}}}\fi)", last_slide - 1));
    out_.insert(body, emoji_left_out(missing_));
    out_ += "\\end{tikzpicture}%\n";
    return std::move(out_);
  }

  const MissingCharacters& missing() const { return missing_; }

 private:
  void line(std::string_view text) {
    if (!text.empty()) out_.append("  ").append(text).append("\n");
  }
  /// With its origin, if it holds any of the author's TeX.
  void statement(const std::string& code, const std::vector<Text>& text, bool has_own_keys) {
    const auto own = std::ranges::find_if(text, [](const Text& part) { return part.kind != Text::Kind::plain; });
    if (origins_ == nullptr || (own == text.end() && !has_own_keys)) return line(code);
    const Span span = !text.empty() && text[0].span.known() ? text[0].span : scene_.span;
    line(own == text.end() ? origins_->annotated(code, span, "")
                           : origins_->annotated(code, own->span, has_own_keys ? "" : own->content));
  }
  std::string coordinate(Spot spot) const {
    const int places = unit_ > 100 ? 5 : 3;
    return fmt::format("({},{})", decimal(spot.x / unit_, places), decimal(spot.y / unit_, places));
  }

  void write_layers(int slide) {
    const auto write_all = [&](const auto& layer, auto write_one) {
      for (const auto& element : layer) {
        if (element.slide == slide) (this->*write_one)(element);
      }
    };
    write_all(scene_.frames, &TikzWriter::write_node);
    write_all(scene_.backdrop, &TikzWriter::write_path);
    write_all(scene_.nodes, &TikzWriter::write_node);
    write_all(scene_.paths, &TikzWriter::write_path);
    write_all(scene_.labels, &TikzWriter::write_node);
  }

  /// The first one shows up to the frame's present pause, and the last one from its turn on.
  void write_slides() {
    line(fmt::format("\\def\\fewlinesslide{{{}}}", scene_.slides));
    for (int slide = scene_.slides - 1; slide > 0; --slide) {
      line(fmt::format(
          R"(\ifdefined\beamergotobutton\alt<\the\numexpr\value{{beamerpauses}}+{0}\relax->{{}}{{\def\fewlinesslide{{{0}}}}}\fi)",
          slide));
    }
    for (int slide = 1; slide <= scene_.slides; ++slide) {
      line(fmt::format("\\ifnum\\fewlinesslide={}\\relax", slide));
      write_layers(slide);
      line("\\fi");
    }
  }

  void write_options() {
    std::string unit = decimal(unit_ * scale_ / points_per_mm, 5) + "mm";
    // TeX reads points more exactly, which counts once there are many steps.
    if (unit.size() > 7) unit = decimal(unit_ * scale_, 5) + "pt";
    out_ += fmt::format("\\begin{{tikzpicture}}[x={0}, y={0}, {1}", unit, TikzKeys::font(scene_.font_size));
    if (scale_ != 1) {
      out_ += fmt::format(", nodes={{scale={}}}, line width={}pt", decimal(scale_, 5),
                          decimal(default_line_width * scale_, 3));
    }
    if (scene_.baseline) {
      // The axis of a formula lies about half an ex above its baseline.
      out_ += *scene_.baseline ? fmt::format(", baseline=({}.base)", scene_.nodes[*scene_.baseline].name)
                               : ", baseline={([yshift=-0.58ex]current bounding box.center)}";
    }
    std::vector<std::string> styles;
    for (const Style& style : scene_.styles) styles.push_back(keys_.definition(style));
    std::ranges::sort(styles);
    for (const std::string& style : styles) out_.append(",\n    ").append(style);
    out_ += "]\n";
  }

  std::string controls_of(std::array<Spot, 2> controls) const {
    return fmt::format(" .. controls {} and {} .. ", coordinate(controls[0]), coordinate(controls[1]));
  }

  std::string path_of(const Curve& curve, Spot centre) const {
    std::string path;
    for (const auto& [to, controls] : curve.steps) {
      if (controls) path += controls_of({centre + (*controls)[0], centre + (*controls)[1]});
      if (!controls && !path.empty()) path += " -- ";
      path += coordinate(centre + to);
    }
    return curve.closed ? path + " -- cycle" : path;
  }

  std::string tex_of(const std::vector<Text>& text) {
    std::string tex;
    for (const Text& part : text) tex += to_tex(part, missing_);
    return tex;
  }

  /// They stand inside the picture, where the author's keys mean what they do for the labels themselves.
  void write_specimens() {
    if (!scene_.specimens.empty()) line(R"(\providecommand\fewlinesmeasure[6]{})");
    for (const auto& [key, label, assumed] : scene_.specimens) {
      std::vector<std::string> keys{TikzKeys::font(label.font_size),
                                    fmt::format("every fewlines {}/.try", label.in_vertex ? "vertex" : "label")};
      if (!label.keys.empty()) keys.push_back(label.keys);
      std::string text = tex_of(label.text);
      if (label.longest_line_only) {
        text = as_wide_as_longest_line(text, label.wrap.width.value_or(0));
        keys.emplace_back("text width=");
      } else {
        TikzKeys::add_wrap(label.wrap, label.wrap.align.value_or(TextAlign::center), text, keys);
      }
      statement(fmt::format("\\fewlinesmeasure{{{}}}{{{}}}{{{}}}{{{}}}{{{}}}{{{}}}", key, in_tenths(assumed.width),
                            in_tenths(assumed.height), in_tenths(assumed.depth), joined(keys, ", "), text),
                label.text, !label.keys.empty());
    }
  }

  void write_node(const Node& node) {
    std::vector<std::string> keys = keys_.of(node.styling);
    const Paint paint = paint_of(node.styling, scene_);
    // TeX builds a node at its full size before it scales it.
    const Spot size = paint.size.value_or(Spot{});
    if (std::max({size.x, size.y, node.text_room.width(), node.text_room.height()}) > largest_tex_picture) {
      throw InputError(node.text.empty() ? scene_.span : node.text[0].span,
                       "a vertex, a label or a frame is larger than TeX can measure",
                       "make it smaller, or use --format svg");
    }
    if (paint.shape && !is_node_shape(*paint.shape)) {
      for (const Curve& curve : curves_of(*paint.shape, paint.size.value_or(Spot{}))) {
        line(fmt::format("\\path[{}, line join=round{}] {};", joined(keys, ", "), curve.closed ? "" : ", fill=none",
                         path_of(curve, node.at)));
      }
      keys.emplace_back("draw=none, fill=none");
    }
    constexpr std::array<std::string_view, 4> anchors{"center", "base", "base west", "base east"};
    if (node.anchor != Anchor::center) keys.push_back(fmt::format("anchor={}", anchors[static_cast<int>(node.anchor)]));
    const std::string text = tex_of(node.text);
    TikzKeys::add_wrap(node.wrap, alignment_of(node), text, keys);
    statement(fmt::format("\\node[{}] {}at {} {{{}}};", joined(keys, ", "),
                          node.name.empty() ? "" : "(" + node.name + ") ", coordinate(node.at), text),
              node.text, !paint.keys.empty());
  }

  void write_path(const Path& path) {
    std::vector<std::string> keys = keys_.of(path.styling);
    if (path.arrows.at_source || path.arrows.at_target) {
      // Before the author's own keys, which may choose other tips. A > would break under Spanish.
      keys.insert(keys.begin(),
                  fmt::format("{}-{}", path.arrows.at_source ? "latex" : "", path.arrows.at_target ? "latex" : ""));
    }
    if (path.half_circle) {
      const Spot chord = path.points[1].at - path.points[0].at;
      const int start = chord.x > 0 ? 180 : 270;
      line(fmt::format("\\draw[{}, line cap=round] {} arc[start angle={}, end angle={}, radius={}pt];",
                       joined(keys, ", "), coordinate(path.points[0].at), start, start - 180,
                       decimal(scale_ * length_of(chord) / 2)));
      return;
    }
    const bool clips = largest_coordinate(scene_.bounds) < largest_clipped_picture && scale_ > least_clipped_scale;
    std::string points;
    for (int i = 0; i < size_of(path.points); ++i) {
      const Waypoint& point = path.points[i];
      const bool named =
          point.node && clips && length_of(point.at - path.points[i == 0 ? 1 : i - 1].at) < longest_clipped_piece;
      if (i > 0) points += point.controls ? controls_of(*point.controls) : " -- ";
      points += named ? "(" + scene_.nodes[point.node].name + ")" : coordinate(point.at);
    }
    if (path.is_closed) points += " -- cycle";
    // The controls of a curve would count towards the size of the picture, which has its bounds instead.
    if (is_curved(path)) keys.emplace_back("overlay");
    statement(fmt::format("\\draw[{}] {};", joined(keys, ", "), points), {},
              origins_ != nullptr && !paint_of(path.styling, scene_).keys.empty());
  }

  void write_own_statements() {
    const bool scoped = !scene_.tikz.empty() && !scene_.prefix.empty();
    if (scoped) line(fmt::format("\\begin{{scope}}[name prefix={}]", scene_.prefix));
    for (const std::string& code : scene_.tikz) statement(std::string(trimmed(code)), {}, true);
    if (scoped) line("\\end{scope}");
  }

  const Scene& scene_;
  const Origins* origins_;
  double scale_;
  double unit_;
  TikzKeys keys_;
  MissingCharacters missing_;
  std::string out_;
};

void warn_of(const MissingCharacters& missing, Warnings& warnings) {
  constexpr int most_named = 8;
  if (missing.empty()) return;
  std::vector<std::string> names;
  for (const auto& [character, span] : missing) {
    if (size_of(names) == most_named) break;
    names.push_back(fmt::format("{} (U+{:04X})", in_quotes(to_utf8(character)), static_cast<unsigned>(character)));
  }
  if (size_of(missing) > most_named) names.push_back(fmt::format("{} more", size_of(missing) - most_named));
  const bool goes_on = std::ranges::all_of(missing, [](const auto& entry) { return is_emoji(entry.first); });
  warnings.push_back({missing.begin()->second, "pdflatex cannot set " + joined(names, ", "),
                      goes_on ? "it leaves emoji out; SVG shows them"
                              : "write it as a TeX command; other engines set it in quoted text if the font has it"});
}

}  // namespace

std::string to_tikz(const Scene& scene, Warnings& warnings, const Origins* origins, bool reads_unicode) {
  const double scale = std::min(scene.scale, largest_tex_picture / largest_coordinate(scene.bounds));
  const std::string use_svg = "SVG has no such limit: use --format svg";
  const int elements = scene.nodes.size() + size_of(scene.backdrop) + size_of(scene.paths) + size_of(scene.labels);
  if (elements > most_elements) {
    warnings.push_back({scene.span,
                        fmt::format("with {} nodes and paths, this figure may be too large for TeX's memory", elements),
                        use_svg});
  }
  if (scale < unnoticed_scale * scene.scale) {
    warnings.push_back(
        {scene.span,
         fmt::format("this figure is larger than TeX can measure, so it is scaled to {}%", decimal(100 * scale)),
         use_svg});
  }
  TikzWriter writer(scene, scale, origins);
  std::string picture = writer.write();
  if (!reads_unicode) warn_of(writer.missing(), warnings);
  return with_tags(std::move(picture), scene);
}

}  // namespace fewlines
