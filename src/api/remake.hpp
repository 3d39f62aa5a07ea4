#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "generators/graft/graft.hpp"
#include "gridloom/run.hpp"
#include "language/nodes/program.hpp"

namespace gridloom {

/// The part of a run that makes a region anew. The program runs on a blank grid, and its level is grafted into the
/// start. A program that does nothing there builds on what it finds, so it gets the start with the region cleared.
class Remake {
 public:
  /// Throws Error if the region does not lie in the start, or the model's levels cannot cover that.
  Remake(const Model& model, const Properties& parameters, const RunOptions& options);

  /// That of the grid which the program starts on.
  [[nodiscard]] Size size() const { return sizes_[attempt_]; }
  /// Null while that grid is blank.
  [[nodiscard]] const Level* cleared() const { return cleared_ ? &*cleared_ : nullptr; }
  /// After a failure, moves on to another size. If there is none, throws the first failure.
  void tryAnotherSize(const RunFailure& failure);
  /// Grafts the program's level. False if the program has to run again first. Throws RunFailure.
  bool finish(const Level& made, const Program& program, bool dependsOnSeed, std::int32_t seed);

  /// The start with the graft or, until there is one, with a window on the program's level.
  [[nodiscard]] Level level(const std::function<Level()>& made) const;
  [[nodiscard]] const std::vector<Diagnostic>& warnings() const { return warnings_; }

  Point shift;  ///< Of that window. A replay may know it beforehand.

 private:
  void clear(const std::vector<LegendEntry>& legend);

  const Level& start_;
  graft::Area area_;
  std::vector<Size> sizes_;
  std::size_t attempt_ = 0;
  std::optional<RunFailure> firstFailure_;
  std::optional<Level> cleared_;
  std::optional<Level> result_;
  std::vector<Diagnostic> warnings_;
};

}  // namespace gridloom
