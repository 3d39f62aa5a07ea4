#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/grid/grid.hpp"
#include "core/grid/random.hpp"
#include "core/grid/side_random.hpp"
#include "core/watchdog.hpp"
#include "generators/layers/layer.hpp"
#include "gridloom/level.hpp"
#include "language/engine/change_log.hpp"
#include "language/engine/node.hpp"
#include "language/engine/profiler.hpp"
#include "language/engine/scanner.hpp"
#include "language/engine/tally.hpp"

namespace gridloom {

class Potentials;
class Drainage;

/// Thrown to end a run as failed.
struct RunFailure {
  Diagnostic reason;
  bool worthRetrying = true;
};

/// What the nodes of one run share.
struct Context {
  Context(Grid start, std::int32_t runSeed, Watchdog runWatchdog)
      : grid(std::move(start)), random(runSeed), watchdog(std::move(runWatchdog)), seed_(runSeed) {
    log.restart(grid.layout());
  }

  /// Entities and layers move with the cells. No node that worked on the old grid may be called afterwards.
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

  /// Notes for the trace that a written rule has been applied so many times.
  void trace(int rule, std::size_t times = 1) {
    if (timesApplied) [[unlikely]] {
      (*timesApplied)[rule] += times;
    }
  }

  /// For what must not disturb the language's own generator.
  SideRandom sideRandom(std::string_view name) {
    hasSideRandom_ = true;
    return {seed_, name};
  }
  /// If not, the run so far would have been the same with any other seed.
  [[nodiscard]] bool dependsOnSeed() const { return hasSideRandom_ || random.hasDrawn(); }

  Grid grid;
  int grids = 1;  ///< How many the run has had.
  std::vector<Entity> entities;
  std::map<std::string, int> placings;  ///< How often each sort of entity has been placed.
  Properties meta;
  std::vector<double> variables;
  std::map<std::string, SharedLayer> layers;
  std::shared_ptr<const Drainage> lastDrainage;  ///< It is slow to find, and both `fill` and `flow` need it.
  ChangeLog log;
  Tally tally{grid, log};
  std::optional<SideRandom> expressionRandom;
  std::map<std::string, SideRandom> cellRandoms;  ///< By the name of the element that draws.
  Random random;
  Scanner scanner;
  Watchdog watchdog;
  /// The branch that the next turn calls. The run is done when there is none.
  Runner* current = nullptr;
  std::int64_t rewrites = 0;
  int roundsInTurn = 0;
  std::unique_ptr<Profiler> profiler;
  std::optional<std::map<int, std::size_t>> timesApplied;  ///< Only while tracing.
  /// Those of the guided node that was called last, while they last, for whoever wants to show them.
  const Potentials* potentials = nullptr;
  /// Set by a node whose work in progress is drawn only when somebody looks at the grid.
  std::function<void()> drawPreview;
  /// The level as it is now.
  std::function<Level()> level;
  /// Takes the messages of <log>. May be empty.
  std::function<void(const std::string&)> onLog;

 private:
  std::int32_t seed_;
  bool hasSideRandom_ = false;
};

}  // namespace gridloom
