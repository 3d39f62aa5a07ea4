#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <utility>
#include <vector>

#include "engine/change_log.hpp"
#include "engine/node.hpp"
#include "engine/profiler.hpp"
#include "engine/scanner.hpp"
#include "engine/watchdog.hpp"
#include "grid/grid.hpp"
#include "grid/random.hpp"
#include "gridloom/level.hpp"

namespace gridloom {

/// Thrown to end a run as failed.
struct RunFailure {
  Diagnostic reason;
};

/// What the nodes of one run share.
struct Context {
  Context(Grid start, std::int32_t runSeed, Watchdog runWatchdog)
      : grid(std::move(start)), random(runSeed), watchdog(std::move(runWatchdog)) {
    log.restart(grid.layout());
  }

  /// Entities move with the cells. No node that worked on the old grid may be called afterwards.
  void replaceGrid(Grid next);

  // NOLINTNEXTLINE(readability-make-member-function-const): the runner changes this context.
  bool call(Runner& runner) { return profiler ? profiler->call(runner, rewrites) : runner.call(); }

  /// Writes a cell, and logs it if that changes it.
  void change(Cell cell, Value value) {
    Cell* const entry = log.entries().room(1);
    *entry = cell;
    log.entries().endAt(entry + (std::exchange(grid[cell], value) != value ? 1 : 0));
  }

  /// Tells the watchdog of a pass over the whole grid.
  void spendOnGrid() { watchdog.spend(grid.layout().wordCapacity()); }

  Grid grid;
  std::vector<Entity> entities;
  ChangeLog log;
  Random random;
  Scanner scanner;
  Watchdog watchdog;
  /// The branch that the next turn calls. The run is done when there is none.
  Runner* current = nullptr;
  std::int64_t rewrites = 0;
  std::unique_ptr<Profiler> profiler;
  /// Set by a node whose work in progress is drawn only when somebody looks at the grid.
  std::function<void()> drawPreview;
};

}  // namespace gridloom
