#pragma once

#include <functional>
#include <optional>

#include "api/inspect.hpp"
#include "api/recording/schedule.hpp"

namespace gridloom {

struct Frame {
  std::int64_t index = 0;
  Level level;
  std::optional<std::size_t> activeNode;  ///< In the outline. The last frame has none.
  int centiseconds = 0;
};

/// The frames of a run. None is stored: a run is deterministic, so it is played once to choose them and then again
/// whenever they are wanted.
class Film {
 public:
  /// Throws Error if an option is out of range, or if the run fails.
  Film(const Model& model, const RunOptions& run, const RecordOptions& options);

  /// Throws Error if RunOptions::onProgress, which is also called for each frame, cancels.
  void play(const std::function<void(Frame)>& show) const;

  [[nodiscard]] std::int64_t frames() const { return schedule_.frames(); }
  [[nodiscard]] const Level& result() const { return result_; }
  [[nodiscard]] const std::vector<Level>& stages() const { return survey_.stages; }
  /// The program, if a panel is to show it.
  [[nodiscard]] const std::optional<std::vector<OutlineNode>>& outline() const { return outline_; }

 private:
  Film(const Model& model, RunOptions run, const RecordOptions& options, Run firstPass);

  Model model_;
  RunOptions run_;
  RunSurvey survey_;
  Schedule schedule_;
  Level result_;
  std::optional<std::vector<OutlineNode>> outline_;
};

/// The level stretched to the size of the run's result, so that all frames share one canvas. On a 3D canvas a flat grid
/// becomes the floor, and on a flat one a 3D grid is seen from above.
Level fitted(Level level, const Level& result);

}  // namespace gridloom
