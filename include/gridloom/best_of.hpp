#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "gridloom/host.hpp"
#include "gridloom/run.hpp"

namespace gridloom {

struct BestOfOptions {
  /// How many seeds to try. They are derivedSeed(RunOptions::seed, index), with indices from `firstIndex` on.
  std::int32_t candidates = 0;
  /// The name of one of listMeasures().
  std::string measure;
  /// Whether the least score wins, and not the greatest. Of equal ones, the first does.
  bool least = false;
  std::int32_t firstIndex = 0;
  /// By default the caller's thread does all. The choice does not depend on them, but callbacks then come from all.
  Threads threads;
  /// Called after each candidate. Return false to cancel.
  std::function<bool()> onCandidate;
};

struct Best {
  std::int32_t seed = 0;
  /// Nothing if no run gave a level that has the measure. The seed is then the first.
  std::optional<double> score;
};

/// The Error of the first candidate whose run has thrown one.
class CandidateError : public Error {
 public:
  CandidateError(const Error& error, std::int32_t candidateSeed) : Error(error), seed(candidateSeed) {}

  std::int32_t seed;
};

/// Scores the runs of many seeds, and keeps no level: run the best seed to get its own. Throws Error for a bad option,
/// and if a callback cancels.
Best bestOf(const Model& model, const RunOptions& run, const BestOfOptions& options);

}  // namespace gridloom
