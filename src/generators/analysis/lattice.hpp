// Finds the maze under a drawing of it, by merging the rows and columns that only make a wall or a passage wide.
//
//     +--+--+        #####
//     |     |        #...#
//     +--+  +   ->   ###.#
//     |     |        #...#
//     +--+--+        #####
#pragma once

#include <array>
#include <optional>
#include <vector>

#include "generators/analysis/ends.hpp"
#include "generators/analysis/floor_plan.hpp"

namespace gridloom {

/// A cutting of a grid into blocks of like cells, each of which is one cell of a smaller grid.
struct Lattice {
  /// For x, y and z, the coordinates at which the blocks begin, rising.
  std::array<std::vector<int>, 3> starts;

  [[nodiscard]] Size size() const;
  /// The block that holds the cell, or else the nearest.
  [[nodiscard]] Point blockOf(Point cell) const;
  [[nodiscard]] Point cornerOf(Point block) const;
  /// The plan with a cell for each block.
  [[nodiscard]] FloorPlan shrink(const FloorPlan& plan) const;
};

/// For most levels each cell is a block. A maze in an open margin loses the margin, and one with wide passages has a
/// block for each room, wall and corner.
Lattice findLattice(const FloorPlan& plan, const std::optional<Ends>& marks);

}  // namespace gridloom
