#pragma once

#include <optional>
#include <span>
#include <vector>

#include "language/engine/canvas.hpp"

namespace gridloom {

struct Observation {
  Value value = 0;
  Value becomes = 0;  ///< At once, when the goal is set.
  ValueSet ends;
};

/// For each cell, the values that it must end as.
class Goal {
 public:
  /// Rewrites the observed cells. Gives no goal if an observed value is nowhere on the grid.
  static std::optional<Goal> set(std::span<const Observation> observations, Canvas& canvas);

  /// A cell's goal follows from the value that it had when the goal was set.
  [[nodiscard]] const Value* originals() const { return originals_.data(); }
  [[nodiscard]] ValueSet endsOf(Value original) const { return ends_[original]; }
  /// The originals whose cells may end as this value.
  [[nodiscard]] ValueSet originalsEndingAs(Value value) const;

  /// `changed` holds all the cells that were written since the last call, or since the goal was set.
  bool isMet(const Grid& grid, std::span<const Cell> changed);

 private:
  explicit Goal(const Grid& grid);
  [[nodiscard]] bool misses(const Grid& grid, Cell cell) const { return !ends_[originals_[cell]].contains(grid[cell]); }

  Buffer<Value> originals_;
  std::vector<ValueSet> ends_;
  /// Every cell that misses its goal, and some that no longer do. One that still misses answers isMet().
  Buffer<Cell> suspects_;
  Buffer<Word> suspected_;
};

}  // namespace gridloom
