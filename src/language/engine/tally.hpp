#pragma once

#include <array>
#include <cstdint>

#include "core/grid/grid.hpp"
#include "language/engine/change_log.hpp"

namespace gridloom {

/// How many cells hold each value. It catches up from the change log when it is asked, so a count costs a constant for
/// each cell written since the last, and a run that never asks pays nothing.
class Tally {
 public:
  Tally(const Grid& grid, ChangeLog& log) : grid_(grid), sinceCounted_(log, ChangeLog::LongBacklog::closes) {}

  std::int64_t count(ValueSet values);

 private:
  void countAfresh();

  const Grid& grid_;
  ChangeLog::Cursor sinceCounted_;
  Buffer<Value> counted_;  ///< The cells as `counts_` has them.
  std::array<std::int64_t, ValueSet::capacity> counts_{};
};

}  // namespace gridloom
