#pragma once

#include <optional>

#include "generators/graft/plot.hpp"

namespace gridloom::graft {

/// The plan of a maze: rooms on every second cell of every second row, doors between them, and posts that are never
/// open. Each of those may be a block of cells, as where the walls are thinner than the passages.
class MazeLattice {
 public:
  /// That of the donor, if it has one.
  static std::optional<MazeLattice> find(const Flags& old, const Flags& donor);

  /// Gives the plot the donor's plan in whole blocks, and joins it. A donor without loops brings none.
  void graft(Plot& plot, const Flags& donor, SideRandom& random) const;

 private:
  MazeLattice(const Flags& old, const Flags& donor, bool inBlocks);

  [[nodiscard]] Point blockOf(Point at) const { return {columns_[at.x], rows_[at.y], at.z}; }
  [[nodiscard]] Flags shrunk(const Flags& open) const;
  /// 0 for a room, 1 for a door, and more for a post.
  [[nodiscard]] int rankOf(Point block) const;
  [[nodiscard]] bool suits(const Flags& blocks) const;
  void keepPorts(Plot& plot) const;
  void hangDoors(Plot& plot, bool withLoops, SideRandom& random) const;

  std::vector<int> columns_;  ///< The block of each.
  std::vector<int> rows_;
  Size size_;
  Point room_;  ///< Any one.
};

}  // namespace gridloom::graft
