// Input past these limits is refused. docs/limits.md states them to users, and a test keeps the two in step.
#pragma once

namespace fewlines::limits {

inline constexpr int file_bytes = 64 << 20;
inline constexpr int figures = 20'000;
inline constexpr int vertices = 500'000;  // in all figures of a file together
inline constexpr int edges = 1'000'000;   // likewise
inline constexpr int nesting = 1'000;
inline constexpr int label_bytes = 4'000;  // names too
inline constexpr int tikz_bytes = 100'000;
inline constexpr int label_nesting = 100;  // past these three, a label is warned of, and left to TeX
inline constexpr int macro_depth = 50;
inline constexpr int expanded_tokens = 100'000;
inline constexpr int crossings = 150'000;
inline constexpr int network_view_vertices = 200;
inline constexpr int network_view_area = 100'000;
inline constexpr int groups = 500;  // of one figure, as are the next six
inline constexpr int group_nesting = 20;
inline constexpr int arranged_vertices = 5'000;  // with a group, a row, a column or a side
inline constexpr int arranged_edges = 15'000;
inline constexpr int steps = 100;
inline constexpr int straight_vertices = 5'000;  // with a straight edge
inline constexpr int straight_edges = 15'000;
inline constexpr int level_passes = 200'000;        // where a straight edge passes a level
inline constexpr int free_straight_vertices = 300;  // of a component of straight edges with no direction or positions
inline constexpr int free_straight_edges = 900;
inline constexpr int stepped_elements = 100'000;  // vertices and edges, each once for each step
inline constexpr int grid_span = 1'000'000;
inline constexpr int dot_nesting = 100;
inline constexpr int dot_attributes = 250;     // different names
inline constexpr int dot_members = 5'000'000;  // a mention counts once for each subgraph around it
inline constexpr int classes = 1'000;
inline constexpr int columns = 100'000;
inline constexpr int field_nesting = 50;
inline constexpr int field_span = 100;
inline constexpr int tips = 4;                 // at one end of an edge
inline constexpr int measured_labels = 1'000;  // of one figure; further ones are estimated
inline constexpr int errors = 20;
inline constexpr int warnings = 50;

}  // namespace fewlines::limits
