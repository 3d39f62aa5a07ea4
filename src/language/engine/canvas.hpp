#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <utility>

#include "core/grid/grid.hpp"
#include "core/watchdog.hpp"
#include "language/engine/change_log.hpp"
#include "language/engine/scanner.hpp"

namespace gridloom {

/// The grid, and what goes with matching and rewriting its cells.
class Canvas {
 public:
  Canvas(Grid start, Watchdog runWatchdog) : grid(std::move(start)), watchdog(std::move(runWatchdog)) {
    log.restart(grid.layout());
  }

  /// Writes a cell, and logs it if that changes it.
  void change(Cell cell, Value value) {
    Cell* const entry = log.entries().room(1);
    *entry = cell;
    log.entries().endAt(entry + (std::exchange(grid[cell], value) != value ? 1 : 0));
  }

  /// Tells the watchdog of a pass over the whole grid.
  void spendOnGrid() { watchdog.spend(grid.layout().wordCapacity()); }

  [[nodiscard]] bool isTraced() const { return timesApplied_.has_value(); }
  /// Notes for the trace that a written rule has been applied so many times.
  void trace(int rule, std::size_t times = 1) {
    if (timesApplied_) [[unlikely]] {
      (*timesApplied_)[rule] += times;
    }
  }

  Grid grid;
  ChangeLog log;
  Scanner scanner;
  Watchdog watchdog;
  std::int64_t rewrites = 0;

 private:
  friend class Execution;

  std::optional<std::map<int, std::size_t>> timesApplied_;
};

}  // namespace gridloom
