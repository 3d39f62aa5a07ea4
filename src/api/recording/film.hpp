#pragma once

#include <functional>
#include <optional>

#include "api/inspect.hpp"
#include "api/recording/schedule.hpp"
#include "core/grid/geometry.hpp"

namespace gridloom {

struct Frame {
  std::int64_t index = 0;
  Level level;
  std::optional<std::size_t> activeNode;  ///< In the outline. The last frame has none.
  int centiseconds = 0;
};

class Film::Impl {
 public:
  Impl(Run run, const RecordOptions& options);

  /// Throws Error if the progress callback, which is also called for each frame, cancels.
  void play(const std::function<void(Frame)>& show) const;

  void save(const std::filesystem::path& path, const SaveOptions& look, Files& files) const;

  [[nodiscard]] std::int64_t frames() const { return schedule_->frames(); }
  [[nodiscard]] const Level& result() const { return result_; }
  [[nodiscard]] const std::vector<Level>& stages() const { return survey_.stages; }
  /// The program, if a panel is to show it.
  [[nodiscard]] const std::optional<std::vector<OutlineNode>>& outline() const { return outline_; }

 private:
  class Camera;

  [[nodiscard]] Run replay() const;
  void saveFrame(Frame frame, const std::filesystem::path& path, const SaveOptions& look, Files& files) const;
  void streamGif(const SaveOptions& look, const ByteSink& sink) const;

  Model model_;
  RunOptions replay_;
  Point shift_;  ///< Of the window that a region shows.
  RunSurvey survey_;
  Level result_;
  std::optional<std::vector<OutlineNode>> outline_;
  std::optional<Schedule> schedule_;
};

/// The level stretched to the size of the run's result, so that all frames share one canvas. On a 3D canvas a flat grid
/// becomes the floor, and on a flat one a 3D grid is seen from above.
Level fitted(Level level, const Level& result);

}  // namespace gridloom
