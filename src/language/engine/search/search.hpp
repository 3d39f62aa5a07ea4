#pragma once

#include <optional>
#include <span>
#include <vector>

#include "core/grid/random.hpp"
#include "core/grid/rule.hpp"
#include "core/source.hpp"
#include "language/engine/canvas.hpp"
#include "language/engine/guidance/goal.hpp"

namespace gridloom {

struct SearchOptions {
  bool together = false;  ///< A move is a set of matches, as for `all`, not one match.
  int limit = -1;
  double depthCoefficient = 0.5;
  Location location;
};

/// The grid after each move, in scan order.
using Trajectory = std::vector<std::vector<Value>>;

/// Looks for moves from the present grid to the goal, best first. Throws Error past limits::workingBytes.
std::optional<Trajectory> search(std::span<const Rule> rules, const Goal& goal, const SearchOptions& options,
                                 Canvas& canvas, Random& random);

}  // namespace gridloom
