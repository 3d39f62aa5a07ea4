#pragma once

#include <memory>

#include "gridloom/level.hpp"
#include "language/engine/node.hpp"
#include "language/loading/scope.hpp"

namespace gridloom {

/// A tree of nodes, ready to run on any starting grid of the depth that it was loaded for.
struct Program {
  std::shared_ptr<const GridSpec> grid;
  bool origin = false;
  std::unique_ptr<const Node> root;  ///< A branch.
  std::size_t variableCount = 0;

  [[nodiscard]] Grid startingGrid(Size size) const;
  /// The level's cells, matched by symbol. Throws Error for one that the program lacks.
  [[nodiscard]] Grid startingGrid(const Level& level) const;
  /// Throws Error if some grid on the way would be empty or too large.
  [[nodiscard]] Size resultSize(Size start) const;
  [[nodiscard]] const GridSpec* resultGrid() const;
  /// Warns of the rules and samples that do not suit the grids of a run from this size.
  void warnOfSize(Size start, Reporter& reporter) const;
  /// The first <require> that a run has yet to come to if it has last called this node, or null.
  [[nodiscard]] const Node* requirementAfter(const Node& place) const;
};

/// Errors may be thrown, or be left in the reporter.
Program loadProgram(const Element& root, Size size, Loading& loading);

}  // namespace gridloom
