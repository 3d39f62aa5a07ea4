#pragma once

#include <vector>

#include "generators/quest/graph.hpp"

namespace gridloom::quest {

/// Where the parts of a diagram go. A row holds the nodes of one rank, and a gap for the arrows that pass it.
struct Diagram {
  struct Place {
    int row = 0;
    double width = 0;
    double x = 0;  ///< Of its middle.
  };

  std::vector<Place> places;             ///< The nodes by their ids, and then the gaps.
  std::vector<std::vector<int>> arrows;  ///< The places that each goes through, from the top.
  int rows = 0;
  double width = 0;
};

/// `widths` are those of the nodes' boxes, and `spacing` is the least distance between neighbours. Throws
/// Error if the arrows are too many and too long.
Diagram layOutDiagram(const Graph& graph, const std::vector<double>& widths, double spacing);

}  // namespace gridloom::quest
