#pragma once

#include <cstdint>
#include <utility>

#include "core/grid/random.hpp"
#include "language/engine/canvas.hpp"
#include "language/engine/display.hpp"
#include "language/engine/facts.hpp"
#include "language/engine/node.hpp"
#include "language/engine/profiler.hpp"

namespace gridloom {

/// How control passes among the branches.
class Flow {
 public:
  explicit Flow(const Canvas& canvas) : canvas_(canvas) {}

  bool call(Runner& runner) { return profiler_ != nullptr ? profiler_->call(runner, canvas_.rewrites) : runner.call(); }

  /// The branch that the next turn calls. The run is done when there is none.
  Runner* current = nullptr;
  int grids = 1;  ///< How many the run has had.
  int roundsInTurn = 0;

 private:
  friend class Execution;

  const Canvas& canvas_;
  Profiler* profiler_ = nullptr;
};

/// The parts of a run that its nodes share. A leaf's runner keeps those that it uses. Only a branch keeps the whole,
/// to start its children with.
struct Context {
  Context(Grid start, std::int32_t seed, Watchdog watchdog)
      : canvas(std::move(start), std::move(watchdog)), random(seed), sideRandoms(seed) {}

  /// Entities and layers move with the cells. No node that worked on the old grid may be called afterwards.
  void replaceGrid(Grid next);

  Canvas canvas;
  Flow flow{canvas};
  Random random;  ///< The language's own generator.
  SideRandoms sideRandoms;
  Notes notes;
  Facts facts{canvas.grid, notes, Tally(canvas.grid, canvas.log), sideRandoms, canvas.watchdog};
  Display display;
};

}  // namespace gridloom
