#pragma once

#include <optional>

#include "generators/analysis/ends.hpp"
#include "generators/analysis/floor_plan.hpp"
#include "generators/analysis/route.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// What the measures of one level share.
class Survey {
 public:
  /// The level's cells must fit its size and its legend.
  explicit Survey(const Level& level);

  /// The level's open cells, or those of the maze under it if it has a margin or wide passages.
  [[nodiscard]] const FloorPlan& plan() const { return plan_; }
  /// As positions in the level.
  [[nodiscard]] const std::optional<Ends>& ends() const { return ends_; }
  /// Whether the plan's cell is the start or the goal.
  [[nodiscard]] bool isEnd(Cell cell) const { return ends_ && (cell == start_ || cell == goal_); }
  /// Nothing unless there are ends, and a way between them. Found at the first call.
  const std::optional<Route>& route();

 private:
  FloorPlan plan_;
  std::optional<Ends> ends_;
  Cell start_ = 0;
  Cell goal_ = 0;
  bool routeSought_ = false;
  std::optional<Route> route_;
};

}  // namespace gridloom
