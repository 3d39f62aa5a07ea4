#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>

#include "gridloom/export.hpp"
#include "gridloom/run.hpp"

namespace gridloom {

/// With the defaults, any run makes an animation of about eight seconds in which each frame shows as much change.
struct RecordOptions {
  /// A GIF counts a frame's time in 16 bits of hundredths, and browsers slow down any under two.
  static constexpr double lowestFps = 0.01;
  static constexpr double highestFps = 50;

  /// The most frames, the first and the last included. 0 picks a number.
  int frames = 0;
  /// Takes a frame every so many turns, in the place of `frames`. 0 paces by visible change.
  std::int64_t every = 0;
  /// Frames a second. 0 picks a rate.
  double fps = 0;
  /// Draws the program beside the grid, with the active node lit.
  bool panel = false;
  /// Is called as frames are chosen and made, in the place of the run's own. Return false to cancel.
  std::function<bool(const Progress&)> onProgress;
};

/// The frames of a run. None is stored: the run is played once to choose them, and again whenever they are wanted.
class Film {
 public:
  /// The run may be new, or have been played as far as you like. Throws Error if an option is out of range, or if the
  /// run fails.
  explicit Film(Run run, const RecordOptions& options = {});

  /// Shows each frame, stretched to the size of the last, and tells for how long. Throws Error if it is cancelled.
  void play(const std::function<void(const Level& frame, double seconds)>& show) const;

  /// "maze.gif" is a looping GIF, and "frames/{frame}.png" a file for each frame, in any format of save(). Any other
  /// name gets the last frame. Throws Error as save() and play() do.
  void save(const std::filesystem::path& path, const SaveOptions& look = {}, Files& files = *diskFiles()) const;

 private:
  class Impl;
  std::shared_ptr<const Impl> impl_;
};

/// Whether Film::save() would write more than the last frame: the name holds {frame}, or ends in .gif.
bool isAnimated(const std::filesystem::path& path);

/// Saves the Film of a new run: record(model, {.seed = 7}, "maze.gif").
void record(const Model& model, const RunOptions& run, const std::filesystem::path& path,
            const RecordOptions& options = {}, const SaveOptions& look = {}, Files& files = *diskFiles());

}  // namespace gridloom
