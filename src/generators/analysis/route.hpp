#pragma once

#include <optional>
#include <vector>

#include "generators/analysis/floor_plan.hpp"

namespace gridloom {

/// A shortest way from the start to the goal, and the tree of the shortest ways from it to all other cells.
struct Route {
  struct Place {
    Cell cell = 0;
    int parent = 0;  ///< The index of the place before this one, which is lower. The start is its own.
    int branch = 0;  ///< From 1 in their order along the solution, or 0 on the solution.
  };

  std::vector<Place> places;  ///< The solution, and then the rest by rising distance from it.
  int length = 0;             ///< Of the solution, in cells.
  /// For each branch, the steps from the solution to its farthest cell.
  std::vector<int> branchDepths;
};

/// Nothing if the goal cannot be reached.
std::optional<Route> findRoute(const FloorPlan& plan, Cell start, Cell goal);

}  // namespace gridloom
