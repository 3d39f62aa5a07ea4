#pragma once

#include <cstdint>
#include <filesystem>

#include "gridloom/export.hpp"
#include "gridloom/run.hpp"

namespace gridloom {

/// With the defaults, any run makes an animation of about eight seconds in which each frame shows as much change.
struct RecordOptions {
  /// The most frames, the first and the last included. 0 picks a number.
  int frames = 0;
  /// Takes a frame every so many turns, in the place of `frames`. 0 paces by visible change.
  std::int64_t every = 0;
  /// Frames a second, from 0.01 to 50. 0 picks a rate.
  double fps = 0;
  /// Draws the program beside the grid, with the active node lit.
  bool panel = false;
};

/// Records a run, which is played twice, without keeping its frames in memory:
///
///     record(model, {.seed = 7}, "maze.gif");           // a looping GIF
///     record(model, {.seed = 7}, "frames/{frame}.png");  // a file for each frame, in any format of save()
///
/// Any other name gets the last frame. Throws Error as save() does, and if the run fails or is cancelled.
void record(const Model& model, const RunOptions& run, const std::filesystem::path& path,
            const RecordOptions& options = {}, const SaveOptions& look = {});

}  // namespace gridloom
