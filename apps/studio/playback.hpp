#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <vector>

#include "gridloom/run.hpp"

namespace gridloom::studio {

/// Cells that the user has painted with one value.
struct Stroke {
  std::string symbol;
  std::vector<int> cells;  ///< The x, y and z of each.
};

/// By the turn after which they were painted. Those of turn 0 make the starting grid.
using Strokes = std::multimap<std::int64_t, Stroke>;

/// A rectangle that the user has had made anew.
struct Reroll {
  Region region;
  std::int32_t formerSeed = 0;  ///< That of the level before it.
};

/// A run that is painted on as it goes. It is as repeatable as any other.
class Playback {
 public:
  /// The strokes must outlive it. Throws Error as Run does.
  Playback(const Model& model, RunOptions options, const Strokes& strokes);

  [[nodiscard]] bool running() const { return run_.status() == Status::running; }
  /// Plays a turn. An Error only makes the run fail.
  void step();
  /// Throws Error if the run fails.
  Level result();
  Run& run() { return run_; }

 private:
  void paint();

  Run run_;
  const Strokes& strokes_;
};

}  // namespace gridloom::studio
