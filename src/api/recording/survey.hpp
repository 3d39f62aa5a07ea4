#pragma once

#include <cstdint>
#include <vector>

#include "gridloom/run.hpp"

namespace gridloom {

/// Some turns in a row, and the share of the picture that they changed.
struct Stretch {
  std::int64_t turns = 0;
  double change = 0;
};

/// What a first pass over a run found.
struct RunSurvey {
  std::vector<Stretch> stretches;
  /// For each grid that the run went through, a level with its legend and next to no cells.
  std::vector<Level> stages;
};

/// Plays the run to its end. The number of stretches grows only with the logarithm of the turns.
RunSurvey surveyOf(Run& run);

}  // namespace gridloom
