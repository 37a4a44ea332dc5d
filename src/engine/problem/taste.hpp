// The one table of weights. Every search and the judge take their prices from here. Half a grid step costs 1.
#pragma once

namespace fewlines {

namespace taste {

// The counts. A bend costs the two segment ends that it makes, and a little more, so that it breaks ties.
inline constexpr int segment_end = 10;
inline constexpr int segment = 2 * segment_end;
inline constexpr int bend = segment + 2;
inline constexpr int hidden_bend = 1;  ///< of an edge that does not show
inline constexpr int crossing = 6 * bend;
inline constexpr int detour = 3 * crossing / 2;  ///< an edge round much of the figure
inline constexpr int stray = 20 * crossing;      ///< an edge in a foreign frame says something false

// Size, for each grid step.
inline constexpr int edge_step = 4;
inline constexpr int frame_step = 4;
inline constexpr int figure_step = 4;
inline constexpr int new_line = 3;            ///< a grid line that only a route needs
inline constexpr int level_edge_weight = 50;  ///< times a step of another edge, so that it comes out level

// The sides of a vertex.
inline constexpr int shared_side = 4;              ///< for each pair of edges
inline constexpr int side_shared_by_a_point = 24;  ///< it has a side for each edge
inline constexpr int shared_tip = 5 * bend;        ///< the branches of a decision are told apart by their tips
inline constexpr int crowded_tip = 4 * bend;       ///< any other two edges there
inline constexpr int no_side_left = 2 * segment;   ///< for a loop, or for the arrow of an initial state
inline constexpr int loop_along_the_flow = bend / 2;
inline constexpr int whole_among_fields = 3 * bend;  ///< an edge to a whole vertex would seem to be one of a field

// Paths. The eye follows the main one, and knows an arrow that returns by its running outside.
inline constexpr int bent_main_path = 30;  ///< on top of the bend
inline constexpr int straight_return = 5;
inline constexpr int enclosed_return = segment / 2;
inline constexpr int encircling_return = 4 * segment;  ///< round the last step, which then seems inside the loop
inline constexpr int bend_in_frame_of_one_end = 4;     ///< an edge between groups changes its line between them

// What is alike is drawn alike, which is worth more than a straight main path.
inline constexpr int lopsided_twins = 3 * bend;  ///< for each twin more on one hand than on the other
inline constexpr int unmirrored_copy = 4;        ///< for each edge of two equal parts that turns the same way in both
inline constexpr int peer_weight = 3;            ///< times a step of an edge, for each level that peers lie apart
inline constexpr int peers_on_two_levels = 8;
inline constexpr int crossings_for_a_level = 3;  ///< for each vertex, where the whole figure is made of layers
inline constexpr int twins_out_of_order = 8;
inline constexpr int leg_at_a_side = bend / 2;  ///< a bus looks like one if all its edges run with the flow
inline constexpr int trunk_at_a_side = 2 * bend;

// Order and levels. What is written side by side is read side by side.
inline constexpr int out_of_reading_order = 2;
inline constexpr int leaves_out_of_order = bend / 2;
inline constexpr int groups_out_of_order = bend / 2;
inline constexpr int frames_side_by_side = 2 * bend;  ///< for each member of a group that an arrow should leave behind
inline constexpr int children_out_of_order = 3 * segment;  ///< in a tree block the order has a meaning
inline constexpr int siblings_on_two_levels = 6;
inline constexpr int leaves_on_two_levels = 3 * bend / 2;
inline constexpr int aside_not_level = 3 * bend;
inline constexpr int aside_on_the_other_side = 4;
inline constexpr int off_its_end_level = 2 * crossing;  ///< that a foreign file asks for
inline constexpr int lineups_offset = bend;
inline constexpr int lineups_out_of_order = bend;
inline constexpr int lineups_on_one_line = 10 * crossing;  ///< two rows would read as one

/// What is worth no turn, and only decides between drawings with the same counts.
namespace flaw {
inline constexpr double share = 0.04;  ///< one flaw is as bad as so much more area
inline constexpr int bent_branch = 2;
inline constexpr int passed_return = 4;
inline constexpr int return_on_the_right = 1;
inline constexpr int against_written_way = 3;
inline constexpr int out_of_written_order = 1;
inline constexpr int unlevelled_edge = 8;
inline constexpr int needless_level_edge = 4;
}  // namespace flaw

/// Where counts and proofs come first, these are shares of the badness, which is a product.
namespace badness {
inline constexpr double widest_aspect = 2.5;  ///< beyond it a drawing is a ribbon
inline constexpr double ribbon = 0.1;         ///< for each unit of aspect beyond
inline constexpr double box_side = 3;         ///< in steps of edge length, for a step along a box
inline constexpr double box_cell = 2;
inline constexpr double off_the_sketch = 8;
inline constexpr double out_of_room = 20;
inline constexpr double backward_arrows = 0.6;
}  // namespace badness

}  // namespace taste

}  // namespace fewlines
